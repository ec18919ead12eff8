import stringWidth from 'string-width'
import { printable } from './terminal.js'

export interface Column<Row> {
  title: string
  align: 'left' | 'right'
  cell: (row: Row) => string
}

const WIDEST_CELL = 40
const graphemes = new Intl.Segmenter()

/** Cells may hold users' text: it is made safe for a terminal, and aligned by the room it takes there. */
export function formatTable<Row>(columns: readonly Column<Row>[], rows: readonly Row[]): string {
  const laidOut = columns.map((column) => layOut(column, rows))
  const line = (index: number): string => laidOut.map((cells) => cells[index]).join('  ')
  return Array.from({ length: rows.length + 2 }, (_, index) => line(index).trimEnd()).join('\n')
}

/** The title, a rule and the cells, all of one width. */
function layOut<Row>({ title, align, cell }: Column<Row>, rows: readonly Row[]): string[] {
  const cells = rows.map((row) => clip(printable(cell(row))))
  const width = cells.reduce((widest, text) => Math.max(widest, stringWidth(text)), stringWidth(title))
  return [title, '-'.repeat(width), ...cells].map((text) => {
    const padding = ' '.repeat(width - stringWidth(text))
    return align === 'left' ? text + padding : padding + text
  })
}

function clip(text: string): string {
  if (stringWidth(text) <= WIDEST_CELL) return text
  let kept = ''
  for (const { segment } of graphemes.segment(text)) {
    if (stringWidth(kept + segment) >= WIDEST_CELL) break
    kept += segment
  }
  return `${kept}…`
}
