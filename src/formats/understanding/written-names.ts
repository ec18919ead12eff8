import { distinct } from '../../collections.js'
import { mapWithPauses } from '../../work/pace.js'
import { cell, folded, SEED, type Column, type Row } from '../table/cells.js'
import { wordsIn } from './vocabulary.js'

const FIRST_NAME = /(?:first|given|fore)[ _.-]?name|vorname|pr[eé]nom|voornaam|fname/i
const LAST_NAME = /(?:last|family|sur)[ _.-]?name|nachname|nom\b|achternaam|lname/i

/** Makes one column of winnerFirstName and winnerLastName. A single such pair is a row's one player, and stays. */
function joined(columns: readonly Column[]): Column[] {
  const ownerBy = (part: RegExp, { header }: Column): string | undefined =>
    part.test(header) ? wordsIn(header.replace(part, ' ')).join() : undefined
  const spare = columns.filter((column) => ownerBy(FIRST_NAME, column) === undefined)
  const surnames = new Map<Column, number>()
  for (const column of columns) {
    const owner = ownerBy(FIRST_NAME, column)
    const at = owner === undefined ? -1 : spare.findIndex((other) => ownerBy(LAST_NAME, other) === owner)
    for (const { index } of at < 0 ? [] : spare.splice(at, 1)) surnames.set(column, index)
  }
  return columns.map((column) => {
    const surname = surnames.get(column)
    return surname === undefined || surnames.size < 2
      ? column
      : { ...column, header: column.header.replace(FIRST_NAME, 'Name'), surname }
  })
}

/** "Otters (2)" may be a second team, so a number is a seed only where it changes and takes many values. */
async function seeded(columns: readonly Column[], rows: readonly Row[]): Promise<Column[]> {
  const bare = (text: string): string => text.replace(SEED, '')
  const namesIn = (column: Column): string[] =>
    distinct(rows.map((row) => folded(cell(row, column).slice(0, 100))))
  const hasSeeds = await mapWithPauses(columns, (column) =>
    rows.some((row) => SEED.test(cell(row, column).slice(0, 100).replace(/\s+/g, ' '))),
  )
  const marked = columns.filter((_, at) => hasSeeds[at])
  const names = distinct(marked.flatMap(namesIn))
  const seeds = distinct(names.flatMap((name) => SEED.exec(name)?.[0].trim() ?? []))
  const isBorneOut = seeds.length > 3 && distinct(names.map(bare)).length < names.length - 1
  return columns.map((column) =>
    isBorneOut && marked.includes(column) ? { ...column, isSeeded: true } : column,
  )
}

/** Marks the columns whose cells are only part of a name, or more than one. */
export function withWrittenNames(columns: readonly Column[], rows: readonly Row[]): Promise<Column[]> {
  return seeded(joined(columns), rows)
}
