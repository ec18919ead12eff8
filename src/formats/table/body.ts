import { chunksOf } from '../../collections.js'
import { pause } from '../../work/pace.js'
import type { ReadOptions } from '../format.js'
import { folded, isEmpty, type Row, type Table } from './cells.js'
import type { Understanding } from './layout.js'

const ROWS_PER_STEP = 500

/** Files that were joined have their header again further down. */
export function repeats(row: Row, header: readonly string[]): boolean {
  return header.every((text, index) => folded(text.trim()) === folded(row.cells[index]?.trim() ?? ''))
}

/** The rows below the header that hold anything, with the last one marked. */
export async function* bodyOf(
  table: Table,
  { rowsAbove }: Understanding,
  aligned: (row: Row) => Row[],
  { checkSize }: ReadOptions,
): AsyncIterable<Row[]> {
  let [rows, cells, above] = [0, 0, rowsAbove]
  let held: Row[] = []
  for await (const batch of table.rows()) {
    await pause()
    checkSize?.('cells', (cells += batch.reduce((sum, row) => sum + row.cells.length, 0)))
    const kept = batch.filter((row) => !isEmpty(row) && --above < 0).flatMap(aligned)
    checkSize?.('rows', (rows += kept.length))
    if (kept.length === 0) continue
    yield* chunksOf([...held, ...kept.slice(0, -1)], ROWS_PER_STEP)
    held = kept.slice(-1)
  }
  yield held.map((row) => ({ ...row, isLast: true }))
}
