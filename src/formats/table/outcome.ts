import type { SkipReason } from '../format.js'
import { cell, Fault, folded, isBlank, parseFlag, parseNumber, type Row } from './cells.js'
import { clueReader, type ClueReader } from './clues.js'
import type { Clue, TwoSides, Veto } from './layout.js'
import type { Topic } from './remarks.js'
import {
  DRAW,
  isOutcome,
  isToken,
  isVoid,
  parseVerdict,
  reasonToSkip,
  tellsOfForfeit,
  tellsOfNoPlay,
  tellsOfStoppage,
  WIN,
  type Outcome,
  type Reading,
} from './results.js'
import type { Sitting } from './sitting.js'

/** What all the clues of a row come to. The scores are those that were written, and need not agree with the lead. */
export interface Verdict extends Outcome {
  remark?: Topic | undefined
  isExtra?: boolean | undefined
}

interface Heard<Value = Outcome> {
  clue: Clue
  reading: Value
}

const IN_COLUMNS = new Set<Clue['kind']>(['scores', 'sets', 'set scores', 'periods'])

function statedBy(layout: TwoSides, heard: readonly Heard[], scores: Outcome | undefined): Outcome[] {
  const isLevel = scores?.lead === 0
  // "Not won" beside level scores is a draw, also where a further column makes "Loss" of it.
  const isNotWon = ({ clue, reading }: Heard): boolean => !!clue.isYesOrNo && isLevel && reading.lead < 0
  const isDrawn = heard.some(isNotWon)
  const said = heard
    .filter(
      ({ clue, reading }) => reading.isStated && !(isDrawn && clue.kind === 'result' && reading.lead < 0),
    )
    .filter((each) => !isNotWon(each))
    .filter(({ clue, reading }) => !(clue.kind === 'flags' && reading.lead === 0 && scores))
    .map(({ reading }) => reading)
  if (layout.family !== 'outcome') return said
  const isHalved = scores?.scores?.every((score) => score === 0.5)
  return [said.some(({ lead }) => lead === 0) || isHalved || (isLevel && layout.allowsTies) ? DRAW : WIN]
}

/** A stated winner stands over a shoot-out, and that over the scores. */
function weigh(layout: TwoSides, all: readonly Heard[], lowWins: boolean): Verdict | undefined {
  const heard = all.filter(({ clue }) => clue.kind !== 'shoot-out')
  const counted = heard.filter(({ reading }) => reading.scores)
  const best = counted.find(({ clue }) => IN_COLUMNS.has(clue.kind) && !clue.isExtra) ?? counted[0]
  const [first, ...others] = statedBy(layout, heard, best?.reading)
  if (!best)
    return (
      first && {
        lead: first.lead,
        remark: others.some(({ lead }) => lead !== first.lead) ? 'disputed' : undefined,
      }
    )

  const { scores, lead } = best.reading
  const { isExtra } = best.clue
  const shootOut = all.find(({ clue, reading }) => clue.kind === 'shoot-out' && reading.lead !== 0)
  const decider =
    lead === 0 ? (shootOut?.reading ?? counted.find(({ reading }) => reading.byShootOut)?.reading) : undefined
  // A result of "draw" beside a shoot-out speaks of the game before it.
  if (decider && !first?.lead)
    return { lead: decider.lead, scores, remark: shootOut?.clue.isExtraTime ? 'extraTime' : 'shootOut' }
  if (best.reading.byShootOut && !first?.lead) return { lead, scores, remark: 'shootOut' }
  if (!first) return { lead: lowWins ? 0 - lead : lead, scores }

  if (first.lead === (decider?.lead ?? lead))
    return { lead: first.lead, scores, isExtra, remark: lead === 0 && layout.allowsTies ? 'tie' : undefined }
  const agreeing = counted.find(({ reading }) => reading.lead === first.lead)
  if (best.clue.isUnordered) return { lead: first.lead, scores: agreeing?.reading.scores }
  return { lead: first.lead, scores, remark: 'overruled' }
}

function isFixture(
  { family }: TwoSides,
  all: readonly Heard<Reading>[],
  verdict: Verdict | undefined,
): boolean {
  if (all.some(({ reading }) => reading instanceof Fault)) return false
  if (family === 'outcome') return !verdict?.scores?.some(Boolean)
  const told = all.filter(({ reading }) => isOutcome(reading))
  return (
    told.every(({ clue }) => clue.isYesOrNo) && verdict?.lead === (told[0]?.clue.view === 'second' ? 1 : -1)
  )
}

function isVetoed(text: string, when: Veto['when']): boolean {
  if (when === undefined) return !isBlank(text) && parseFlag(text) !== false && !/^none$/i.test(text)
  return (typeof when === 'string' ? folded : parseFlag)(text) === when
}

function refusalIn(row: Row, { status, vetoes, comments, disqualifying }: TwoSides): SkipReason | undefined {
  if (disqualifying?.filter((column) => parseNumber(cell(row, column)) === -1).length === 1) return 'forfeits'
  if (comments?.some((column) => tellsOfForfeit(cell(row, column)))) return 'forfeits'
  const veto = vetoes.find(({ column, when }) => isVetoed(cell(row, column), when))
  const text = cell(row, status)
  return veto?.reason ?? (/\p{L}{3}/u.test(text) ? reasonToSkip(text) : undefined)
}

/** "No result" or "postponed" in place of a result or a winner is as good as a status. */
function refusalAmong(row: Row, all: readonly Heard<Reading>[]): SkipReason | undefined {
  for (const { clue, reading } of all) {
    if (typeof reading !== 'string' || !['result', 'winner', 'flags'].includes(clue.kind)) continue
    const text = cell(row, clue.columns[0])
    if (/\p{L}/u.test(text) && !isBlank(text)) return reading
  }
  return undefined
}

/** Scores that stand in for those of a game that did not take place. Beside a named winner they may only be missing. */
function unplayedBy(
  { scores }: Verdict,
  row: Row,
  layout: TwoSides,
  hasWinner: boolean,
): SkipReason | undefined {
  if (!scores || hasWinner || !isToken(scores)) return undefined
  if (scores.some(Boolean)) return layout.isHighScoring ? 'forfeits' : undefined
  const isCalledOff = layout.comments?.some((column) => tellsOfNoPlay(cell(row, column)))
  return layout.isHighScoring === true || isCalledOff ? 'not yet played' : undefined
}

/** A game that was broken off level has no result, unless a column states one. With a side ahead, it may have stood. */
function withRemarks(
  verdict: Verdict,
  row: Row,
  { comments }: TwoSides,
  heard: readonly Heard[],
): Verdict | SkipReason {
  if (comments?.some((column) => tellsOfStoppage(cell(row, column)))) {
    const isOpen = heard.every(({ reading }) => reading.lead === 0 && !reading.isStated)
    return verdict.scores && isOpen ? 'unfinished' : { ...verdict, remark: verdict.remark ?? 'stopped' }
  }
  const isMisspelt = heard.some(({ reading }) => reading.isMisspelt)
  return isMisspelt ? { ...verdict, remark: verdict.remark ?? 'misspelt' } : verdict
}

/** In a game that the log's own team did not play, a result counts only if it is the same from either side. */
function withoutTeam(read: ClueReader, row: Row, sitting: Sitting): Reading {
  const [one = DRAW, other] = [0, 1].map((team) => read(row, { ...sitting, team }))
  return isOutcome(one) && isOutcome(other) && one.lead !== other.lead
    ? new Fault(
        'The result is that of a team that is not in this game. Import each log by itself, with --team.',
      )
    : one
}

export function verdictReader(
  layout: TwoSides,
): (row: Row, sitting: Sitting, lowWins: boolean) => Verdict | SkipReason | Fault {
  const readers = layout.clues.map((clue) => ({ clue, read: clueReader(layout, clue) }))
  return (row, sitting, lowWins) => {
    const refusal = refusalIn(row, layout)
    if (refusal === 'forfeits' || refusal === 'byes') return refusal
    const all: Heard<Reading>[] = readers.map(({ clue, read }) => ({
      clue,
      reading:
        clue.view === 'team' && sitting.team === -1 ? withoutTeam(read, row, sitting) : read(row, sitting),
    }))
    for (const { clue, reading } of all) {
      if (reading === 'forfeits' || reading === 'byes') return reading
      if (reading === 'unfinished' && (clue.kind === 'scores' || isVoid(cell(row, clue.columns[0]))))
        return reading
    }

    const heard = all.filter((each): each is Heard => isOutcome(each.reading))
    const verdict = weigh(layout, heard, lowWins)
    if (layout.needsScores && isFixture(layout, all, verdict)) return 'not yet played'
    const isStated =
      layout.family === 'outcome' || heard.some(({ reading }) => reading.isStated && reading.lead !== 0)
    // A game that was called off often stands at 0–0.
    const reason = refusal ?? (verdict?.scores && !verdict.remark ? refusalAmong(row, all) : undefined)
    if (reason && !isStated && (reason === 'unfinished' || !verdict?.lead)) return reason
    if (
      layout.nilIsUnplayed &&
      verdict?.scores?.join() === '0,0' &&
      !heard.some(({ reading }) => reading.isStated) &&
      !isStated
    )
      return 'not yet played'
    const unplayed = verdict && unplayedBy(verdict, row, layout, isStated)
    if (unplayed) return unplayed
    if (verdict) return withRemarks(verdict, row, layout, heard)
    if (parseVerdict(folded(cell(row, layout.status))) === DRAW) return DRAW
    const reasons = all.filter(({ clue }) => clue.kind !== 'shoot-out').map(({ reading }) => reading)
    return (
      reasons.find((reading) => reading === 'unfinished') ??
      reasons.find((reading) => reading instanceof Fault) ??
      'not yet played'
    )
  }
}
