import { chunksOf } from '../../collections.js'
import { quote } from '../../errors.js'
import { pause } from '../../work/pace.js'
import { orderShownBy, type DateOrder } from '../dates.js'
import { unreadable, type Finding, type InputFile, type ReadOptions } from '../format.js'
import { cell, folded, isEmpty, Fault, type Column, type Row, type Table } from './cells.js'
import type { Calendar } from './details.js'
import { sampleOf, understand, type Understanding } from './understand.js'

const ROWS_PER_STEP = 500
const REMEDY = 'Give --date-order dmy if the day comes first, or --date-order mdy if the month does.'

async function settleOrder(file: InputFile, rows: AsyncIterable<Row[]>, date: Column): Promise<DateOrder> {
  const examples = new Map<string | undefined, string>()
  for await (const batch of rows) {
    for (const row of batch) {
      const shown = orderShownBy(cell(row, date))
      if (!examples.has(shown)) examples.set(shown, `${quote(cell(row, date))} on line ${String(row.line)}`)
    }
  }
  const [dmy, mdy, either = ''] = ['dmy', 'mdy', 'either'].map((shown) => examples.get(shown))
  if (dmy && mdy)
    throw unreadable(file, `${dmy} has the day first, but ${mdy} has the month first. ${REMEDY}`)
  if (dmy ?? mdy) return dmy ? 'dmy' : 'mdy'
  throw unreadable(file, `Cannot tell day from month in dates such as ${either}. ${REMEDY}`)
}

function repeats(row: Row, header: Row): boolean {
  return header.cells.every((text, index) => folded(text.trim()) === folded(row.cells[index]?.trim() ?? ''))
}

export async function* readTable(
  file: InputFile,
  table: Table,
  { layout, header, firstLine, findings }: Understanding,
  options: ReadOptions,
): AsyncIterable<Finding[]> {
  async function* body(): AsyncIterable<Row[]> {
    let [rows, cells] = [0, 0]
    for await (const batch of table.rows()) {
      await pause()
      options.checkSize?.('cells', (cells += batch.reduce((sum, row) => sum + row.cells.length, 0)))
      const kept = batch.filter(
        (row) => row.line >= firstLine && !isEmpty(row) && !(header && repeats(row, header)),
      )
      options.checkSize?.('rows', (rows += kept.length))
      yield* chunksOf(kept, ROWS_PER_STEP)
    }
  }
  const { date } = layout
  const calendar: Calendar = { order: options.dateOrder, from1904: table.serialsFrom1904 ?? false }
  /** Most files need no order, so the whole file is searched for it only once a date does. */
  async function* bodyWithOrder(): AsyncIterable<Row[]> {
    for await (const batch of body()) {
      if (date && !calendar.order && batch.some((row) => orderShownBy(cell(row, date)))) {
        calendar.order = await settleOrder(file, body(), date)
      }
      yield batch
    }
  }

  yield findings
  yield* layout.read(bodyWithOrder, calendar)
  if (calendar.order) {
    yield [{ kind: 'layout', text: `date order: ${calendar.order === 'dmy' ? 'day' : 'month'} first` }]
  }
}

/** Understands a table and reads it. A header on line 0 is one that the file does not have as a row. */
export async function* readAsTable(
  file: InputFile,
  table: Table,
  options: ReadOptions,
): AsyncIterable<Finding[]> {
  const understanding = understand(await sampleOf(table), options.columns)
  if (understanding instanceof Fault) throw unreadable(file, understanding.cause)
  yield* readTable(file, table, understanding, options)
}
