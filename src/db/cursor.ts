import type { Reader } from './session.js'
import { raw, sql, type Sql } from './sql.js'

const ROWS_PER_FETCH = 1000

/** Reads a query of any size, no faster than it is consumed. `reader` must be a transaction with no other such read open. */
export async function* batchesOf<Row>(reader: Reader, query: Sql): AsyncGenerator<Row[]> {
  await reader.rows(sql`DECLARE batches NO SCROLL CURSOR FOR ${query}`)
  for (;;) {
    const rows = await reader.rows<Row>(raw(`FETCH ${String(ROWS_PER_FETCH)} FROM batches`))
    if (rows.length > 0) yield rows
    if (rows.length < ROWS_PER_FETCH) break
  }
  await reader.rows(sql`CLOSE batches`)
}
