import type { Reader } from '../db/database.js'
import { array, named, sql } from '../db/sql.js'
import type { GameContent } from './game.js'

export interface Revision {
  gameKey: number
  at: number
  action: 'VOID' | 'RESTORE' | 'AMEND'
  reason: string | null
  /** The id of the key that made the change. */
  by: string
  previous: GameContent
}

/** Oldest first. */
export function revisionsOf(reader: Reader, gameKeys: readonly number[]): Promise<Revision[]> {
  return reader.rows(
    named(
      'read revisions',
      sql`SELECT "gameKey"::float8, to_ms(at) AS at, action, reason, by, previous
          FROM "Revision" WHERE "gameKey" = ANY(${array('bigint', gameKeys)}) ORDER BY key`,
    ),
  )
}

/** A revision without what the game was before, which is as large as the game. */
export interface RevisionNote extends Omit<Revision, 'previous'> {
  key: number
  /** The length of `previous` as JSON. */
  size: number
}

/** Oldest first. */
export function revisionNotesOf(reader: Reader, gameKeys: readonly number[]): Promise<RevisionNote[]> {
  return reader.rows(
    named(
      'read revision notes',
      sql`SELECT key::float8, "gameKey"::float8, to_ms(at) AS at, action, reason, by, length(previous::text) AS size
          FROM "Revision" revision WHERE "gameKey" = ANY(${array('bigint', gameKeys)}) ORDER BY revision.key`,
    ),
  )
}

export function previousVersions(
  reader: Reader,
  keys: readonly number[],
): Promise<{ key: number; previous: GameContent }[]> {
  const statement = sql`SELECT key::float8, previous FROM "Revision" WHERE key = ANY(${array('bigint', keys)})`
  return reader.rows(named('read previous versions', statement))
}
