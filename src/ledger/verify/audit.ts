import { chunksOf, distinct, indexBy, present } from '../../collections.js'
import type { Reader } from '../../db/database.js'
import { snapshotsAt } from '../../leaderboard/history.js'
import { pendingResultsAt } from '../../leaderboard/pending.js'
import { placeId, STANDING, type Place, type StoredRating } from '../../leaderboard/tables.js'
import type { Career, PendingResult } from '../../rating/career.js'
import type { Family } from '../../rating/family.js'
import { BEGINNING } from '../../rating/position.js'
import { Replay } from '../../rating/replay.js'
import type { Variant } from '../../variants/variant.js'
import { gamesSince } from '../rerate/affected-games.js'
import {
  loadEventEnds,
  loadPlayers,
  loadStartingRatings,
  usersWithHistory,
  type Player,
} from '../rerate/load.js'
import { sectionOf } from '../store-ratings.js'
import type { Differences } from './differences.js'

const USERS_PER_CHUNK = 5000

/** A game may lie a few minutes ahead, and so close its players' periods that much early. */
const EARLIEST_CLOSE_MS = 6 * 60_000

export interface RowCounts {
  ratings: number
  snapshots: number
  pendingResults: number
}

/** Replays variants from nothing, and looks for each row that the replay gives among the stored ones. */
export class Audit {
  games = 0
  /** How many of the expected rows were there. Any further ones are strays. */
  readonly found: ReadonlyMap<number, RowCounts>
  readonly #replay: Replay
  readonly #variantKeys: number[]

  constructor(
    private readonly reader: Reader,
    private readonly family: Family<Variant>,
    private readonly scope: readonly Variant[],
    private readonly differences: Differences,
  ) {
    this.#replay = new Replay(family, scope)
    this.#variantKeys = scope.map((variant) => variant.key)
    this.found = new Map(
      this.#variantKeys.map((key) => [key, { ratings: 0, snapshots: 0, pendingResults: 0 }]),
    )
  }

  async run(now: number): Promise<void> {
    const { reader } = this
    const variantKeys = this.#variantKeys
    for (const userKeys of chunksOf(await usersWithHistory(reader, variantKeys), USERS_PER_CHUNK)) {
      // Whoever has a stored rating gets a career, even if the replay should give them nothing.
      for (const variantKey of variantKeys)
        for (const userKey of userKeys) this.#replay.career(variantKey, userKey)
      for (const start of await loadStartingRatings(reader, { userKeys, variantKeys })) {
        this.#replay.career(start.variantKey, start.userKey).start(start)
      }
      await this.#checkHistory()
    }

    const sources = this.family.sourcesOf(this.scope).map((variant) => variant.key)
    for await (const games of gamesSince(reader, sources, BEGINNING)) {
      const ends = await loadEventEnds(reader, distinct(games.flatMap((game) => game.eventKey ?? [])))
      for (const [eventKey, end] of ends) this.#replay.eventEnds.set(eventKey, end)
      for (const game of games) this.#replay.play(game)
      this.games += games.length
      await this.#checkHistory()
    }

    for (const careers of chunksOf(this.#replay.careers(), USERS_PER_CHUNK)) {
      const players = await loadPlayers(reader, {
        userKeys: careers.map((career) => career.userKey),
        variantKeys,
      })
      for (const career of careers) this.#checkRating(career, present(players.get(career.userKey)), now)
      await this.#checkHistory(careers.flatMap((career) => career.waiting))
    }
  }

  #checkRating(career: Career, player: Player, now: number): void {
    const stored = player.ratings.find((rating) => rating.variantKey === career.ladder.key)
    // A period that is due, and that no server has been there to close yet, is no difference.
    this.#replay.closePeriods(Math.min(stored?.at ?? now, now + EARLIEST_CLOSE_MS), [career])

    const { standing, userKey } = career
    const variant = this.family.get(career.ladder.key)
    const subject = { variant, what: 'rating', userKey }
    if (stored) present(this.found.get(variant.key)).ratings++
    if (!standing) {
      if (stored) this.differences.add(subject, 'should not exist')
      return
    }
    // A rank that has lapsed may not have been moved yet.
    const section = sectionOf(standing, player.erased, stored?.section === 'RANKED' ? BEGINNING.at : now)
    const expected: StoredRating = { ...standing, section, userId: player.id }
    this.differences.compare(subject, stored, expected, [...STANDING.fields, 'section', 'userId'])
  }

  async #checkHistory(waiting: readonly PendingResult[] = []): Promise<void> {
    const { snapshots, rated } = this.#replay.takeHistory()
    await this.#checkRows('snapshot', 'snapshots', snapshots, snapshotsAt)
    await this.#checkRows('pending result', 'pendingResults', [...rated, ...waiting], pendingResultsAt)
  }

  async #checkRows<Row extends Place>(
    what: string,
    kind: keyof RowCounts,
    expected: readonly Row[],
    read: (reader: Reader, places: readonly Place[]) => Promise<Row[]>,
  ): Promise<void> {
    if (expected.length === 0) return
    const stored = indexBy(await read(this.reader, expected), placeId)
    for (const row of expected) {
      const match = stored.get(placeId(row))
      if (match) present(this.found.get(row.variantKey))[kind]++
      const subject = { variant: this.family.get(row.variantKey), what, userKey: row.userKey, at: row.at }
      this.differences.compare(subject, match, row)
    }
  }
}
