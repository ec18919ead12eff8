import { unreadable, type Finding, type InputFile, type ReadOptions } from './format.js'
import { nestedColumns, unpacked } from './records/nested-cells.js'
import { bodyOf } from './table/body.js'
import type { Row, Table } from './table/cells.js'
import { columnsOf, describe } from './table/describe.js'
import { dateText, type Calendar } from './table/details.js'
import { gamesIn } from './table/games.js'
import type { Understanding } from './table/layout.js'
import { RowFilter } from './table/only.js'
import { firstPartIn, mayNeedOrder, settleOrder } from './understanding/date-order.js'
import { WhichReading } from './understanding/question.js'
import { without } from './understanding/sheet.js'
import { study, type Study } from './understanding/study.js'
import { sampleOf } from './understanding/understand.js'

export async function* readTable(
  file: InputFile,
  table: Table,
  understanding: Understanding,
  options: ReadOptions,
): AsyncIterable<Finding[]> {
  const { details, header, notes, only } = understanding
  const filter = only && new RowFilter(only)
  const body = (): AsyncIterable<Row[]> => {
    const rows = bodyOf(table, understanding, options)
    return filter?.apply(rows) ?? rows
  }
  const calendar: Calendar = { order: options.dateOrder, from1904: table.serialsFrom1904 ?? false }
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

/** Cells that hold whole records are unpacked only if the table cannot be understood without them. */
async function studied(
  { path }: InputFile,
  table: Table,
  options: ReadOptions,
): Promise<{ table: Table; found: Study }> {
  const sample = await sampleOf(table)
  const found = await study(path, sample, options)
  const nested = nestedColumns(sample)
  const used = 'question' in found ? nested : columnsOf(found.understanding.games)
  if (without(nested, used).length === nested.length) return { table, found }
  const wider = unpacked(table, sample, nested)
  return { table: wider, found: await study(path, await sampleOf(wider), options) }
}

/** Understands a table and reads it. A header on line 0 is one that the file does not have as a row. */
export async function* readAsTable(
  file: InputFile,
  written: Table,
  options: ReadOptions,
): AsyncIterable<Finding[]> {
  const { table, found } = await studied(file, written, options)
  if ('question' in found)
    throw found.hasStart ? new WhichReading(found.question) : unreadable(file, found.question.cause)
  yield* readTable(file, table, found.understanding, options)
}
