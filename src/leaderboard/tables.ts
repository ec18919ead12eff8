import { groupBy } from '../collections.js'
import type { PendingResult } from '../rating/career.js'
import type { Snapshot, Standing } from '../rating/standing.js'
import { Columns, raw, sql, type ColumnType, type Sql } from '../db/sql.js'

// The computed tables, whose rows are the rating module's own values.

/** A place in one user's history in one variant. */
export type Place = Pick<Standing, 'userKey' | 'variantKey' | 'at' | 'turn'>

export type Section = 'RANKED' | 'UNRANKED' | 'HIDDEN'

export interface StoredRating extends Standing {
  section: Section
  userId: string
}

const place: Record<keyof Place, ColumnType> = {
  userKey: 'int',
  variantKey: 'int',
  at: 'time',
  turn: 'bigint',
}

const standing: Record<keyof Standing, ColumnType> = {
  ...place,
  rating: 'float8',
  deviation: 'float8',
  volatility: 'float8',
  lastPlayedAt: 'time',
  rankedUntil: 'time',
  peak: 'float8',
  peakAt: 'time',
  peakTurn: 'bigint',
  games: 'int',
  wins: 'int',
  draws: 'int',
  losses: 'int',
}

export const PLACE = new Columns<Place>(place)
export const STANDING = new Columns<Standing>(standing)
export const RATING = new Columns<StoredRating>({ ...standing, section: '"Section"', userId: 'text' })

export const SNAPSHOT = new Columns<Snapshot>({
  ...standing,
  ratingBefore: 'float8',
  deviationBefore: 'float8',
  volatilityBefore: 'float8',
})

export const PENDING_RESULT = new Columns<PendingResult>({
  ...place,
  score: 'float8',
  weight: 'int',
  opponentRating: 'float8',
  opponentDeviation: 'float8',
  opponentVolatility: 'float8',
  eventKey: 'int',
  dueAt: 'time',
  ratedAt: 'time',
  ratedTurn: 'bigint',
})

/** Names a user's history in a variant. */
export function careerId({ userKey, variantKey }: Pick<Place, 'userKey' | 'variantKey'>): string {
  return `${String(userKey)} ${String(variantKey)}`
}

export function placeId(row: Place): string {
  return `${careerId(row)} ${String(row.at)} ${String(row.turn)}`
}

/** Holds for a row called `own` that is in the same career as the row called `place`. */
export const SAME_CAREER = sql`own."userKey" = place."userKey" AND own."variantKey" = place."variantKey"`

/** For each row called `place`, the last snapshot of its career that meets the condition, called `own`. */
export function lastSnapshot(condition: Sql): Sql {
  return sql`LATERAL (SELECT * FROM "RatingSnapshot" own WHERE ${SAME_CAREER} AND ${condition}
                      ORDER BY own.at DESC, own.turn DESC LIMIT 1) own`
}

/** The rows of a history table at exactly these places, called `own`. */
export function rowsAt(table: 'RatingSnapshot' | 'PendingResult', places: readonly Place[]): Sql {
  return sql`(${PLACE.select(places)}) place, LATERAL (
               SELECT * FROM ${raw(`"${table}"`)} own
               WHERE ${SAME_CAREER} AND own.at = place.at AND own.turn = place.turn LIMIT 1) own`
}

/** The places as rows called `place`, each with its index as `asked`. */
export function numbered(places: readonly Place[]): Sql {
  return sql`(SELECT *, (row_number() OVER ())::int - 1 AS asked FROM (${PLACE.select(places)}) places) place`
}

/** Sorts rows that were read for `numbered` places into a list for each. */
export function perPlace<Row>(places: readonly Place[], rows: readonly (Row & { asked: number })[]): Row[][] {
  const groups = groupBy(rows, (row) => row.asked)
  return places.map((_, index) => groups.get(index) ?? [])
}
