import { quote } from '../../errors.js'
import { count } from '../../wording.js'
import { unreadable, type Finding, type InputFile } from '../format.js'
import { cell, folded, type Column, type Row } from './cells.js'
import type { Condition } from './layout.js'

const MOST_LISTED = 12

function meets(row: Row, { column, values }: Condition): boolean {
  return values.includes(folded(cell(row, column)))
}

/** A row that could not be split is kept, since nobody knows what it says. */
export function meetsAll(row: Row, conditions: readonly Condition[]): boolean {
  return row.fault !== undefined || conditions.every((condition) => meets(row, condition))
}

/** Leaves out the rows that --only does not ask for, and tells of them afterwards. */
export class RowFilter {
  #kept = 0
  #leftOut = 0
  readonly #seen: { condition: Condition; texts: Set<string>; unmet: Set<string> }[]

  constructor(
    private readonly conditions: readonly Condition[],
    private readonly date: Column | undefined,
  ) {
    this.#seen = conditions.map((condition) => ({
      condition,
      texts: new Set(),
      unmet: new Set(condition.values),
    }))
  }

  async *apply(batches: AsyncIterable<Row[]>): AsyncIterable<Row[]> {
    let [kept, all, day] = [0, 0, '']
    // A date may stand only in its day's first row, which is left out.
    const dated = (row: Row): Row => {
      const { date } = this
      if (!date || date.index >= row.cells.length) return row
      day = cell(row, date) || day
      return cell(row, date) === day ? row : { ...row, cells: row.cells.with(date.index, day) }
    }
    for await (const batch of batches) {
      for (const { condition, texts, unmet } of this.#seen)
        for (const text of batch.map((row) => cell(row, condition.column))) {
          unmet.delete(folded(text))
          if (texts.size <= MOST_LISTED) texts.add(text)
        }
      const rows = batch.map(dated).filter((row) => meetsAll(row, this.conditions))
      ;[kept, all] = [kept + rows.length, all + batch.length]
      yield rows
    }
    ;[this.#kept, this.#leftOut] = [kept, all - kept]
  }

  /** Once all rows have been through. Throws if a value is in none of them, as after a slip of typing. */
  findings(file: InputFile): Finding[] {
    for (const { condition, texts, unmet } of this.#seen) {
      const [value] = unmet
      if (value === undefined) continue
      const found = [...texts].map((text, at) => (at < MOST_LISTED ? quote(text) : '…')).join(', ')
      throw unreadable(
        file,
        `No row has ${quote(value)} in column ${quote(condition.column.header)}. Give --only one of ${found}.`,
      )
    }
    if (this.#kept === 0) throw unreadable(file, 'No row meets every --only at once. Leave one out.')
    return [{ kind: 'note', text: `Left out ${count(this.#leftOut, 'row')} that --only does not ask for.` }]
  }
}
