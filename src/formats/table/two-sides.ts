import { quote } from '../../errors.js'
import type { FileGame, Finding } from '../format.js'
import { cell, isLongId, type Column, type Row } from './cells.js'
import { findCopies } from './copies.js'
import { eachRow, withDetails, type Context } from './details.js'
import type { TwoSides } from './layout.js'
import { isMeeting, meetingReader, type Meeting } from './meeting.js'
import { findMirroring, teamKey } from './mirrors.js'
import { hasNameTwice, vacancyIn } from './names.js'
import { reversed } from './results.js'
import { withSecondLines } from './second-lines.js'
import { asAllPlayed, withKickOffsChecked } from './stand-in-scores.js'
import { hashOf, Tally } from './tally.js'

function tell({ lineUps, verdict: { lead, scores } }: Meeting): string {
  const [first, second] = (lead < 0 ? lineUps.toReversed() : lineUps).map((names) =>
    names.map(quote).join(' & '),
  )
  const score = scores ? ` ${(lead < 0 ? scores.toReversed() : scores).join('–')}` : ''
  return `${first ?? ''} ${lead === 0 ? 'drew with' : 'beat'} ${second ?? ''}${score}`
}

/** Scores that point the other way would be rated so where margins count, so they become metadata. */
function gameOf({ lineUps, verdict: { lead, scores, isExtra }, host }: Meeting, layout: TwoSides): FileGame {
  const placed = lineUps.map((users, side) => ({ users, place: (side === 0 ? lead < 0 : lead > 0) ? 2 : 1 }))
  const game: FileGame = { sides: placed }
  if (scores) {
    const byScores = Math.sign(scores[0] - scores[1])
    const scored = lineUps.map((users, side) => ({ users, score: scores[side] ?? 0 }))
    if (byScores === lead) game.sides = scored
    else if (byScores === 0) game.sides = placed.map((side) => ({ ...side, score: scores[0] }))
    else game.metadata = { scores: [...scores] }
    if (byScores === lead ? isExtra : byScores === 0) game.knownAs = { sides: placed }
  }
  if (host === 'neutral') game.neutral = true
  const isTurned = layout.host ? host === (layout.isGo ? 0 : 1) : layout.isGo
  if (!isTurned) return game
  const listed = game.knownAs?.sides ?? game.sides
  if (layout.host ?? game.knownAs) game.knownAs = { sides: layout.host ? listed : listed.toReversed() }
  if (game.metadata && scores) game.metadata = { scores: scores.toReversed() }
  return { ...game, sides: game.sides.toReversed() }
}

/** Answers whether a row repeats an earlier one under its id, and whether it then agrees with it. */
function repeatsBy(identity: readonly Column[]): (meeting: Meeting, row: Row) => 'new' | 'same' | 'other' {
  const results = new Tally()
  return ({ lineUps, verdict }, row) => {
    const id = identity.map((column) => cell(row, column))
    if (id[0] === '') return 'new'
    const [first = '', second = ''] = lineUps.map(teamKey)
    const key = [...id, ...[first, second].sort()].join('\t')
    const { lead, scores } = first < second ? verdict : reversed(verdict)
    const result = (hashOf([lead, scores].join()) % 2 ** 30) + 1
    const earlier = results.get(key)
    if (earlier === 0) results.set(key, result)
    if (earlier !== 0) return earlier === result ? 'same' : 'other'
    if (!verdict.scores || identity.length > 1 || !isLongId(id[0] ?? '')) return 'new'
    // Under a long id, one of the sides may go by another name.
    const views = [verdict.scores, verdict.scores.toReversed()]
    const seats = [first, second].map((name, side) => [id, name, views[side]].join('\t'))
    const isKnown = seats.some((seat) => results.get(seat) > 0)
    for (const seat of seats) results.set(seat, 1)
    return isKnown ? 'same' : 'new'
  }
}

/** A table with one row for each game, or one for each side's view of it. */
export async function* twoSides(layout: TwoSides, byLines: Context): AsyncIterable<Finding[]> {
  const seats = layout.sides.map(({ players }) => players)
  const names = seats.flat()
  const { rows, read: plain } = withKickOffsChecked(layout, {
    ...byLines,
    rows: () => withSecondLines(byLines.rows(), names, layout.hasSecondLines ?? false),
  })
  const context = { ...byLines, rows }
  const asPlayed = meetingReader(asAllPlayed(layout), context)
  const mirroring = await findMirroring(layout, plain, context)
  const read = mirroring?.read ?? plain
  const repeats = layout.identity && repeatsBy(layout.identity)
  const isCopy = layout.copies && (await findCopies(layout.copies, read, context))
  const REPEAT: Finding = { kind: 'layout', text: '' }

  const findings = eachRow(context, (row) => {
    const meeting = read(row)
    const { line } = row
    if (!isMeeting(meeting)) {
      const kept = meeting?.kind === 'skipped' ? asPlayed(row) : undefined
      if (isMeeting(kept)) context.remarks.add('standIn', line, () => tell(kept))
      return meeting
    }
    if (isCopy?.(meeting, row)) {
      context.remarks.add('repeat', line)
      return REPEAT
    }
    // Both must see every row, or a rematch would be taken for the other side's telling.
    const [repeat, isSecond] = [repeats?.(meeting, row), mirroring?.isSecond(meeting, row)]
    if (repeat === 'other')
      return {
        kind: 'bad',
        line,
        cause: 'An earlier row gives this game another result. Correct one, or give it an id of its own.',
      }
    if (isSecond || repeat === 'same') {
      context.remarks.add('repeat', line)
      return REPEAT
    }
    const { remark } = meeting.verdict
    if (remark) context.remarks.add(remark, line, () => tell(meeting))
    if (layout.sides.some(({ players }) => hasNameTwice(row, players)))
      context.remarks.add('alone', line, () => tell(meeting))
    const vacancy = vacancyIn(row, seats)
    if (vacancy) context.remarks.add('vacant', line, () => quote(vacancy))
    return withDetails(gameOf(meeting, layout), row, context)
  })
  for await (const batch of findings) yield batch.filter((finding) => finding !== REPEAT)
}
