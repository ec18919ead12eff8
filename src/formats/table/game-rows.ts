import type { FileGame, Finding } from '../format.js'
import { cell, described, Fault, filledIn, type Column, type Row } from './cells.js'
import type { Claim } from './columns.js'
import { findDetails, type Calendar } from './details.js'
import type { Layout } from './layout.js'
import { findOutcomes } from './outcomes.js'
import { isGoResult } from './result-column.js'
import { isBye, type Outcome } from './results.js'
import type { Sides } from './sides.js'

function usersIn(row: Row, columns: readonly Column[]): string[] {
  return columns
    .map((column) => cell(row, column))
    .filter((name) => name !== '' && name !== '-' && name !== '?')
}

function sidesWith(first: string[], second: string[], { lead, scores }: Outcome): FileGame['sides'] {
  return [first, second].map((users, side) =>
    scores
      ? { users, score: scores[side === 0 ? 0 : 1] }
      : { users, place: (side === 0 ? lead < 0 : lead > 0) ? 2 : 1 },
  )
}

/** A table with one row for each game. */
export function gameRows(claims: readonly Claim[], sides: Sides, sample: readonly Row[]): Layout | Fault {
  const outcomes = findOutcomes(claims, sides, sample)
  if (!outcomes) return new Fault('Found the players, but no column with a result or scores.')
  const details = findDetails(claims, sample, true)
  const isGo =
    sides.family === 'colour' && outcomes.results.some((column) => filledIn(sample, column).some(isGoResult))

  const findingOf = (row: Row, calendar: Calendar): Finding => {
    const { line } = row
    if (row.fault) return { kind: 'bad', line, cause: row.fault }
    const [first, second] = [usersIn(row, sides.columns[0]), usersIn(row, sides.columns[1])]
    if (first.some(isBye) || second.some(isBye)) return { kind: 'skipped', line, reason: 'byes' }
    const outcome = outcomes.read(row)
    if (typeof outcome === 'string') return { kind: 'skipped', line, reason: outcome }
    if (outcome instanceof Fault) return outcome.at(line)
    if (first.length === 0 || second.length === 0) {
      const marks = sides.columns[first.length === 0 ? 0 : 1].map((column) => cell(row, column))
      if (marks.includes('-')) return { kind: 'skipped', line, reason: 'byes' }
      if (marks.includes('?')) return { kind: 'skipped', line, reason: 'unnamed players' }
      return { kind: 'bad', line, cause: 'A side has no player. Fill in the name, or write BYE for a bye.' }
    }
    const game: FileGame = { sides: sidesWith(first, second, outcome) }
    if (isGo) game.sides.reverse()
    return details.addTo(game, row, calendar)?.at(line) ?? { kind: 'game', line, game }
  }

  return {
    date: details.date,
    findings: [
      ...described(
        sides.family === 'outcome' ? 'first side, the winner' : 'first side',
        sides.columns[isGo ? 1 : 0],
      ),
      ...described('second side', sides.columns[isGo ? 0 : 1]),
      ...outcomes.findings,
      ...details.findings,
    ],
    async *read(rows, calendar): AsyncIterable<Finding[]> {
      for await (const batch of rows()) yield batch.map((row) => findingOf(row, calendar))
    },
  }
}
