import type { Finding } from '../format.js'
import { cell, Fault, isBlank, misread, type Column, type Row } from './cells.js'
import { parseWon } from './clues.js'
import { eachRow, isLowWins, withDetails, type Context } from './details.js'
import type { ManySides } from './layout.js'
import { isAside, isTotal, lineUpsIn, partnersBy } from './names.js'
import { didNotStart, markWinners, rank, standingIn, type Entry } from './ranking.js'

/** Ranks the entries of a row, with the winner that it may name. */
export function finishRow(entries: Entry[], row: Row, winner: Column | undefined, context: Context): Finding {
  const isKnown = markWinners(entries, cell(row, winner))
  if (winner && !isKnown && entries.length > 1)
    return misread(row, winner, 'is none of the players. Correct it, or leave it empty.').at(row.line)
  if (winner && entries.length > 1 && entries.every(({ won, score }) => won && score === undefined))
    return { kind: 'skipped', line: row.line, reason: 'cooperative plays' }
  const isDrawn = winner && /\p{L}/u.test(cell(row, winner)) && parseWon(cell(row, winner)) === 0
  if (isDrawn && entries.every(({ score, place, won }) => (score ?? place ?? won) === undefined))
    for (const entry of entries) entry.place = 1
  return withDetails(rank(entries, row.line, isLowWins(row, context), context.remarks), row, context)
}

/** A table with one row for each game, and columns for each seat or for each person. */
export function manySides(
  { seats, isInOrder, winner }: ManySides,
  context: Context,
): AsyncIterable<Finding[]> {
  const split = partnersBy(context.partners)
  const columns = seats.map(({ players }) => players)
  return eachRow(context, (row) => {
    const lineUps = lineUpsIn(row, columns, split)
    if (lineUps instanceof Fault) return lineUps.at(row.line)
    const isByPerson = seats.some(({ name }) => name !== undefined)
    if (isByPerson ? row.cells.some((text) => isTotal(text.trim())) : isAside(row, lineUps)) return undefined

    const entries: Entry[] = []
    for (const [index, seat] of seats.entries()) {
      const written = cell(row, seat.place ?? seat.score ?? seat.won)
      const users =
        seat.name === undefined
          ? (lineUps[index] ?? [])
          : isBlank(written) || /^x$/i.test(written)
            ? []
            : [seat.name]
      if (users.length === 0 || didNotStart(written)) continue
      const standing = isInOrder ? { place: entries.length + 1 } : standingIn(row, seat)
      if (standing instanceof Fault) return standing.at(row.line)
      entries.push({ users, ...standing, won: seat.won && parseWon(cell(row, seat.won)) === 1 })
    }
    if (entries.length === 0 && row.isLast) return undefined
    return finishRow(entries, row, winner, context)
  })
}
