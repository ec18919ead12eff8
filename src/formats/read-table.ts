import { unreadable, type Finding, type InputFile, type ReadOptions } from './format.js'
import { studyTable } from './study-table.js'
import { bodyOf } from './table/body.js'
import type { Row, Table } from './table/cells.js'
import { describe } from './table/describe.js'
import { dateText, type Calendar } from './table/details.js'
import { gamesIn, withPieces } from './table/games.js'
import type { Understanding } from './table/layout.js'
import { RowFilter } from './table/only.js'
import { firstPartIn, mayNeedOrder, settleOrder } from './understanding/date-order.js'
import { underHeader } from './understanding/later-headers.js'
import { WhichReading } from './understanding/question.js'

export async function* readTable(
  file: InputFile,
  table: Table,
  understanding: Understanding,
  options: ReadOptions,
): AsyncIterable<Finding[]> {
  const { details, header, notes, only, split } = understanding
  const filter = only && new RowFilter(only, details.date)
  const widen = split && withPieces(split)
  async function* body(): AsyncIterable<Row[]> {
    const rows = bodyOf(table, understanding, underHeader(header), options)
    for await (const batch of filter?.apply(rows) ?? rows) yield widen ? batch.map(widen) : batch
  }
  const calendar: Calendar = {
    order: options.dateOrder ?? understanding.dateOrder,
    from1904: table.serialsFrom1904 ?? false,
  }
  let isSettled = !details.date || calendar.order !== undefined
  /** Most files need no order, so the whole file is searched for it only once a date does. */
  async function* bodyWithOrder(): AsyncIterable<Row[]> {
    for await (const batch of body()) {
      if (!isSettled && batch.some((row) => mayNeedOrder(dateText(row, details)))) {
        calendar.order = await settleOrder(file.path, body(), details)
        isSettled = true
      }
      yield batch
    }
  }

  yield [
    ...describe(understanding).map((text): Finding => ({ kind: 'layout', text })),
    ...[...(header ? [] : ['It has no header, so its first row was read like the others.']), ...notes].map(
      (text): Finding => ({ kind: 'note', text }),
    ),
  ]
  yield* gamesIn(understanding, bodyWithOrder, calendar)
  if (filter) yield filter.findings(file)
  if (calendar.order) yield [{ kind: 'layout', text: `date order: ${firstPartIn(calendar.order)} first` }]
}

/** Understands a table and reads it. A header on line 0 is one that the file does not have as a row. */
export async function* readAsTable(
  file: InputFile,
  written: Table,
  options: ReadOptions,
): AsyncIterable<Finding[]> {
  const { table, found } = await studyTable(file, written, options)
  if ('question' in found)
    throw found.hasStart ? new WhichReading(found.question) : unreadable(file, found.question.cause)
  yield* readTable(file, table, found.understanding, options)
}
