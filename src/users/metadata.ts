import type { Reader } from '../db/database.js'
import { array, named, sql } from '../db/sql.js'
import type { StoredMetadata } from '../input/metadata.js'

/** Read apart from the users, since it may be far larger than they are, and few ask for it. */
export function metadataOfUsers(reader: Reader, keys: readonly number[]): Promise<StoredMetadata[]> {
  const statement = sql`SELECT key, metadata::text AS json FROM "User"
                        WHERE key = ANY(${array('int', keys)}) AND metadata IS NOT NULL`
  return reader.rows(named('read metadata of users', statement))
}
