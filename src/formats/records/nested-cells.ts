// A program that saves nested records as CSV writes their inner parts into single cells, as JSON or as Python prints them.
import { chunksOf } from '../../collections.js'
import { quote } from '../../errors.js'
import type { Column, Row, Table } from '../table/cells.js'
import { MOST_COLUMNS } from '../understanding/sheet.js'
import { Flattener } from './flatten.js'
import { parsed } from './json-branches.js'
import { NameKeys } from './name-keys.js'
import { isNested, type Fields } from './values.js'

const MOST_UNPACKED = 20
const ROWS_PER_STEP = 500
const RECORD = /^\s*(?:\[\s*)?\{\s*['"]/
/** A text that is never closed matches too, or each quotation mark within it would start another search. */
const PYTHON = /'((?:[^'\\]|\\.)*)'?|"(?:[^"\\]|\\.)*"?|\b(?:True|False|None|nan)\b/gs
const WORDS: Record<string, string> = { True: 'true', False: 'false', None: 'null', nan: 'null' }

function asJson(python: string): string {
  return python.replace(PYTHON, (token, quoted: string | undefined) =>
    quoted === undefined
      ? (WORDS[token] ?? token)
      : `"${quoted.replace(/\\.|"/gs, (sign) => (sign === '"' ? '\\"' : sign === "\\'" ? "'" : sign))}"`,
  )
}

function recordIn(text = ''): unknown {
  return RECORD.test(text) ? (parsed(text) ?? parsed(asJson(text))) : undefined
}

/** The columns whose cells mostly hold a record or a list of them, each under the last plain text above the first. */
export function nestedColumns(sample: readonly Row[]): Column[] {
  const firsts = new Map<number, number>()
  for (const [row, { cells }] of sample.entries())
    for (const [index, text] of cells.slice(0, MOST_COLUMNS).entries())
      if (firsts.size < MOST_UNPACKED && !firsts.has(index) && RECORD.test(text)) firsts.set(index, row)
  return [...firsts].flatMap(([index, first]) => {
    const texts = sample.map(({ cells }) => cells[index]?.trim() ?? '')
    const below = texts.slice(first).filter((text) => text.length > 4)
    const header = texts
      .slice(0, first)
      .findLast((text) => /\p{L}/u.test(text) && !/^(?:None|null|nan)$/i.test(text))
    const isNestedMostly = below.filter((text) => isNested(recordIn(text))).length > below.length / 2
    return header !== undefined && isNestedMostly ? { index, header } : []
  })
}

/** Empties those columns, and adds one at the end for each field that they have in the sample, such as result.home. */
export function unpacked(table: Table, sample: readonly Row[], columns: readonly Column[]): Table {
  const recordOf = ({ cells }: Row): Fields =>
    Object.fromEntries(columns.map(({ index, header }) => [header, recordIn(cells[index]) ?? null]))
  const records = sample.map(recordOf)
  const nameKeys = new NameKeys()
  for (const record of records) nameKeys.add(record)
  const flattener = new Flattener(nameKeys.paths(), [])
  for (const record of records) flattener.learn(record)
  flattener.settle()

  const width = Math.min(MOST_COLUMNS, Math.max(...sample.map(({ cells }) => cells.length)))
  const emptied = new Set(columns.map(({ index }) => index))
  function widened(row: Row): Row {
    const isHeader = columns.every(({ index, header }) => row.cells[index]?.trim() === header)
    const own = Array.from({ length: width }, (_, index) =>
      emptied.has(index) ? '' : (row.cells[index] ?? ''),
    )
    const record = isHeader ? undefined : recordOf(row)
    const broken =
      record && columns.find(({ index, header }) => RECORD.test(row.cells[index] ?? '') && !record[header])
    const fault = broken && `The record in column ${quote(broken.header)} cannot be read. Write it as JSON.`
    return {
      ...(fault && { fault }),
      ...row,
      cells: [...own, ...(record ? flattener.cellsOf(record) : flattener.headers)],
    }
  }
  return {
    ...table,
    async *rows() {
      for await (const batch of table.rows())
        for (const rows of chunksOf(batch, ROWS_PER_STEP)) yield rows.map(widened)
    },
  }
}
