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
