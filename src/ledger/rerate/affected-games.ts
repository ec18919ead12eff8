import type { Reader } from '../../db/database.js'
import { array, Columns, named, sql, timestamp } from '../../db/sql.js'
import { COUNTS, usersIn, type Game } from '../../games/game.js'
import { comparePositions, positionOf, type Position } from '../../rating/position.js'
import { listGames, readInChunks, totalSize } from '../read-games.js'
import type { Reach } from './reach.js'

/** Past this many games, following each player costs more than reading all later games in order. */
const MOST_FOLLOWED = 20_000
/** Followed games are all held at once, so their players are limited too. */
const MOST_FOLLOWED_PLAYERS = 100_000
export const GAMES_PER_LIST = 1000

const FROM = new Columns<Position & { userKey: number }>({ userKey: 'int', at: 'time', turn: 'bigint' })

export function inOrder<Played extends Pick<Game, 'key' | 'playedAt'>>(games: Iterable<Played>): Played[] {
  return [...games].sort((a, b) => comparePositions(positionOf(a), positionOf(b)))
}

async function keysOfGamesSince(
  reader: Reader,
  variantKeys: readonly number[],
  users: [number, Position][],
): Promise<number[]> {
  const rows = await reader.rows<{ key: number }>(
    named(
      'follow players',
      // OFFSET 0 fixes the order of the joins. Without statistics, the planner would start from the games.
      sql`SELECT g.key::float8
          FROM (${FROM.select(users.map(([userKey, { at, turn }]) => ({ userKey, at, turn })))}) since,
            LATERAL (SELECT "gameKey" FROM "Participant" WHERE "userKey" = since."userKey"
                       AND ("playedAt", "gameKey") >= (since.at, (since.turn + 1) / 2) OFFSET 0) p,
            LATERAL (SELECT * FROM "Game" WHERE key = p."gameKey" OFFSET 0) g
          WHERE g."variantKey" = ANY(${array('int', variantKeys)}) AND ${COUNTS}
          LIMIT ${2 * MOST_FOLLOWED}`,
    ),
  )
  return rows.map((row) => row.key)
}

/**
 * Follows a change forward: each later game of an affected user affects everyone in it from then on.
 * Adds those users to `reach` and answers the games, or gives up where they are too many.
 */
export async function followChange(
  reader: Reader,
  variantKeys: readonly number[],
  reach: Reach,
  first: [number, Position][],
): Promise<Map<number, Game> | undefined> {
  const games = new Map<number, Game>()
  let size = 0
  for (let frontier = first; frontier.length > 0;) {
    if (frontier.length > MOST_FOLLOWED) return undefined
    const keys = await keysOfGamesSince(reader, variantKeys, frontier)
    const unseen = [...new Set(keys)].filter((key) => !games.has(key))
    if (keys.length === 2 * MOST_FOLLOWED || games.size + unseen.length > MOST_FOLLOWED) return undefined
    if (unseen.length === 0) break

    const listed = await listGames(
      reader,
      'list games',
      sql`"Game" g WHERE key = ANY(${array('bigint', unseen)})`,
    )
    size += totalSize(listed)
    if (size > MOST_FOLLOWED_PLAYERS) return undefined

    const next = new Map<number, Position>()
    for await (const chunk of readInChunks(reader, listed)) {
      for (const game of chunk) {
        games.set(game.key, game)
        const position = positionOf(game)
        for (const userKey of usersIn(game)) if (reach.addUser(userKey, position)) next.set(userKey, position)
      }
    }
    frontier = [...next]
  }
  return games
}

/** Every counting game of these variants from a position on, in order, a chunk at a time. */
export async function* gamesSince(
  reader: Reader,
  variantKeys: readonly number[],
  from: Position,
  lastKey = Number.MAX_SAFE_INTEGER,
): AsyncGenerator<Game[]> {
  let next = { playedAt: from.at, key: Math.ceil(from.turn / 2) }
  for (;;) {
    const listed = await listGames(
      reader,
      'list games in order',
      sql`(SELECT g.* FROM unnest(${array('int', variantKeys)}) AS variant (key), LATERAL (
             SELECT * FROM "Game" g
             WHERE g."variantKey" = variant.key AND ${COUNTS} AND g.key + 0 <= ${String(lastKey)}::bigint
               AND (g."playedAt", g.key) >= (${timestamp(next.playedAt)}, ${next.key}::bigint)
             ORDER BY g."playedAt", g.key LIMIT ${GAMES_PER_LIST}) g
           ORDER BY g."playedAt", g.key LIMIT ${GAMES_PER_LIST}) g
          ORDER BY g."playedAt", g.key`,
    )
    yield* readInChunks(reader, listed)
    const last = listed[GAMES_PER_LIST - 1]
    if (!last) return
    next = { playedAt: last.playedAt, key: last.key + 1 }
  }
}
