import type { Caller } from '../access/caller.js'
import { present } from '../collections.js'
import type { Reader } from '../db/database.js'
import type { Maybe } from '../input/parse.js'
import { parseUserIds, usersById } from '../users/user.js'
import { requireVariant } from '../variants/read.js'
import { pause } from '../work/pace.js'
import type { Owner } from '../work/room.js'
import { Slots } from '../work/turns.js'
import { Channel } from './channel.js'
import { readUpdateCursor } from './cursor.js'
import { cursorExpired, latestUpdates, type RatingUpdate, type Stretch } from './read.js'
import { Subscription } from './subscription.js'

/** For one address. Its subscriptions may each resume from a cursor of their own, and so share no reads. */
const READS_AT_ONCE = 2

/** A variant's feed holds both. */
type Topic = 'ratings' | 'matches'

export interface SubscriptionRequest {
  variant: string
  users?: Maybe<readonly string[]>
  after?: Maybe<string>
}

/**
 * Serves subscriptions from the updates that the ledger stores. This server's own commits wake them
 * at once, and `poll` finds those of others. NOTIFY would be quicker by a tenth of a second, but it
 * locks the whole database at each commit and does not pass through a connection pooler.
 */
export class Feed {
  readonly #channels = new Map<number, Channel>()
  readonly #subscriptions = new Set<Subscription>()
  readonly #reads = new Slots<string>(READS_AT_ONCE)
  readonly #lookups = new Slots<string>(READS_AT_ONCE)

  constructor(private readonly reader: Reader) {}

  get subscribers(): number {
    return this.#subscriptions.size
  }

  async subscribe(
    caller: Caller,
    { address, hasKey }: Owner,
    request: SubscriptionRequest,
    topic: Topic = 'ratings',
  ): Promise<AsyncIterableIterator<RatingUpdate>> {
    const variant = await requireVariant(this.reader, caller, request.variant)
    const { latest } = present((await latestUpdates(this.reader, [variant.key]))[0])
    const after = request.after == null ? latest : readUpdateCursor(variant, request.after)
    // Such a cursor comes from before the database was restored from a backup.
    if (after > latest) throw cursorExpired()
    const asker = `${address} ${String(hasKey)}`
    const isAsked = await this.#lookups.run(asker, () => this.#filterFor(request.users, topic))
    // A match is its game, which a correction may have moved since.
    const isWanted = (update: RatingUpdate): boolean =>
      isAsked(update) && (topic === 'ratings' || !caller?.variants || update.game?.variantKey === variant.key)

    const channel = this.#channels.get(variant.key) ?? new Channel(this.reader, variant.key)
    this.#channels.set(variant.key, channel)
    channel.advanceTo(latest)
    const read = (from: number): Promise<Stretch> =>
      channel.sharedRead(from) ?? this.#reads.run(asker, () => channel.read(from))
    const subscription = new Subscription(channel, read, after, isWanted, (ended) =>
      this.#subscriptions.delete(ended),
    )
    this.#subscriptions.add(subscription)
    return subscription
  }

  advance(variantKey: number, latest: number): void {
    this.#channels.get(variantKey)?.advanceTo(latest)
  }

  async poll(): Promise<void> {
    for (const [variantKey, channel] of this.#channels) {
      channel.forgetReads()
      if (channel.listeners.size === 0) this.#channels.delete(variantKey)
    }
    if (this.#channels.size === 0) return
    for (const { variantKey, latest } of await latestUpdates(this.reader, [...this.#channels.keys()])) {
      this.advance(variantKey, latest)
    }
  }

  close(): void {
    for (const subscription of this.#subscriptions) subscription.end()
  }

  async #filterFor(
    users: SubscriptionRequest['users'],
    topic: Topic,
  ): Promise<(update: RatingUpdate) => boolean> {
    const isOnTopic = ({ reason }: RatingUpdate): boolean => (reason === 'MATCH') === (topic === 'matches')
    if (users == null) return isOnTopic
    await pause()
    // By id as well as by key, since a user may not exist yet.
    const ids = new Set(parseUserIds(users, 'users'))
    const keys = new Set([...(await usersById(this.reader, [...ids])).values()].map((user) => user.key))
    return (update) =>
      isOnTopic(update) && update.concerns.some((user) => ids.has(user.id) || keys.has(user.key))
  }
}
