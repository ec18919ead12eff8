import type { Caller } from '../../access/caller.js'
import { distinct, groupBy, present } from '../../collections.js'
import type { Database, Reader } from '../../db/database.js'
import { careerId, placeId, type Place } from '../../leaderboard/tables.js'
import { eventsByKey, type Event } from '../../events/event.js'
import { asInputs, type ResultInput } from '../../games/as-input.js'
import { gamesById, gamesByKey, type Game, type GameContent } from '../../games/game.js'
import { revisionsOf, type Revision } from '../../games/revisions.js'
import type { Page } from '../../input/page.js'
import type { Maybe } from '../../input/parse.js'
import { parseInstant } from '../../input/time.js'
import { currentEntries, entriesOf, type Entry } from '../../leaderboard/entries.js'
import { readHistories, snapshotsAt, type HistoryRequest } from '../../leaderboard/history.js'
import { pendingResultsAt, waitingAfter } from '../../leaderboard/pending.js'
import { ranksOf } from '../../leaderboard/ranks.js'
import type { Accepted } from '../../ledger/report/record.js'
import { loadStartingRatings, type StoredStart } from '../../ledger/rerate/load.js'
import { ticketsOf, type Ticket } from '../../play/queue/tickets.js'
import { recordsOf, type EventRecord } from '../../play/tournament/records.js'
import type { PendingResult } from '../../rating/career.js'
import type { Snapshot } from '../../rating/standing.js'
import { metadataOfUsers } from '../../users/metadata.js'
import { usersByKey, type User } from '../../users/user.js'
import {
  figuresOf,
  listVariants,
  requireVariant,
  variantsByKey,
  type VariantFigures,
} from '../../variants/read.js'
import type { Variant } from '../../variants/variant.js'
import { Batches, inOrderOf } from './batches.js'
import type { Eventually } from '../../eventually.js'

/** The reads behind nested fields, batched so that a page costs a round trip per field and not per row. */
export class Loaders {
  readonly #batches = new Batches()
  readonly #variants = new Map<number, Variant>()
  readonly #users = new Map<number, User>()
  readonly #snapshots = new Map<string, Snapshot>()

  constructor(
    private readonly db: Database,
    private readonly caller: Caller,
  ) {}

  remember({ variant, users, snapshots }: Accepted['known']): void {
    this.#variants.set(variant.key, variant)
    for (const user of users) this.#users.set(user.key, user)
    for (const snapshot of snapshots) this.#snapshots.set(placeId(snapshot), snapshot)
  }

  forget(): void {
    for (const store of [this.#batches, this.#variants, this.#users, this.#snapshots]) store.clear()
  }

  variant(key: number): Eventually<Variant> {
    return this.#variants.get(key) ?? this.#byKey('variant', key, variantsByKey)
  }

  user(key: number): Eventually<User> {
    return this.#users.get(key) ?? this.#byKey('user', key, usersByKey)
  }

  userMetadata(key: number): Promise<unknown> {
    return this.#batches.load('user metadata', key, async (keys) =>
      inOrderOf(keys, await metadataOfUsers(this.db, keys), (row) => row.key).map(
        (row): unknown => row && JSON.parse(row.json),
      ),
    )
  }

  game(key: number): Promise<Game> {
    return this.#byKey('game', key, gamesByKey)
  }

  event(key: number): Promise<Event> {
    return this.#byKey('event', key, eventsByKey)
  }

  gameById(id: string): Promise<Game | null> {
    return this.#batches.load('game by id', id, async (ids) =>
      inOrderOf(ids, await gamesById(this.db, ids), (game) => game.id),
    )
  }

  eventRecord(key: number): Promise<EventRecord> {
    return this.#batches.load('event record', key, (keys) =>
      this.db.snapshot((reader) => recordsOf(reader, keys)),
    )
  }

  ticket(userKey: number, variantId: string): Promise<Ticket | null> {
    return this.#batches.load(`ticket ${variantId}`, userKey, async (userKeys) => {
      const { key } = await requireVariant(this.db, this.caller, variantId)
      return inOrderOf(userKeys, await ticketsOf(this.db, key, userKeys), (ticket) => ticket.userKey)
    })
  }

  revisions(gameKey: number): Promise<Revision[]> {
    return this.#batches.load('revisions', gameKey, async (gameKeys) => {
      const byGame = groupBy(await revisionsOf(this.db, gameKeys), (revision) => revision.gameKey)
      return gameKeys.map((key) => byGame.get(key) ?? [])
    })
  }

  asInput(game: GameContent & { id: string }): Promise<ResultInput> {
    return this.#batches.load('as input', game, (games) => asInputs(this.db, games))
  }

  figures(variantKey: number): Promise<VariantFigures> {
    return this.#byKey('figures', variantKey, figuresOf)
  }

  snapshot(place: Place): Eventually<Snapshot | null> {
    return this.#snapshots.get(placeId(place)) ?? this.#byPlace('snapshot', place, snapshotsAt)
  }

  pendingResult(place: Place): Promise<PendingResult | null> {
    return this.#byPlace('pending result', place, pendingResultsAt)
  }

  waiting({ variant, standing }: Entry): Eventually<PendingResult[]> {
    if (variant.settings.period === 'GAME') return []
    return this.#batches.load<Place, PendingResult[]>(
      'waiting',
      standing,
      (places) => waitingAfter(this.db, places),
      placeId,
    )
  }

  startingRating(place: Place): Promise<StoredStart | null> {
    return this.#batches.load('starting rating', place, async (places) => {
      const userKeys = distinct(places.map(({ userKey }) => userKey))
      const variantKeys = distinct(places.map(({ variantKey }) => variantKey))
      return inOrderOf(
        places.map(careerId),
        await loadStartingRatings(this.db, { userKeys, variantKeys }),
        careerId,
      )
    })
  }

  entries(userKey: number): Promise<Entry[]> {
    return this.#batches.load('entries', userKey, async (userKeys) => {
      const entries = await currentEntries(this.db, userKeys, await listVariants(this.db, this.caller))
      entries.sort((a, b) => (a.variant.id < b.variant.id ? -1 : 1))
      const byUser = groupBy(entries, (entry) => entry.standing.userKey)
      return userKeys.map((key) => byUser.get(key) ?? [])
    })
  }

  entry(userKey: number, variantId: string, at: Maybe<string>): Promise<Entry | null> {
    return this.#batches.load(`entry ${JSON.stringify([variantId, at])}`, userKey, async (userKeys) => {
      const variant = await requireVariant(this.db, this.caller, variantId)
      const entries = await entriesOf(
        this.db,
        userKeys,
        variant,
        parseInstant(at, 'at', variant.settings.timeZone),
      )
      return inOrderOf(userKeys, entries, (entry) => entry.standing.userKey)
    })
  }

  rank(entry: Entry): Promise<number | null> {
    return this.#batches.load(
      `rank ${JSON.stringify([entry.variant.key, entry.moment, entry.isNow])}`,
      entry,
      async (entries) => {
        const ranks = await ranksOf(
          this.db,
          entry,
          entries.map(({ standing }) => standing),
        )
        return entries.map(({ standing }) => ranks.get(standing.userKey) ?? null)
      },
    )
  }

  history({ variant, standing }: Entry, request: HistoryRequest): Promise<Page<Snapshot>> {
    const name = `history ${JSON.stringify([variant.settings.timeZone, request])}`
    return this.#batches.load<Place, Page<Snapshot>>(
      name,
      standing,
      (places) => readHistories(this.db, variant, places, request),
      placeId,
    )
  }

  #byPlace<Row extends Place>(
    name: string,
    place: Place,
    read: (reader: Reader, places: readonly Place[]) => Promise<Row[]>,
  ): Promise<Row | null> {
    return this.#batches.load(
      name,
      place,
      async (places) => inOrderOf(places.map(placeId), await read(this.db, places), placeId),
      placeId,
    )
  }

  #byKey<Row extends { key: number }>(
    name: string,
    key: number,
    read: (reader: Reader, keys: readonly number[]) => Promise<Row[]>,
  ): Promise<Row> {
    return this.#batches.load(name, key, async (keys) =>
      inOrderOf(keys, await read(this.db, keys), (row) => row.key).map(present),
    )
  }
}
