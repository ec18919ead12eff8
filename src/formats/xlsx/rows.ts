import type { Row } from '../table/cells.js'
import { columnOf, MergedCells, spansIn, type Span } from './merged.js'
import type { Parts } from './parts.js'
import { shown } from './shown.js'
import { textCollector, type Workbook } from './workbook.js'

const MOST_COLUMNS = 16_384

/** A sheet is read several times, and searched for merged cells once. */
const spansOfSheets = new WeakMap<Workbook, Map<string, Span[]>>()

async function mergedCellsOf(
  parts: Parts,
  workbook: Workbook,
  part: string,
): Promise<MergedCells | undefined> {
  const known = spansOfSheets.get(workbook) ?? new Map<string, Span[]>()
  const spans = known.get(part) ?? (await spansIn(parts, part))
  spansOfSheets.set(workbook, known.set(part, spans))
  return spans.length > 0 ? new MergedCells(spans) : undefined
}

/** A sheet's cells as text, with dates in ISO form. A row's line is its number in the sheet. */
export async function* sheetRows(parts: Parts, workbook: Workbook, part: string): AsyncIterable<Row[]> {
  const merged = await mergedCellsOf(parts, workbook, part)
  const rows: Row[] = []
  const collector = textCollector()
  let row: Row = { line: 0, cells: [] }
  let current = { column: -1, type: 'n', style: 0, isFormula: false }
  const chunks = parts.stream(part, {
    ...collector,
    open(name, attributes) {
      collector.open(name, attributes)
      const { r, t = 'n', s = '0' } = attributes
      if (name === 'c')
        current = { column: r ? columnOf(r) : current.column + 1, type: t, style: +s, isFormula: false }
      if (name === 'f') current.isFormula = true
      if (name !== 'row') return
      row = { line: Number(r) || row.line + 1, cells: [] }
      current.column = -1
    },
    close(name) {
      collector.close(name)
      if (name === 'row') {
        merged?.fill(row)
        rows.push(row)
      }
      if (name !== 'c') return
      if (current.column >= MOST_COLUMNS) throw new Error('a cell lies past the last column')
      const text = shown(collector.take(), current, workbook)
      if (text === '') return
      while (row.cells.length < current.column) row.cells.push('')
      row.cells[current.column] = text
    },
  })
  const steps = chunks[Symbol.asyncIterator]()
  try {
    while (!(await steps.next()).done) yield rows.splice(0)
  } finally {
    await steps.return?.()
  }
}
