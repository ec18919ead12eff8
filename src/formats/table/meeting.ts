import type { Finding } from '../format.js'
import { Fault, type Row } from './cells.js'
import { isLowWins, type Context } from './details.js'
import type { TwoSides } from './layout.js'
import { isAside, missingPlayer } from './names.js'
import { verdictReader, type Verdict } from './outcome.js'
import { DRAW, isBye, parseVerdict } from './results.js'
import { sittingReader, type Sitting } from './sitting.js'

/** A row's two sides, in the order of its columns, and how their game ended. */
export interface Meeting extends Sitting {
  verdict: Verdict
}

/** Undefined for a row that was never meant as a game. */
export type MeetingReader = (row: Row) => Meeting | Finding | undefined

export function isMeeting(read: Meeting | Finding | undefined): read is Meeting {
  return read !== undefined && 'verdict' in read
}

export function meetingReader(layout: TwoSides, context: Context): MeetingReader {
  const readSitting = sittingReader(layout, context.partners)
  const readVerdict = verdictReader(layout)
  const named = layout.sides[0].players.length === 0 ? 1 : 0
  return (row) => {
    const { line } = row
    const sitting = readSitting(row)
    if (sitting instanceof Fault) return sitting.at(line)
    const { lineUps } = sitting
    if (isAside(row, named ? lineUps.slice(named) : lineUps)) return undefined
    if (lineUps.some((names) => names.some(isBye))) return { kind: 'skipped', line, reason: 'byes' }
    // Some programs pair whoever has a bye with themselves.
    const isSelfPaired = lineUps[0]?.[0] !== undefined && lineUps[0][0] === lineUps[1]?.[0]
    if (isSelfPaired && row.cells.some((text) => /\bbye\b/i.test(text)))
      return { kind: 'skipped', line, reason: 'byes' }
    // Winner and loser are both "draw", and so who drew is not told.
    if (lineUps.every(([name = '']) => parseVerdict(name.toLowerCase()) === DRAW && name.length > 2))
      return { kind: 'skipped', line, reason: 'unnamed players' }
    const verdict = readVerdict(row, sitting, isLowWins(row, context))
    if (typeof verdict === 'string') return { kind: 'skipped', line, reason: verdict }
    const empty = layout.sides.filter((_, side) => lineUps[side]?.length === 0)
    // Sums under the scores need no label.
    if (empty.length + named === 2 && row.isLast) return undefined
    if (verdict instanceof Fault) return verdict.at(line)
    if (empty.length === 2 && (verdict.lead === 0 || layout.family === 'outcome') && !verdict.scores)
      return { kind: 'skipped', line, reason: 'unnamed players' }
    // A formula makes a draw of two empty scores.
    if (
      empty[0] &&
      verdict.lead === 0 &&
      !verdict.scores &&
      layout.clues.some(({ kind }) => kind === 'scores')
    )
      return { kind: 'skipped', line, reason: 'not yet played' }
    // Someone who is named the winner against nobody had a bye.
    const isUnopposed = !verdict.scores && verdict.lead !== 0 && lineUps[verdict.lead > 0 ? 0 : 1]?.length
    if (empty[0] && isUnopposed && layout.clues.some(({ kind }) => kind === 'winner'))
      return { kind: 'skipped', line, reason: 'byes' }
    return empty[0] ? missingPlayer(row, empty[0].players) : { ...sitting, verdict }
  }
}
