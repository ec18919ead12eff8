import { quote } from '../../errors.js'
import { parseFlag, parseNumber } from '../table/cells.js'
import { parseWon, RETIRED } from '../table/clues.js'
import type { Clue } from '../table/layout.js'
import { DRAW, parseVerdict } from '../table/results.js'
import { Doubt, numbered } from './proposal.js'
import type { ResultColumn } from './result-columns.js'
import { clueOf } from './score-columns.js'
import { shareOf, type Profile, type Sheet } from './sheet.js'
import type { Twins } from './twins.js'
import { agreementOf, type Hearing, type Leads, type Witness } from './witness.js'

/** What a column is heard against. */
export interface Bench {
  hear: Hearing
  /** Who won by the likeliest scores, if there are any. */
  byScores: Leads | undefined
  /** A name that is in every row, now on one side and now on the other. */
  keeper: string | undefined
}

const BY_SHOOT_OUT = /\b(?:won|wins?)\b.*(?:\bpen|shoot)/
const TRUSTED = 0.9
const MOST_PAIRS = 10

function isHinted({ topics }: Profile): boolean {
  return topics.has('winner') || topics.has('loser') || topics.has('result')
}

function turned(clue: Clue): Clue {
  if (clue.kind !== 'result') return { ...clue, kind: clue.kind === 'winner' ? 'loser' : 'winner' }
  return { ...clue, view: clue.view === 'second' ? 'first' : 'second' }
}

function whoseIsIt(column: Profile, cause: string): Doubt {
  return new Doubt(
    cause,
    [{ columns: { result1: numbered(column) } }, { columns: { result2: numbered(column) } }],
    true,
  )
}

/** Under "winner", 1 and 0 may say whether the first side won, or count the sides from 0. */
function onesAndNoughts({ clue, column }: ResultColumn, { hear, byScores }: Bench): Witness | Doubt {
  const views = (['first', 'second'] as const).map((view) =>
    hear({ ...clue, kind: 'result', view, codes: { 1: 1, 0.5: 0, 0: -1, '-1': 0 } }),
  )
  const agreeing = views.filter(({ leads }) => byScores && agreementOf(leads, byScores).share >= TRUSTED)
  const isScore = [...column.distinct].some((text) => parseNumber(text) === 0.5)
  const [found, other] = agreeing.length === 0 && isScore ? views.slice(0, 1) : agreeing
  return found && !other
    ? found
    : whoseIsIt(column, `Cannot tell which side has won where column ${quote(column.header)} says 1.`)
}

/** A win or a loss under a header that does not say whose it is. */
function unowned(
  { clue, column }: ResultColumn,
  witness: Witness,
  { hear, byScores, keeper }: Bench,
): Witness | Doubt {
  const isVerdict =
    shareOf(
      column.filled,
      (text) =>
        /^\p{L}/u.test(text) && (clue.codes?.[text] ?? parseWon(text.split(/[ ,]/)[0] ?? '')) !== undefined,
    ) > 0.8 && !column.distinct.has('b')
  const keepers = keeper !== undefined && isVerdict ? hear({ ...clue, view: 'team' }) : undefined
  const own = byScores && agreementOf(witness.leads, byScores)
  if (!own?.compared) {
    if (!keepers || keeper === undefined) return witness
    const cause = `${quote(keeper)} is in every game, so column ${quote(column.header)} may hold their results, or the first side's.`
    return new Doubt(cause, [{ team: keeper }, { columns: { result1: numbered(column) } }])
  }
  if (keepers && own.share < TRUSTED && agreementOf(keepers.leads, byScores ?? []).share >= TRUSTED)
    return keepers
  if (own.compared >= 8 && own.share > 1 - TRUSTED && own.share < 0.65 && isVerdict)
    return new Doubt(
      `Column ${quote(column.header)} often goes against the scores, so it may not be the first side's result.`,
      [{ ignore: [numbered(column)] }, { columns: { result1: numbered(column) } }],
    )
  if (own.compared < 3 || own.share > 1 - TRUSTED) return witness
  const cause = `Column ${quote(column.header)} goes against the scores: it is the second side's result, or else low scores win.`
  return new Doubt(cause, [
    { columns: { result2: numbered(column) } },
    { columns: { result1: numbered(column) }, lowWins: true },
  ])
}

/** A column whose header says nothing counts if its values name a side, and the scores bear it out. */
function unhinted(witness: Witness, { hear, byScores }: Bench): Witness | undefined {
  const decided = witness.leads.filter(Boolean)
  const agreement = byScores && agreementOf(witness.leads, byScores)
  // One that always names the same side is that side over again.
  if (
    decided.length === 0 ||
    (decided.length > 3 && new Set(witness.leads.filter((lead) => lead !== undefined)).size === 1)
  )
    return undefined
  if (!agreement?.compared) return decided.length >= witness.leads.length / 4 ? witness : undefined
  if (agreement.share >= TRUSTED) return witness
  return agreement.share <= 1 - TRUSTED && agreement.compared > 2 ? hear(turned(witness.clue)) : undefined
}

function judge(result: ResultColumn, bench: Bench): Witness | Doubt | undefined {
  const { clue, column, isHeaded, isGiven, hasOwner } = result
  const values = [...column.distinct].map(parseNumber)
  const witness = bench.hear(clue)
  const isOnesAndNoughts =
    values.includes(0) && values.every((value) => value !== undefined && Math.abs(value) <= 1)
  if (clue.kind === 'winner' && isOnesAndNoughts && !values.includes(-1) && witness.legible < 1)
    return onesAndNoughts(result, bench)
  if (isGiven) return witness
  // Remarks on how games were won may tell a winner only after a shoot-out.
  const decided = witness.leads.flatMap((lead, row) => (lead ? [bench.byScores?.[row]] : []))
  if (
    column.kind === 'text' &&
    (column.topics.has('winner')
      ? decided.length > 1
      : column.filled.some((text) => BY_SHOOT_OUT.test(text))) &&
    shareOf(decided, (lead) => lead === 0) > 0.8
  )
    return witness
  if (witness.legible < (isHeaded ? 0.3 : isHinted(column) ? 0.7 : TRUSTED)) return undefined
  if (!isHeaded && !isHinted(column)) return unhinted(witness, bench)
  const letters =
    bench.byScores &&
    [...column.distinct].every((text) => text.length < 3) &&
    agreementOf(witness.leads, bench.byScores)
  if (
    clue.kind === 'winner' &&
    letters &&
    letters.compared >= 10 &&
    letters.share > 0.1 &&
    letters.share < 0.7
  )
    return new Doubt(
      `Column ${quote(column.header)} often goes against the scores, so its letters may not mean the sides.`,
      [{ ignore: [numbered(column)] }, { columns: { winner: numbered(column) } }],
    )
  // Such as "won the last meeting": a header that only hints does not stand against the scores.
  const agreement = bench.byScores && agreementOf(witness.leads, bench.byScores)
  const isPlain = isHeaded || column.words.length === 1
  if (!isPlain && agreement && agreement.share < 0.8 && agreement.share > 0.1) return undefined
  const namesSides =
    column.kind === 'text' ||
    [...column.distinct].some((text) => /^(?:[hab]|home|away|white|black)$/.test(text))
  return clue.kind === 'result' && !hasOwner && !namesSides ? unowned(result, witness, bench) : witness
}

/** Columns that say yes or no under a word for a draw. */
export function drawFlags({ free, named }: Sheet): Clue[] {
  const flags = free.filter(
    ({ header, filled }) =>
      parseVerdict(header.toLowerCase().replace(/^(?:is|was)[ _]?|\?$/g, '')) === DRAW &&
      header.length > 2 &&
      filled.every((text) => parseFlag(text) !== undefined || /^(?:0\.0|s[ií]|sim|nee|nej|não)$/.test(text)),
  )
  return (named.get('draw') ?? flags).map((column) => clueOf('draw', [column]))
}

/** Remarks that name a side as having given up. */
export function retirements({ free }: Sheet, hear: Hearing): Clue[] {
  return free
    .filter(({ filled }) => filled.some((text) => RETIRED.test(text)))
    .map((column) => clueOf('retired', [column]))
    .filter((clue) => hear(clue).leads.some(Boolean))
}

/** Who won by what a log's subject earned: league points of 3, 1 and 0, or a change of rating. */
export function leadsByPoints({ free }: Sheet): Leads | undefined {
  const points = free.find(
    ({ topics, distinct }) =>
      topics.has('points') && [...distinct].every((text) => /^[013]$/.test(text)) && distinct.has('3'),
  )
  const change = free.find(
    ({ topics, filled }) =>
      topics.has('rating') &&
      filled.some((text) => /^[+-]/.test(text)) &&
      filled.every((text) => Math.abs(+text) < 100),
  )
  return (
    points?.values.map((text) => (text === '3' ? 1 : text === '0' ? -1 : undefined)) ??
    change?.values.map((text) => Math.sign(+text) || undefined)
  )
}

/** A pair such as home_win and away_win, or place1 and place2. */
export function statingPairs(pairs: readonly Twins[], hear: Hearing): Witness[] {
  return pairs
    .filter(({ topics }) => topics.has('place') || topics.has('winner') || topics.has('result'))
    .slice(0, MOST_PAIRS)
    .flatMap(({ columns, topics }) => {
      const isPlace =
        topics.has('place') &&
        columns.every(({ distinct }) => [...distinct].every((text) => /^[12](?:st|nd|\.0)?$/.test(text)))
      const isFlag =
        (topics.has('winner') || topics.has('result')) &&
        !topics.has('notTheWinner') &&
        !topics.has('notAScore') &&
        shareOf(
          columns.flatMap(({ filled }) => filled),
          (text) => parseWon(text) !== undefined,
        ) >= TRUSTED &&
        columns.every(
          ({ kind, filled }) => kind !== 'number' || filled.every((text) => parseWon(text) !== undefined),
        )
      if (!isPlace && !isFlag) return []
      const witness = hear(clueOf(isPlace ? 'places' : 'flags', columns))
      return shareOf(
        witness.leads.filter((lead) => lead !== undefined),
        Boolean,
      ) >= 0.4
        ? witness
        : []
    })
}

/** A pair such as home_won_by_lot and away_won_by_lot, which says yes only beside level scores. */
export function tieBreakFlags(pairs: readonly Twins[], byScores: Leads, hear: Hearing): Clue[] {
  return pairs
    .filter(
      ({ topics, columns }) =>
        topics.has('winner') &&
        columns.every(({ filled }) => filled.every((text) => parseFlag(text) !== undefined)),
    )
    .slice(0, MOST_PAIRS)
    .map(({ columns }) => clueOf('flags', columns))
    .filter(
      (clue) =>
        shareOf(
          hear(clue).leads.flatMap((lead, row) => (lead ? [byScores[row]] : [])),
          (lead) => lead === 0,
        ) === 1 && byScores.some(Boolean),
    )
}

/** The columns that say who won, the most trusted first. */
export function statingColumns(results: readonly ResultColumn[], bench: Bench): Witness[] | Doubt {
  const judged = results.map((result) => ({ ...result, found: judge(result, bench) }))
  const standing = ({ isHeaded, column }: ResultColumn): number => (isHeaded ? 0 : isHinted(column) ? 1 : 2)
  const heard = judged.flatMap(({ found, ...result }) =>
    found && !(found instanceof Doubt) ? { ...result, witness: found } : [],
  )
  const [first, ...others] = heard.toSorted((one, other) => standing(one) - standing(other))
  if (!first) return judged.map(({ found }) => found).find((found) => found instanceof Doubt) ?? []

  const agrees = ({ witness }: typeof first): boolean =>
    agreementOf(witness.leads, first.witness.leads).share >= TRUSTED
  // One column may name the winner and another the loser, and then only their headers can tell which is which.
  const rival = others.find(
    (other) => !first.isHeaded && standing(other) === standing(first) && !agrees(other),
  )
  if (rival && !bench.byScores) {
    const choices = [first, rival].map(({ column }) => ({ columns: { result: numbered(column) } }))
    return new Doubt(
      `Columns ${quote(first.column.header)} and ${quote(rival.column.header)} give different winners.`,
      choices,
    )
  }
  return [first, ...others.filter((other) => other.isHeaded || (standing(other) < 2 && agrees(other)))].map(
    ({ witness }) => witness,
  )
}
