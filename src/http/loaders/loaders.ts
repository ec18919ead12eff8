import type { Caller } from '../../access/caller.js'
import { distinct, flatMap, indexBy, present } from '../../collections.js'
import type { Database } from '../../db/database.js'
import type { Eventually } from '../../eventually.js'
import type { Accepted } from '../../ledger/report/record.js'
import { ticketsOf, type Ticket } from '../../play/queue/tickets.js'
import { metadataOfUsers } from '../../users/metadata.js'
import { usersByKey, type User } from '../../users/user.js'
import { figuresOf, requireVariant, variantsByKey, type VariantFigures } from '../../variants/read.js'
import type { Variant } from '../../variants/variant.js'
import type { Budget } from '../../work/budget.js'
import type { JsonText } from '../json/write.js'
import { Batches, inOrderOf } from './batches.js'
import { Door } from './door.js'
import { EventLoaders } from './events.js'
import { GameLoaders } from './games.js'
import { loadMetadata } from './metadata.js'
import { RatingLoaders } from './ratings.js'

/** The reads of one request. Each thing is read once, and a page costs a round trip per field and not per row. */
export class Loaders {
  readonly door: Door
  readonly games: GameLoaders
  readonly events: EventLoaders
  readonly ratings: RatingLoaders
  readonly #batches: Batches
  readonly #variants = new Map<number, Variant>()
  readonly #users = new Map<number, User>()

  constructor(
    db: Database,
    private readonly caller: Caller,
    private readonly budget: Budget,
  ) {
    const batches = (this.#batches = new Batches(db, budget))
    this.door = new Door(batches, caller)
    this.games = new GameLoaders(batches, budget, this.door)
    this.events = new EventLoaders(batches, budget, this.door, db)
    this.ratings = new RatingLoaders(batches, caller, this.games)
  }

  /** What a report had at hand, so that its answer needs no reads. */
  remember({ variant, users, snapshots }: Accepted['known']): void {
    this.#variants.set(variant.key, variant)
    for (const user of users) this.#users.set(user.key, user)
    this.ratings.remember(snapshots)
    this.budget.countEntries(users.length)
  }

  variant(key: number): Eventually<Variant> {
    return this.#variants.get(key) ?? this.#batches.byKey('variant', key, variantsByKey)
  }

  figures(variantKey: number): Promise<VariantFigures> {
    return this.#batches.byKey('figures', variantKey, figuresOf)
  }

  user(key: number): Eventually<User> {
    return this.#users.get(key) ?? this.#batches.byKey('user', key, usersByKey)
  }

  /** A team, or any other list. The same list is read only once. */
  users(keys: readonly number[]): Promise<User[]> {
    return this.#batches.load('users', keys, async (reader, lists) => {
      const users = indexBy(
        await usersByKey(reader, distinct(flatMap(lists, (list) => list))),
        (user) => user.key,
      )
      return lists.map((list) => list.map((key) => present(users.get(key))))
    })
  }

  userMetadata(key: number): Promise<JsonText | null> {
    return loadMetadata(this.#batches, this.budget, 'user metadata', key, metadataOfUsers)
  }

  ticket(userKey: number, variantId: string): Promise<Ticket | null> {
    return this.#batches.load(`ticket ${variantId}`, userKey, async (reader, userKeys) => {
      const { key } = await requireVariant(reader, this.caller, variantId)
      return inOrderOf(userKeys, await ticketsOf(reader, key, userKeys), (ticket) => ticket.userKey)
    })
  }
}
