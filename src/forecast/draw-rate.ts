import { flatMap, indexBy, present } from '../collections.js'
import type { Reader } from '../db/database.js'
import { array, sql } from '../db/sql.js'
import { COUNTS, readGames, usersIn } from '../games/game.js'
import { snapshotsAt } from '../leaderboard/history.js'
import { placeId, type Place } from '../leaderboard/tables.js'
import type { Family } from '../rating/family.js'
import { expectedAgainst, fitDrawRate, strengthsOf } from '../rating/forecast.js'
import { merit } from '../rating/outcome.js'
import { positionOf } from '../rating/position.js'
import { advantageIn } from '../rating/results.js'
import { valueBefore } from '../rating/standing.js'
import { latestUpdates } from '../updates/read.js'
import type { Variant } from '../variants/variant.js'

/** Enough to know the share of draws to about a point, and recent enough to follow it. */
const SAMPLE = 5000

interface Fit {
  rate: number
  games: number
}

async function fit(reader: Reader, family: Family<Variant>, variant: Variant): Promise<Fit> {
  const sources = array(
    'int',
    family.sourcesOf([variant]).map(({ key }) => key),
  )
  const latest = sql`ORDER BY g."playedAt" DESC, g.key DESC LIMIT ${SAMPLE}`
  const sample = await readGames(
    reader,
    'read latest games',
    sql`(SELECT g.* FROM unnest(${sources}) AS variant (key),
           LATERAL (SELECT * FROM "Game" g WHERE g."variantKey" = variant.key AND ${COUNTS} ${latest}) g ${latest}) g`,
  )
  const games = sample.filter((game) => game.sides.length === 2)
  const draws = games.filter(({ sides: [a, b] }) => merit(present(a)) === merit(present(b))).length
  if (draws === 0) return { rate: 0, games: games.length }

  const placeOf = (game: (typeof games)[number], userKey: number): Place => ({
    userKey,
    variantKey: variant.key,
    ...positionOf(game),
  })
  const places = flatMap(games, (game) => usersIn(game).map((userKey) => placeOf(game, userKey)))
  const snapshots = indexBy(await snapshotsAt(reader, places), placeId)
  const expectedScores = games.map((game) => {
    const sides = game.sides.map(({ users }) => ({
      players: users.map((userKey) => valueBefore(present(snapshots.get(placeId(placeOf(game, userKey)))))),
    }))
    const [first, second] = strengthsOf(sides, advantageIn(game, family.get(game.variantKey).settings))
    return expectedAgainst(present(first), present(second), variant.settings)
  })
  return { rate: fitDrawRate(expectedScores, draws), games: games.length }
}

/** Each variant's chance of a draw between equals, fitted to its latest games unless it is set. */
export class DrawRates {
  readonly #fits = new Map<number, Fit & { updates: number; settings: string }>()

  /** `reader` must be a snapshot. */
  async of(reader: Reader, family: Family<Variant>, variant: Variant): Promise<number> {
    if (variant.settings.drawRate !== null) return variant.settings.drawRate
    const { latest: updates } = present((await latestUpdates(reader, [variant.key]))[0])
    const settings = JSON.stringify(variant.settings)

    // Updates come two to a game, so this fits again when a two-hundredth of the sample is new.
    const known = this.#fits.get(variant.key)
    if (known?.settings === settings && updates - known.updates <= known.games / 100) return known.rate
    const fitted = await fit(reader, family, variant)
    this.#fits.set(variant.key, { ...fitted, updates, settings })
    return fitted.rate
  }
}
