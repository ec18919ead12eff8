import { flatMap, indexBy, present } from '../collections.js'
import type { Reader } from '../db/database.js'
import { array, sql } from '../db/sql.js'
import { COUNTS, gamesByKey, usersIn, type Game } from '../games/game.js'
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
/** With large teams, the sample ends sooner. */
const MOST_PLAYERS = 60_000
const PLAYERS_PER_READ = 1000

interface Fit {
  rate: number
  games: number
}

/** The two-sided games among the latest, newest first, in groups of a few thousand players. */
async function sampleOf(reader: Reader, sources: readonly Variant[]): Promise<number[][]> {
  const latest = sql`ORDER BY g."playedAt" DESC, g.key DESC LIMIT ${SAMPLE}`
  const games = await reader.rows<{ key: number; players: number }>(sql`
    SELECT g.key::float8, (SELECT count(*)::int FROM "Participant" WHERE "gameKey" = g.key) AS players
    FROM (SELECT g.* FROM unnest(${array(
      'int',
      sources.map(({ key }) => key),
    )}) AS variant (key),
            LATERAL (SELECT key, "playedAt" FROM "Game" g WHERE g."variantKey" = variant.key AND ${COUNTS} ${latest}) g ${latest}) g
    WHERE (SELECT max(side) FROM "Participant" WHERE "gameKey" = g.key) = 1 ${latest}`)

  const groups: number[][] = []
  let total = 0
  for (const { key, players } of games) {
    if (total >= MOST_PLAYERS) break
    ;(groups[Math.floor(total / PLAYERS_PER_READ)] ??= []).push(key)
    total += players
  }
  return groups
}

async function expectedScoresOf(
  reader: Reader,
  family: Family<Variant>,
  variant: Variant,
  games: readonly Game[],
): Promise<number[]> {
  const placeOf = (game: Game, userKey: number): Place => ({
    userKey,
    variantKey: variant.key,
    ...positionOf(game),
  })
  const places = flatMap(games, (game) => usersIn(game).map((userKey) => placeOf(game, userKey)))
  const snapshots = indexBy(await snapshotsAt(reader, places), placeId)
  return games.map((game) => {
    const sides = game.sides.map(({ users }) => ({
      players: users.map((userKey) => valueBefore(present(snapshots.get(placeId(placeOf(game, userKey)))))),
    }))
    const [first, second] = strengthsOf(sides, advantageIn(game, family.get(game.variantKey).settings))
    return expectedAgainst(present(first), present(second), variant.settings)
  })
}

function isDraw({ sides: [a, b] }: Game): boolean {
  return merit(present(a)) === merit(present(b))
}

async function fit(reader: Reader, family: Family<Variant>, variant: Variant): Promise<Fit> {
  const groups: Game[][] = []
  for (const keys of await sampleOf(reader, family.sourcesOf([variant]))) {
    // Metadata is let go at once: it may be far larger than the rest.
    groups.push((await gamesByKey(reader, keys)).map((game) => ({ ...game, metadata: null })))
  }
  const games = groups.flat()
  const draws = games.filter(isDraw).length
  if (draws === 0) return { rate: 0, games: games.length }

  const expectedScores: number[] = []
  for (const group of groups) expectedScores.push(...(await expectedScoresOf(reader, family, variant, group)))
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
