import { flatMap } from '../collections.js'
import type { Reader } from '../db/database.js'
import { array, Columns, named, sql, type ColumnType, type Sql } from '../db/sql.js'
import type { Json } from '../input/metadata.js'

/** FORFEITED has a result that scores in its event, though nobody played. The API shows it as FINISHED. */
type GameStatus = 'OPEN' | 'IN_PROGRESS' | 'ABORTED' | 'FINISHED' | 'FORFEITED' | 'VOID'

export type UnratedReason = 'OPENED_UNRATED' | 'PLAYER_DECLINED' | 'FORFEIT' | 'REPORTED_UNRATED'

export interface Side {
  /** Users' keys. */
  users: number[]
  score: number | null
  place: number | null
  /** Set only for a side that did not play. */
  forfeit?: true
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
  status: GameStatus
  scrubbed: boolean
  round: number | null
  /** Each side's number of seats. Null for a game that was only ever reported. */
  seats: number[] | null
  unratedBecause: UnratedReason | null
}

export function counts(game: Pick<Game, 'rated' | 'status'>): boolean {
  return game.rated && game.status === 'FINISHED'
}

/** `counts`, for a game called `g`. */
export const COUNTS = sql`g.rated AND g.status = 'FINISHED'`

export function usersIn<Name>(game: { sides: readonly { users: readonly Name[] }[] }): Name[] {
  return flatMap(game.sides, (side) => side.users)
}

type GameRow = Omit<Game, 'sides' | 'metadata' | 'seats'> & Record<'metadata' | 'seats', string | null>

export const GAME_COLUMNS: Record<Exclude<keyof GameRow, 'metadata'>, ColumnType> = {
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
  scrubbed: 'boolean',
  round: 'int',
  seats: 'json',
  unratedBecause: 'text',
}

export const GAME = new Columns<GameRow>({ ...GAME_COLUMNS, metadata: 'json' })

export type Seat = [
  side: number,
  userKey: number,
  score: number | null,
  place: number | null,
  forfeit: boolean,
]

export function sidesFrom(taken: readonly Seat[], seats: Game['seats']): Side[] {
  const sides: Side[] = []
  for (const [side, userKey, score, place, forfeit] of taken) {
    ;(sides[side] ??= forfeit
      ? { users: [], score, place, forfeit }
      : { users: [], score, place }).users.push(userKey)
  }
  return seats ? seats.map((_, side) => sides[side] ?? { users: [], score: null, place: null }) : sides
}

/** Reads games with their sides. `source` follows FROM, and calls the games `g`. */
export async function readGames(reader: Reader, name: string, source: Sql): Promise<Game[]> {
  const rows = await reader.rows<Omit<Game, 'sides'> & { sides: Seat[] | null }>(
    named(
      name,
      sql`SELECT ${GAME.of('g')},
                 (SELECT json_agg(json_build_array(side, "userKey", score, place, forfeit) ORDER BY side, seat)
                  FROM "Participant" WHERE "gameKey" = g.key) AS sides
          FROM ${source}`,
    ),
  )
  return rows.map((row) => ({ ...row, sides: sidesFrom(row.sides ?? [], row.seats) }))
}

export function gamesByKey(reader: Reader, keys: readonly number[]): Promise<Game[]> {
  return readGames(reader, 'read games', sql`"Game" g WHERE key = ANY(${array('bigint', keys)})`)
}

export function gamesById(reader: Reader, ids: readonly string[]): Promise<Game[]> {
  return readGames(reader, 'find games', sql`"Game" g WHERE id = ANY(${array('text', ids)})`)
}
