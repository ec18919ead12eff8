import { fromSerial } from '../dates.js'
import type { Row } from '../table/cells.js'
import type { Parts } from './parts.js'
import { textCollector, type Workbook } from './workbook.js'

const MOST_COLUMNS = 16_384
const LAST_SERIAL = 2_958_465

function columnOf(reference: string): number {
  let column = 0
  for (const letter of reference.replace(/[^A-Z]/g, '')) column = column * 26 + letter.charCodeAt(0) - 64
  return column - 1
}

function shown(value: string, type: string, style: number, workbook: Workbook): string {
  if (value === '') return ''
  if (type === 's') return workbook.strings[+value] ?? ''
  if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE'
  const serial = type === 'n' && workbook.dateStyles[style] ? +value : NaN
  if (!(serial >= 0 && serial <= LAST_SERIAL)) return value
  const [date = '', time = ''] = new Date(fromSerial(serial, workbook.from1904)).toISOString().split(/[T.]/)
  return serial < 1 ? time : time === '00:00:00' ? date : `${date} ${time}`
}

/** A sheet's cells as text, with dates in ISO form. A row's line is its number in the sheet. */
export async function* sheetRows(parts: Parts, workbook: Workbook, part: string): AsyncIterable<Row[]> {
  const rows: Row[] = []
  const collector = textCollector()
  let row: Row = { line: 0, cells: [] }
  let current = { column: -1, type: 'n', style: 0 }
  const chunks = parts.stream(part, {
    ...collector,
    open(name, attributes) {
      collector.open(name, attributes)
      const { r, t = 'n', s = '0' } = attributes
      if (name === 'c') current = { column: r ? columnOf(r) : current.column + 1, type: t, style: +s }
      if (name !== 'row') return
      row = { line: Number(r) || row.line + 1, cells: [] }
      current.column = -1
    },
    close(name) {
      collector.close(name)
      if (name === 'row') rows.push(row)
      if (name !== 'c') return
      if (current.column >= MOST_COLUMNS) throw new Error('a cell lies past the last column')
      const text = shown(collector.take(), current.type, current.style, workbook)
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
