import type pg from 'pg'
import { connect } from './connect.js'

/** A pooler such as PgBouncer greets its clients with a process id of its own making. */
export async function reachesPooler(client: pg.ClientBase): Promise<boolean> {
  // Whatever the defaults are, this waits for nobody.
  const results = await client.query<{ pid: number }>(`
    BEGIN ISOLATION LEVEL READ COMMITTED; SET LOCAL statement_timeout = 0;
    SELECT pg_catalog.pg_backend_pid() AS pid; COMMIT`)
  const [row] = [results].flat().flatMap(({ rows }) => rows)
  return row?.pid !== (client as { processID?: number }).processID
}

export async function isBehindPooler(url: string): Promise<boolean> {
  const client = await connect(url)
  try {
    return await reachesPooler(client)
  } finally {
    await client.end()
  }
}
