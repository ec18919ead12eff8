import { chunksOf } from '../../collections.js'
import { pause } from '../../work/pace.js'
import type { ReadOptions } from '../format.js'
import { folded, isEmpty, type Row, type Table } from './cells.js'
import type { Understanding } from './layout.js'

const ROWS_PER_STEP = 500
const FEWEST_HEADERS = 3

/** Files that were joined have their header again further down. */
export function repeats(row: Row, header: readonly string[]): boolean {
  return header.every((text, index) => folded(text.trim()) === folded(row.cells[index]?.trim() ?? ''))
}

/** For each of the first header's columns, where a later header has it. Undefined if the row is no such header. */
function positionsIn({ cells }: Row, names: readonly string[]): number[] | undefined {
  // Every row is asked, and hardly any gets past this.
  if (!cells.slice(0, FEWEST_HEADERS).some((text) => text !== '' && names.includes(folded(text.trim()))))
    return undefined
  const own = cells.map((text) => folded(text.trim()))
  const isKnown = (name: string | undefined): boolean => !!name && names.includes(name)
  const known = new Set(own.filter(isKnown)).size
  if (known < FEWEST_HEADERS || known < Math.min(own.filter(Boolean).length, names.length) * 0.7)
    return undefined
  return names.map((name, at) => {
    const found = own[at] === name || name === '' ? at : own.indexOf(name)
    // One that is gone may only have been renamed.
    return found >= 0 || isKnown(own[at]) ? found : at
  })
}

/** Leaves out later headers, and puts the cells below them under the first. It must see the rows in order, and only once. */
export function underHeader(header: Understanding['header']): (row: Row) => Row[] {
  const names = header?.mayChange ? header.cells.map((text) => folded(text.trim())) : []
  let positions: number[] | undefined
  return (row) => {
    if (!header || row.fault) return [row]
    const isRepeat = repeats(row, header.cells)
    const moved = isRepeat || names.length === 0 ? undefined : positionsIn(row, names)
    if (!isRepeat && !moved)
      return [positions ? { ...row, cells: positions.map((at) => row.cells[at] ?? '') } : row]
    positions = moved
    return []
  }
}

/** The rows below the header that hold anything, with the last one marked. */
export async function* bodyOf(
  table: Table,
  { header, rowsAbove }: Understanding,
  { checkSize }: ReadOptions,
): AsyncIterable<Row[]> {
  let [rows, cells, above] = [0, 0, rowsAbove]
  let held: Row[] = []
  const aligned = underHeader(header)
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
