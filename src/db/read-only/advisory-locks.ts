import type { Query } from './internals.js'
import { rowsOf, statement, type Send } from './statements.js'

/** A lock's key is one bigint, which `pg_locks` shows in halves, or two integers. */
const HELD = `
  SELECT mode, CASE objsubid
    WHEN 1 THEN ((classid::int8 << 32) | objid::int8)::text
    ELSE classid::int4::text || ' ' || objid::int4::text END
  FROM pg_catalog.pg_locks WHERE locktype = 'advisory' AND pid = pg_catalog.pg_backend_pid()`

/** Statements that take again the transaction-level advisory locks that the SQL in `sources` has just taken. */
export async function locksToRestore(sources: string[], send: Send): Promise<Query[]> {
  if (!sources.some((source) => /advisory_xact_lock/i.test(source))) return []
  const locks = await rowsOf<[string, string]>(statement(HELD), send)
  return locks.map(([mode, key]) => {
    const lock = mode === 'ShareLock' ? 'pg_advisory_xact_lock_shared' : 'pg_advisory_xact_lock'
    const parts = key.split(' ')
    return statement(
      `SELECT pg_catalog.${lock}(${parts.length === 1 ? '$1::int8' : '$1::int4, $2::int4'})`,
      ...parts,
    )
  })
}
