import { flatMap } from '../collections.js'
import type { Reader } from '../db/database.js'
import { array, Columns, named, sql, type Sql } from '../db/sql.js'
import type { Json } from '../input/metadata.js'

export interface Side {
  /** Users' keys. */
  users: number[]
  score: number | null
  place: number | null
}

/** What a report or an amendment decides. */
export interface GameContent {
  variantKey: number
  sides: Side[]
  playedAt: number
  rated: boolean
  neutral: boolean
  handicap: number
  weight: number
  eventKey: number | null
  metadata: Json
}

export interface Game extends GameContent {
  key: number
  id: string
  status: 'FINISHED' | 'VOID'
  scrubbed: boolean
}

export function counts(game: Game): boolean {
  return game.rated && game.status === 'FINISHED'
}

/** `counts`, for a game called `g`. */
export const COUNTS = sql`g.rated AND g.status = 'FINISHED'`

export function usersIn<Name>(game: { sides: readonly { users: readonly Name[] }[] }): Name[] {
  return flatMap(game.sides, (side) => side.users)
}

export const GAME = new Columns<Omit<Game, 'sides' | 'metadata'> & { metadata: string | null }>({
  key: 'bigint',
  id: 'text',
  variantKey: 'int',
  status: '"GameStatus"',
  playedAt: 'time',
  rated: 'boolean',
  neutral: 'boolean',
  handicap: 'float8',
  weight: 'int',
  eventKey: 'int',
  metadata: 'json',
  scrubbed: 'boolean',
})

type Seat = [side: number, userKey: number, score: number | null, place: number | null]

function sidesFrom(seats: readonly Seat[]): Side[] {
  const sides: Side[] = []
  for (const [side, userKey, score, place] of seats) {
    ;(sides[side] ??= { users: [], score, place }).users.push(userKey)
  }
  return sides
}

/** Reads games with their sides. `source` follows FROM, and calls the games `g`. */
export async function readGames(reader: Reader, name: string, source: Sql): Promise<Game[]> {
  const rows = await reader.rows<Omit<Game, 'sides'> & { sides: Seat[] }>(
    named(
      name,
      sql`SELECT ${GAME.of('g')},
                 (SELECT json_agg(json_build_array(side, "userKey", score, place) ORDER BY side, seat)
                  FROM "Participant" WHERE "gameKey" = g.key) AS sides
          FROM ${source}`,
    ),
  )
  return rows.map((row) => ({ ...row, sides: sidesFrom(row.sides) }))
}

export function gamesByKey(reader: Reader, keys: readonly number[]): Promise<Game[]> {
  return readGames(reader, 'read games', sql`"Game" g WHERE key = ANY(${array('bigint', keys)})`)
}

export function gamesById(reader: Reader, ids: readonly string[]): Promise<Game[]> {
  return readGames(reader, 'find games', sql`"Game" g WHERE id = ANY(${array('text', ids)})`)
}
