import { count } from '../wording.js'
import { unreadable, type Finding, type InputFile, type ReadOptions } from './format.js'
import { nestedColumns, unpacked } from './records/nested-cells.js'
import { bodyOf } from './table/body.js'
import { Fault, type Column, type Row, type Table } from './table/cells.js'
import { columnsOf, describe } from './table/describe.js'
import { dateText, type Calendar } from './table/details.js'
import { gamesIn, withPieces } from './table/games.js'
import type { Understanding } from './table/layout.js'
import { RowFilter } from './table/only.js'
import { datedByHeadings } from './understanding/date-headings.js'
import { firstPartIn, mayNeedOrder, settleOrder } from './understanding/date-order.js'
import { underHeader } from './understanding/later-headers.js'
import { WhichReading } from './understanding/question.js'
import { without } from './understanding/sheet.js'
import { findSideBySide, stacked } from './understanding/side-by-side.js'
import { study, type Study } from './understanding/study.js'
import { sampleOf } from './understanding/understand.js'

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
    // The date may be one of a cell's pieces.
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
  yield* gamesIn({ ...understanding, split: undefined }, bodyWithOrder, calendar)
  if (filter) yield filter.findings(file)
  if (calendar.order) yield [{ kind: 'layout', text: `date order: ${firstPartIn(calendar.order)} first` }]
}

export interface Studied {
  table: Table
  sample: Row[]
  found: Study
}

/** A table is unpacked, dated or stacked only if it cannot be understood as it stands. */
export async function studied({ path }: InputFile, written: Table, options: ReadOptions): Promise<Studied> {
  async function studyOf(table: Table): Promise<Studied> {
    const sample = await sampleOf(table)
    return { table, sample, found: await study(path, sample, options) }
  }
  const asWritten = await studyOf(written)
  const { sample, found } = asWritten
  const used = 'question' in found ? undefined : columnsOf(found.understanding.games)
  const uses = (columns: readonly Column[]): boolean =>
    without(columns, used ?? columns).length < columns.length

  const nested = nestedColumns(sample)
  if (uses(nested)) return studyOf(unpacked(written, sample, nested))
  const understood = 'understanding' in found ? found.understanding : undefined
  const isUndated =
    understood?.games.shape === 'two sides' && !understood.details.date && !understood.details.dayParts
  const dated = isUndated && datedByHeadings(written, sample, understood.header?.line)
  if (dated) return studyOf(dated)
  const beside = options.columns ? undefined : findSideBySide(sample)
  if (beside instanceof Fault) throw unreadable({ path }, beside.cause)
  // Where other columns hold the game, these are its parts.
  const isOfGames = beside && (!used || beside.games.some(uses))
  const below = isOfGames ? await studyOf(stacked(written, beside)) : undefined
  if (!beside || !below) return asWritten
  if ('understanding' in below.found)
    below.found.understanding.notes.unshift(
      `Each row holds ${count(beside.games.length, 'game')} side by side, and all were read.`,
    )
  return below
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
