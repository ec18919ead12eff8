// Some tables must be reshaped before each row is a game, or a part of one.
import { count } from '../wording.js'
import type { InputFile, ReadOptions } from './format.js'
import { nestedColumns, unpacked } from './records/nested-cells.js'
import { Fault, type Column, type Row, type Table } from './table/cells.js'
import { columnsOf } from './table/describe.js'
import { datedByHeadings } from './understanding/date-headings.js'
import { Doubt } from './understanding/proposal.js'
import { questionOn } from './understanding/question.js'
import { without } from './understanding/sheet.js'
import { findSideBySide, stacked } from './understanding/side-by-side.js'
import { study, type Study } from './understanding/study.js'
import { sampleOf } from './understanding/understand.js'

export interface Studied {
  table: Table
  sample: Row[]
  found: Study
}

/** Whether any of these columns tells of the games. While a table is not understood, any may. */
function uses(found: Study, columns: readonly Column[]): boolean {
  const used = 'question' in found ? columns : columnsOf(found.understanding.games)
  return without(columns, used).length < columns.length
}

function withDates({ table, sample, found }: Studied): Table | undefined {
  if ('question' in found) return undefined
  const { games, details, header } = found.understanding
  const isUndated = games.shape === 'two sides' && !details.date && !details.dayParts
  return isUndated ? datedByHeadings(table, sample, header?.line) : undefined
}

/** A table is unpacked, dated or stacked only if it cannot be understood as it stands. */
export async function studyTable(file: InputFile, written: Table, options: ReadOptions): Promise<Studied> {
  async function studyOf(table: Table): Promise<Studied> {
    const sample = await sampleOf(table)
    return { table, sample, found: await study(file.path, sample, options) }
  }
  const asWritten = await studyOf(written)
  const { sample, found } = asWritten
  const nested = nestedColumns(sample)
  const reshaped = uses(found, nested) ? unpacked(written, sample, nested) : withDates(asWritten)
  if (reshaped) return studyOf(reshaped)

  const beside = options.columns ? undefined : findSideBySide(sample)
  // Where other columns hold the game, these are its parts.
  if (!beside || !uses(found, beside.games.flat())) return asWritten
  const table = stacked(written, beside)
  if (table instanceof Fault) {
    const start = { at: sample.indexOf(beside.header), isHeader: true }
    const question = await questionOn(file, sample, options, { doubt: new Doubt(table.cause, []), start })
    return { ...asWritten, found: { question, isNear: true, hasStart: true } }
  }
  const below = await studyOf(table)
  const note = `Each row holds ${count(beside.games.length, 'game')} side by side, and all were read.`
  if ('understanding' in below.found) below.found.understanding.notes.unshift(note)
  return below
}
