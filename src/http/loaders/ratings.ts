import type { Caller } from '../../access/caller.js'
import { distinct, present } from '../../collections.js'
import { when, type Eventually } from '../../eventually.js'
import type { GameOutline } from '../../games/outline.js'
import type { Page } from '../../input/page.js'
import type { Maybe } from '../../input/parse.js'
import { parseInstant } from '../../input/time.js'
import { currentEntries, entriesOf, type Entry } from '../../leaderboard/entries.js'
import { readHistories, snapshotsAt, type HistoryRequest } from '../../leaderboard/history.js'
import { pendingResultsAt, projection, waitingAfter } from '../../leaderboard/pending.js'
import { ranksOf } from '../../leaderboard/ranks.js'
import { careerId, placeId, type Place } from '../../leaderboard/tables.js'
import { loadStartingRatings, type StoredStart } from '../../ledger/rerate/load.js'
import type { PendingResult } from '../../rating/career.js'
import { gameKeyAt } from '../../rating/position.js'
import type { RatingValue } from '../../rating/scale.js'
import type { Snapshot } from '../../rating/standing.js'
import { listVariants, requireVariant } from '../../variants/read.js'
import { mapWithPauses } from '../../work/pace.js'
import { inOrderOf, listsFor, type Batches, type BatchRead } from './batches.js'
import type { GameLoaders } from './games.js'

/** Histories are read for as many players at once as would fill about this many rows, were all pages full. */
const HISTORY_ROWS_PER_READ = 20_000

export class RatingLoaders {
  readonly #snapshots = new Map<string, Snapshot>()

  constructor(
    private readonly batches: Batches,
    private readonly caller: Caller,
    private readonly games: GameLoaders,
  ) {}

  remember(snapshots: readonly Snapshot[]): void {
    for (const snapshot of snapshots) this.#snapshots.set(placeId(snapshot), snapshot)
  }

  snapshot(place: Place): Eventually<Snapshot | null> {
    return this.#snapshots.get(placeId(place)) ?? this.#byPlace('snapshot', place, snapshotsAt)
  }

  pendingResult(place: Place): Promise<PendingResult | null> {
    return this.#byPlace('pending result', place, pendingResultsAt)
  }

  waiting({ variant, standing }: Entry): Eventually<PendingResult[]> {
    if (variant.settings.period === 'GAME') return []
    return this.batches.load<Place, PendingResult[]>('waiting', standing, waitingAfter, { idOf: placeId })
  }

  gameOf(result: PendingResult): Eventually<GameOutline | null> {
    return this.games.byKey(present(gameKeyAt(result)))
  }

  projection(entry: Entry): Eventually<RatingValue> {
    type Pending = [Entry, PendingResult[]]
    return when(this.waiting(entry), (waiting) => {
      if (waiting.length === 0) return projection(entry, waiting)
      return this.batches.load<Pending, RatingValue>(
        'projection',
        [entry, waiting],
        (_reader, all) => mapWithPauses(all, (each) => projection(...each)),
        { idOf: ([{ standing, moment }]) => `${placeId(standing)} ${String(moment)}` },
      )
    })
  }

  startingRating(place: Place): Promise<StoredStart | null> {
    const read: BatchRead<Place, StoredStart | null> = async (reader, places) => {
      const userKeys = distinct(places.map(({ userKey }) => userKey))
      const variantKeys = distinct(places.map(({ variantKey }) => variantKey))
      return inOrderOf(
        places.map(careerId),
        await loadStartingRatings(reader, { userKeys, variantKeys }),
        careerId,
      )
    }
    return this.batches.load('starting rating', place, read, { idOf: careerId })
  }

  async entries(userKey: number): Promise<Entry[]> {
    const variants = await this.batches.once('variants', (reader) => listVariants(reader, this.caller))
    return this.batches.load('entries', userKey, async (reader, userKeys) => {
      const entries = await currentEntries(reader, userKeys, variants)
      entries.sort((a, b) => (a.variant.id < b.variant.id ? -1 : 1))
      return listsFor(userKeys, entries, (entry) => entry.standing.userKey)
    })
  }

  entry(userKey: number, variantId: string, at: Maybe<string>): Promise<Entry | null> {
    return this.batches.load(
      `entry ${JSON.stringify([variantId, at])}`,
      userKey,
      async (reader, userKeys) => {
        const variant = await requireVariant(reader, this.caller, variantId)
        const entries = await entriesOf(
          reader,
          userKeys,
          variant,
          parseInstant(at, 'at', variant.settings.timeZone),
        )
        return inOrderOf(userKeys, entries, (entry) => entry.standing.userKey)
      },
    )
  }

  rank(entry: Entry): Promise<number | null> {
    const name = `rank ${JSON.stringify([entry.variant.key, entry.moment, entry.isNow])}`
    return this.batches.load(name, entry, async (reader, entries) => {
      const ranks = await ranksOf(
        reader,
        entry,
        entries.map(({ standing }) => standing),
      )
      return entries.map(({ standing }) => ranks.get(standing.userKey) ?? null)
    })
  }

  history({ variant, standing }: Entry, request: HistoryRequest): Promise<Page<Snapshot>> {
    return this.batches.load<Place, Page<Snapshot>>(
      `history ${JSON.stringify([variant.settings.timeZone, request])}`,
      standing,
      (reader, places) => readHistories(reader, variant, places, request),
      { idOf: placeId, keysPerRead: Math.ceil(HISTORY_ROWS_PER_READ / Math.max(20, request.first ?? 100)) },
    )
  }

  #byPlace<Row extends Place>(name: string, place: Place, read: BatchRead<Place, Row>): Promise<Row | null> {
    const readInOrder: BatchRead<Place, Row | null> = async (reader, places) =>
      inOrderOf(places.map(placeId), await read(reader, places), placeId)
    return this.batches.load(name, place, readInOrder, { idOf: placeId })
  }
}
