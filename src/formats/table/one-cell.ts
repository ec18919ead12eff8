import type { Finding } from '../format.js'
import { cell, Fault, folded, isErrorCell, misread, parseNumber, type Column, type Row } from './cells.js'
import { eachRow, type Context } from './details.js'
import type { OneCell } from './layout.js'
import { finishRow } from './many-sides.js'
import { isAside, isNobody, partnersBy } from './names.js'
import type { Entry } from './ranking.js'

/** Ann77, Ann: 77, Ann (77) or Ann=77. */
const NAME_THEN_NUMBER = /^(.*?[^\s:=(])\s*[:=(]?\s*(-?\d+(?:\.\d+)?)\)?$/
const NUMBERED = /^(\d+)(?:st|nd|rd|th)?[.):]? +(.+)$/

export function piecesOf(text: string, separator: string): string[] {
  return text
    .replace(/^\[(.*)\]$/s, '$1')
    .split(new RegExp(separator, 'iu'))
    .map((piece) => piece.trim().replace(/^(['"])(.*)\1$/, '$2'))
    .filter((piece) => !isNobody(piece))
}

/** A name with the number that is written beside it. */
export function nameAndNumber(piece: string): { name: string; score?: number; place?: number } | undefined {
  const [, place, placed] = NUMBERED.exec(piece) ?? []
  if (place !== undefined && placed !== undefined) return { name: placed, place: +place }
  const [, name, score] = NAME_THEN_NUMBER.exec(piece) ?? []
  return name === undefined || score === undefined || !/\p{L}/u.test(name)
    ? undefined
    : { name, score: +score }
}

/** A number for each name: in their order, or each after its name. */
export function numbersFor(names: readonly string[], text: string): (number | undefined)[] | undefined {
  const plain = text
    .replace(/^\[(.*)\]$/s, '$1')
    .split(/\s*(?:[,;+|/:]|(?<=\d) ?[-–])\s*|\s+/)
    .map(parseNumber)
  if (plain.length === names.length && !plain.includes(undefined)) return plain
  const pieces = piecesOf(text, String.raw`[,;+|/\n]`).map(folded)
  const numbers = names.map(folded).map((name) => {
    const after = pieces.flatMap((piece) =>
      piece.startsWith(name) ? (parseNumber(piece.slice(name.length).replace(/[\s:=()]/g, '')) ?? []) : [],
    )
    return after[0]
  })
  return numbers.some((number) => number !== undefined) ? numbers : undefined
}

function entriesIn(
  row: Row,
  { players, separator, scores, places, isInOrder, winner }: OneCell,
): Entry[] | Fault {
  const names = piecesOf(cell(row, players), separator)
  if (names.some(isErrorCell)) return misread(row, players, "holds a spreadsheet's error. Mend the formula.")
  if (scores?.index === players.index) {
    return names.map((piece) => {
      const { name = piece, ...standing } = nameAndNumber(piece) ?? {}
      return { users: [name], ...standing }
    })
  }
  const column: Column | undefined = places ?? scores
  const numbers = isNobody(cell(row, column)) ? [] : numbersFor(names, cell(row, column))
  if (column && !numbers && !winner)
    return misread(row, column, 'does not give a number for each player. List them in the same order.')
  return names.map((name, index) => ({
    users: [name],
    ...(isInOrder
      ? { place: index + 1 }
      : places
        ? { place: numbers?.[index] }
        : { score: numbers?.[index] }),
  }))
}

/** A table with one row for each game, and all its players in one cell. */
export function oneCell(layout: OneCell, context: Context): AsyncIterable<Finding[]> {
  const split = partnersBy(context.partners)
  return eachRow(context, (row) => {
    const entries = entriesIn(row, layout)
    if (entries instanceof Fault) return entries.at(row.line)
    if (
      isAside(
        row,
        entries.map(({ users }) => users),
      )
    )
      return undefined
    const isAmongTeams = entries.every(({ users: [name = ''] }) => split(name, true).length > 1)
    for (const entry of entries) entry.users = entry.users.flatMap((name) => split(name, isAmongTeams))
    return finishRow(entries, row, layout.winner, context)
  })
}
