import type { Finding } from '../format.js'
import { cell, Fault, folded, isErrorCell, keyOf, misread, type Column, type Row } from './cells.js'
import type { Partners } from './layout.js'

const NOBODY = /^(?:|[-–—?]+|N\/A|n\/a|NaN|nan|NULL|null|\\N|TB[ADC])$/
/** These are nobody as a partner, though a side may be called so. */
const NO_PARTNER = /^(?:NA|None|none|0|x|X)$/
const VACANT = /^(?:VOID|EMPTY|VACANT|NOBODY|NONE)$/
const TOTAL =
  /^(?:(?:grand |sub-?)?totals?|totale?s?|totaux|totaal|totalt|sammanlagt|i alt|összesen|ukupno|schnitt|durchschnitt|moyenne|promedio|gemiddelde?|snitt|keskiarvo|średnia|среднее|平均|평균|totais|sum|summe|summa|suma|soma|somme|gesamt|insgesamt|razem|celkem|yhteensä|toplam|average|averages|avg|mean|итого|всего|合計|合计|总计|計|합계)(?: \p{L}+)?\s*:?$/iu

export function isNobody(text: string): boolean {
  return NOBODY.test(text)
}

export function isTotal(text: string): boolean {
  return text.length < 30 && TOTAL.test(text)
}

/** A cell's name, or an empty text where it holds nobody. */
export function nameIn(row: Row, column: Column): string | Fault {
  const text = cell(row, column)
  const [start = ''] = text
  if (start > '9' && !'?ENnT\\–—'.includes(start)) return text
  if (isErrorCell(text))
    return misread(row, column, "is a spreadsheet's error, and not a player. Mend the formula.")
  if (/^\d[.,]\d+E\+\d\d$/.test(text))
    return misread(row, column, 'is an id that has lost digits. Format the column as text and save it again.')
  // A program that holds ids as floating-point numbers writes 1234 as 1234.0.
  return isNobody(text) ? '' : text.replace(/^(\d+)\.0+$/, '$1')
}

export type Splitter = (name: string, isAmongTeams: boolean) => string[]

/** Splits a cell if the other side is a team as well, or if it holds someone who is known to be a player. */
export function partnersBy(partners: Partners | undefined): Splitter {
  if (!partners) return (name) => [name]
  const separator = new RegExp(partners.separator, 'iu')
  const known = partners.known && new Set(partners.known)
  return (name, isAmongTeams) => {
    const pieces = name.split(separator).map((piece) => piece.trim())
    const isTeam =
      !known || isAmongTeams || pieces.includes('') || pieces.some((piece) => known.has(folded(piece)))
    return pieces.length > 1 && isTeam && pieces.some(Boolean)
      ? pieces.filter((piece) => !isNobody(piece))
      : [name]
  }
}

/** A word for an empty seat in a side of several, which its capitals set apart from the row's names. */
export function vacancyIn(row: Row, sides: readonly (readonly Column[])[]): string | undefined {
  if (sides.some(({ length }) => length < 2)) return undefined
  const names = sides.flat().map((column) => cell(row, column))
  const word = names.find((name) => VACANT.test(name))
  return word && names.every((name) => name === word || name === '' || /\p{Ll}/u.test(name))
    ? word
    : undefined
}

/** The players of each side of a row. */
export function lineUpsIn(
  row: Row,
  sides: readonly (readonly Column[])[],
  split: Splitter,
): string[][] | Fault {
  const lineUps: string[][] = []
  const vacancy = vacancyIn(row, sides)
  for (const columns of sides) {
    const names: string[] = []
    for (const column of columns) {
      const name = nameIn(row, column)
      if (name instanceof Fault) return name
      // Someone who plays alone may be written in both of a side's columns.
      if (
        name !== '' &&
        name !== vacancy &&
        !(names.length > 0 && (NO_PARTNER.test(name) || names.includes(name)))
      )
        names.push(name)
    }
    lineUps.push(names)
  }
  const isAmongTeams = lineUps.every(([name]) => name === undefined || split(name, true).length > 1)
  return lineUps.map((names) => (names.length === 1 ? split(names[0] ?? '', isAmongTeams) : names))
}

export function hasNameTwice(row: Row, columns: readonly Column[]): boolean {
  if (columns.length < 2) return false
  const names = columns
    .map((column) => cell(row, column))
    .filter((name) => !isNobody(name) && !NO_PARTNER.test(name))
  return new Set(names).size < names.length
}

/** A row of totals, a heading or a footnote: a row that has no players and was never meant as a game. */
export function isAside(row: Row, lineUps: readonly (readonly string[])[]): boolean {
  const names = lineUps.flat()
  if (names.length > 1 && !names.every(isTotal)) return false
  const filled = row.cells.map((text) => text.trim()).filter((text) => !isNobody(text))
  return filled.some(isTotal) || (names.length === 0 && filled.length <= 1)
}

export function missingPlayer(row: Row, columns: readonly Column[]): Finding {
  const { line } = row
  const marks = columns.map((column) => cell(row, column))
  if (marks.includes('-')) return { kind: 'skipped', line, reason: 'byes' }
  if (marks.some((mark) => mark !== '')) return { kind: 'skipped', line, reason: 'unnamed players' }
  return { kind: 'bad', line, cause: 'A side has no player. Fill in the name, or write BYE for a bye.' }
}

/** The sides that a cell such as "Ann" or "Ann & Bob" names, each by all that it is called. */
export function sidesNamedBy(text: string, sides: readonly (readonly string[])[]): number[] {
  const wanted = folded(text).replace(/^(\d+)\.0+$/, '$1')
  const called = sides.map((names) => names.map((name) => folded(name).replace(/^(\d+)\.0+$/, '$1')))
  const holding = (name: string): number[] =>
    called.flatMap((names, side) => (names.includes(name) ? side : []))
  const whole = holding(wanted)
  if (whole.length > 0 || wanted === '') return whole
  const pieces = wanted.split(/ ?(?:[&/+,;|]| and | - ) ?/).map((name) => (name ? holding(name) : []))
  return pieces.every((found) => found.length > 0) ? [...new Set(pieces.flat())] : []
}

/** The sides that have all of these words in a name, as Ann Lee has "Lee", with or without accents. */
export function sidesCalled(text: string, sides: readonly (readonly string[])[], shortest = 3): number[] {
  const wordsOf = (name: string): string[] =>
    name
      .split(/[\s,]+/)
      .map(keyOf)
      .filter(Boolean)
  const wanted = wordsOf(text)
  const isCalled = (name: string): boolean => wanted.every((word) => wordsOf(name).includes(word))
  return wanted.join('').length < shortest
    ? []
    : sides.flatMap((names, side) => (names.some(isCalled) ? side : []))
}
