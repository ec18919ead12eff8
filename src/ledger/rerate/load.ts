import type { Reader } from '../../db/database.js'
import { array, Columns, join, named, raw, sql } from '../../db/sql.js'
import { PENDING_RESULT, RATING, type StoredRating } from '../../leaderboard/tables.js'
import { COUNTS } from '../../games/game.js'
import type { PendingResult, StartingRating } from '../../rating/career.js'
import { justAfter, positionOf, type Position } from '../../rating/position.js'

export interface Player {
  id: string
  erased: boolean
  ratings: StoredRating[]
}

export interface Selection {
  userKeys: readonly number[]
  variantKeys: readonly number[]
}

// In these statements, "+ 0" keeps the planner off indexes that would read a whole variant.

export async function loadPlayers(
  reader: Reader,
  { userKeys, variantKeys }: Selection,
): Promise<Map<number, Player>> {
  const rows = await reader.rows<
    { key: number; id: string; erased: boolean } & (StoredRating | { userKey: null })
  >(
    named(
      'load players',
      sql`SELECT u.key, u.id, u.erased, ${RATING.of('r')}
          FROM "User" u
          LEFT JOIN "Rating" r ON r."userKey" = u.key AND r."variantKey" + 0 = ANY(${array('int', variantKeys)})
          WHERE u.key = ANY(${array('int', userKeys)})`,
    ),
  )
  const players = new Map<number, Player>()
  for (const row of rows) {
    const player = players.get(row.key) ?? { id: row.id, erased: row.erased, ratings: [] }
    if (row.userKey !== null) player.ratings.push(row)
    players.set(row.key, player)
  }
  return players
}

export type StoredStart = StartingRating & {
  userKey: number
  variantKey: number
  setAt: number
  setBy: string
}

export const STARTING_RATING = new Columns<StoredStart>({
  userKey: 'int',
  variantKey: 'int',
  rating: 'float8',
  deviation: 'float8',
  volatility: 'float8',
  lastPlayedAt: 'time',
  setAt: 'time',
  setBy: 'text',
})

export function loadStartingRatings(
  reader: Reader,
  { userKeys, variantKeys }: Selection,
): Promise<StoredStart[]> {
  return reader.rows(
    named(
      'load starting ratings',
      sql`SELECT ${STARTING_RATING.of('own')} FROM "StartingRating" own
          WHERE "userKey" = ANY(${array('int', userKeys)}) AND "variantKey" + 0 = ANY(${array('int', variantKeys)})`,
    ),
  )
}

/** Everyone with a rating or a starting rating. With `strays`, also anyone with history and no rating, which is slow. */
export async function usersWithHistory(
  reader: Reader,
  variantKeys: readonly number[],
  strays = false,
): Promise<number[]> {
  const tables = ['Rating', 'StartingRating', ...(strays ? ['RatingSnapshot', 'PendingResult'] : [])]
  const selects = tables.map(
    (table) =>
      sql`SELECT "userKey" FROM ${raw(`"${table}"`)} WHERE "variantKey" = ANY(${array('int', variantKeys)})`,
  )
  const rows = await reader.rows<{ userKey: number }>(sql`${join(selects, ' UNION ')} ORDER BY 1`)
  return rows.map((row) => row.userKey)
}

/** Oldest first. */
export function loadWaiting(reader: Reader, { userKeys, variantKeys }: Selection): Promise<PendingResult[]> {
  return reader.rows(
    named(
      'load waiting results',
      sql`SELECT ${PENDING_RESULT.of('own')} FROM "PendingResult" own
          WHERE "userKey" = ANY(${array('int', userKeys)}) AND "variantKey" = ANY(${array('int', variantKeys)})
            AND own."ratedAt" IS NULL
          ORDER BY own.at, own.turn`,
    ),
  )
}

/** Where the period of each finished event closes: just after its last counting game. */
export async function loadEventEnds(
  reader: Reader,
  eventKeys: readonly number[],
): Promise<[number, Position][]> {
  const rows = await reader.rows<{ eventKey: number; key: number; playedAt: number }>(
    named(
      'load event ends',
      sql`SELECT event.key AS "eventKey", last.key::float8, to_ms(last."playedAt") AS "playedAt"
          FROM "Event" event, LATERAL (
            SELECT g.key, g."playedAt" FROM "Game" g WHERE g."eventKey" = event.key AND ${COUNTS}
            ORDER BY g."playedAt" DESC, g.key DESC LIMIT 1) last
          WHERE event.key = ANY(${array('int', eventKeys)}) AND event.finished`,
    ),
  )
  return rows.map((row) => [row.eventKey, justAfter(positionOf(row))])
}
