import { groupBy } from '../../collections.js'
import type { Finding } from '../format.js'
import { cell, Fault, folded, isBlank, misread, type Column, type Row } from './cells.js'
import { parseWon } from './clues.js'
import { eachRow, isLowWins, withDetails, type Context } from './details.js'
import type { ManySides } from './layout.js'
import { isAside, isTotal, lineUpsIn, partnersBy } from './names.js'
import { didNotStart, markWinners, rank, standingIn, type Entry } from './ranking.js'

const NO_PLAYER = 'is none of the players. Correct it, or leave it empty.'

/** Ranks the entries of a row, with the winner that it may name. */
export function finishRow(entries: Entry[], row: Row, winner: Column | undefined, context: Context): Finding {
  const isKnown = markWinners(entries, cell(row, winner))
  if (winner && !isKnown && entries.length > 1) return misread(row, winner, NO_PLAYER).at(row.line)
  if (winner && entries.length > 1 && entries.every(({ won, score }) => won && score === undefined))
    return { kind: 'skipped', line: row.line, reason: 'cooperative plays' }
  const isDrawn = winner && /\p{L}/u.test(cell(row, winner)) && parseWon(cell(row, winner)) === 0
  if (isDrawn && entries.every(({ score, place, won }) => (score ?? place ?? won) === undefined))
    for (const entry of entries) entry.place = 1
  return withDetails(rank(entries, row.line, isLowWins(row, context), context.remarks), row, context)
}

function finishTeams(entries: Entry[], row: Row, winners: readonly Column[], context: Context): Finding {
  const players = entries.flatMap(({ users }) => users)
  const named = winners.filter((column) => !isBlank(cell(row, column)))
  const stranger = named.find((column) => !players.map(folded).includes(folded(cell(row, column))))
  if (stranger) return misread(row, stranger, NO_PLAYER).at(row.line)
  const hasWon = (player: string): boolean =>
    named.some((column) => folded(cell(row, column)) === folded(player))
  const teams = [...groupBy(players, hasWon)].map(([won, users]) => ({ users, won }))
  return finishRow(teams, row, undefined, context)
}

/** Each person's column holds the side that they were on, and the winner's that of the side that won. */
function bySides(row: Row, { seats, winner }: ManySides, context: Context): Finding {
  const playing = seats.filter(({ side }) => !isBlank(cell(row, side)) && cell(row, side) !== '0')
  const entries = [...groupBy(playing, ({ side }) => folded(cell(row, side)))].map(([side, mates]) => ({
    users: mates.map(({ name = '' }) => name),
    won: side === folded(cell(row, winner)),
  }))
  return finishRow(entries, row, entries.some(({ won }) => won) ? undefined : winner, context)
}

/** A table with one row for each game, and columns for each seat or for each person. */
export function manySides(layout: ManySides, context: Context): AsyncIterable<Finding[]> {
  const { seats, isInOrder, winner, winningTeam } = layout
  if (seats[0]?.side) return eachRow(context, (row) => bySides(row, layout, context))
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
    const isUnscored =
      isByPerson && seats.every((seat) => cell(row, seat.place ?? seat.score ?? seat.won) === '')
    const everyone = isUnscored ? seats.map(({ name = '' }): Entry => ({ users: [name] })) : []
    if (markWinners(everyone, cell(row, winner)) && everyone.some(({ won }) => won)) {
      if (!layout.isUsuallyFull) return { kind: 'skipped', line: row.line, reason: 'unnamed players' }
      context.remarks.add('unscored', row.line)
      entries.push(...everyone)
    }
    if (entries.length === 0 && row.isLast) return undefined
    return winningTeam
      ? finishTeams(entries, row, winningTeam, context)
      : finishRow(entries, row, winner, context)
  })
}
