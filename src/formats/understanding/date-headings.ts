// People write a day once, on a line of its own above its games.
import type { Row, Table } from '../table/cells.js'
import { anyDate, MOST_COLUMNS } from './sheet.js'

const ROUND = /^\p{L}{2,12} \d{1,3} ?[-–:,] +/u

function dayIn({ cells }: Row): string | undefined {
  const [written = '', another] = cells.map((each) => each.trim()).filter(Boolean)
  if (another !== undefined) return undefined
  return [written, written.replace(ROUND, '')].find((text) => /\d\D+\d/.test(text) && anyDate(text))
}

/** Gives each row the date that stands above it, in a last column. Undefined for a table without such lines. */
export function datedByHeadings(
  table: Table,
  sample: readonly Row[],
  headerLine: number | undefined,
): Table | undefined {
  if (sample.filter(dayIn).length < 2) return undefined
  const width = Math.min(MOST_COLUMNS - 1, Math.max(...sample.map(({ cells }) => cells.length)))
  return {
    ...table,
    async *rows() {
      let day = ''
      function dated(row: Row): Row[] {
        const heading = dayIn(row)
        day = heading ?? day
        if (heading) return []
        if (row.cells.filter((text) => text.trim() !== '').length < Math.min(2, width)) return [row]
        const own = Array.from({ length: width }, (_, index) => row.cells[index] ?? '')
        return [{ ...row, cells: [...own, row.line === headerLine ? 'date' : day] }]
      }
      for await (const batch of table.rows()) yield batch.flatMap(dated)
    },
  }
}
