// Games as readers get them. A game may hold 20,000 players and 8 KB of metadata, so those are read only when asked for.
import type { Reader } from '../db/database.js'
import { array, Columns, named, sql, type Sql } from '../db/sql.js'
import type { StoredMetadata } from '../input/metadata.js'
import { GAME_COLUMNS, sidesFrom, type Game, type Seat, type Side } from './game.js'

/** The sides of a game with no more players than this come with it. */
const FEW_PLAYERS = 16

export type GameOutline = Omit<Game, 'sides' | 'metadata'> & Partial<Pick<Game, 'sides' | 'metadata'>>

export interface StoredSide extends Omit<Side, 'forfeit'> {
  gameKey: number
  side: number
  forfeit: boolean
}

const OUTLINE = new Columns(GAME_COLUMNS)

/** `source` follows FROM, and calls the games `g`. */
export async function readOutlines(reader: Reader, name: string, source: Sql): Promise<GameOutline[]> {
  const rows = await reader.rows<Omit<GameOutline, 'sides'> & { taken: Seat[] | null }>(
    named(
      name,
      sql`SELECT ${OUTLINE.of('g')},
                 (SELECT json_agg(json_build_array(side, "userKey", score, place, forfeit) ORDER BY side, seat)
                  FROM (SELECT * FROM "Participant" WHERE "gameKey" = g.key LIMIT ${FEW_PLAYERS + 1}) few) AS taken
          FROM ${source}`,
    ),
  )
  return rows.map(({ taken, ...game }) =>
    (taken?.length ?? 0) > FEW_PLAYERS
      ? game
      : Object.assign(game, { sides: sidesFrom(taken ?? [], game.seats) }),
  )
}

export function outlinesByKey(reader: Reader, keys: readonly number[]): Promise<GameOutline[]> {
  return readOutlines(reader, 'read outlines', sql`"Game" g WHERE key = ANY(${array('bigint', keys)})`)
}

export function outlinesById(reader: Reader, ids: readonly string[]): Promise<GameOutline[]> {
  return readOutlines(reader, 'find outlines', sql`"Game" g WHERE id = ANY(${array('text', ids)})`)
}

export function sidesOfGames(reader: Reader, keys: readonly number[]): Promise<StoredSide[]> {
  return reader.rows(
    named(
      'read sides',
      sql`SELECT game.key::float8 AS "gameKey", sides.*
          FROM unnest(${array('bigint', keys)}) AS game (key), LATERAL (
            SELECT side, json_agg("userKey" ORDER BY seat) AS users, min(score) AS score, min(place) AS place,
                   bool_or(forfeit) AS forfeit
            FROM "Participant" WHERE "gameKey" = game.key GROUP BY side) sides`,
    ),
  )
}

/** A game's sides in order, with those on which nobody sits yet. */
export function arrangeSides({ seats }: GameOutline, stored: readonly StoredSide[]): Side[] {
  const sides: Side[] = seats?.map(() => ({ users: [], score: null, place: null })) ?? []
  for (const { side, users, score, place, forfeit } of stored)
    sides[side] = { users, score, place, ...(forfeit && { forfeit }) }
  return sides
}

export function metadataOfGames(reader: Reader, keys: readonly number[]): Promise<StoredMetadata[]> {
  const statement = sql`SELECT key::float8, metadata::text AS json FROM "Game"
                        WHERE key = ANY(${array('bigint', keys)}) AND metadata IS NOT NULL`
  return reader.rows(named('read metadata of games', statement))
}
