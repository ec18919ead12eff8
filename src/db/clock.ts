import type { Reader } from './session.js'
import { sql } from './sql.js'

/** The time by the database's clock, so that servers' clocks need not agree. */
export async function timeNow(reader: Reader): Promise<number> {
  const [clock] = await reader.rows<{ now: number }>(sql`SELECT clock_ms() AS now`)
  if (!clock) throw new Error('The database did not tell the time')
  return clock.now
}
