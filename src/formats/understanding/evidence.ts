import { quote } from '../../errors.js'
import { parseNumber } from '../table/cells.js'
import type { Clue, Partners, TwoSides } from '../table/layout.js'
import { sidedClaims } from './claims.js'
import {
  agreeingWith,
  countsInCells,
  doubtAbout,
  doubtOfGuess,
  extraTimeIn,
  inBestView,
  isHighScoring,
  isLevelInSets,
  isPlayedOut,
  likeliest,
  shootOutIn,
  withStandIns,
  type Count,
} from './counted-clues.js'
import { doubtOfColours, doubtOfLoneWitness, doubtOfOrder, guessed, lastResort } from './guesses.js'
import { Doubt } from './proposal.js'
import { findResultColumns } from './result-columns.js'
import { clueOf, findScoreColumns, pairsIn } from './score-columns.js'
import type { Seating } from './seating.js'
import type { Profile, Sheet } from './sheet.js'
import {
  drawFlags,
  leadsByPoints,
  retirements,
  statingColumns,
  statingPairs,
  tieBreakFlags,
  type Bench,
} from './stated-clues.js'
import type { Twins } from './twins.js'
import { firstLeads, hearingOf, type Hearing, type Leads } from './witness.js'

/** All that bears on the outcome of a table of two sides. */
export interface Evidence {
  clues: Clue[]
  leads: Leads
  lowWins: boolean
  nilIsUnplayed?: boolean
  isHighScoring?: boolean
  /** A header or a flag says what tells the result. */
  isVouched: boolean
  notes: string[]
}

function givenClues({ named, claims, profileOf }: Sheet): Clue[] {
  const sets = named.get('sets') ?? []
  const places = [...(named.get('place1') ?? []), ...(named.get('place2') ?? [])]
  const flags = sidedClaims(claims, 'verdict')
    .filter(({ given }) => given)
    .sort((one, other) => one.side - other.side)
  return [
    clueOf('places', places),
    ...(['host', 'own'] as const).map((whose) =>
      clueOf('result', named.get(`${whose}view`) ?? [], whose === 'host' ? 'host' : 'first'),
    ),
    clueOf('flags', flags.length === 2 ? flags : []),
    clueOf(sets.some((column) => profileOf(column).kind === 'number') ? 'set scores' : 'sets', sets),
  ].filter(({ columns }) => columns.length > 0)
}

/** A column for each side, or one for each way of settling a game, with both sides' scores. */
function givenShootOuts({ named, profileOf }: Sheet): Clue[] | undefined {
  const columns = named.get('shootout')
  const areInCells = columns?.some((column) => profileOf(column).kind === 'scores')
  return (
    columns &&
    (areInCells ? columns.map((column) => [column]) : [columns]).map((each) => clueOf('shoot-out', each))
  )
}

/** team1_wins and team2_wins count games, though each alone looks like a code for the result. */
function areTallies({ columns }: Twins): boolean {
  const has = ({ filled }: Profile, number: number): boolean =>
    filled.some((text) => parseNumber(text) === number)
  return (
    columns.every(({ kind }) => kind === 'number') &&
    [0, 2].every((number) => columns.some((column) => has(column, number)))
  )
}

function hearingWith(
  sheet: Sheet,
  layout: TwoSides,
  partners: Partners | undefined,
  keeper: string | undefined,
): Hearing {
  return hearingOf(sheet, { ...layout, team: layout.team ?? keeper }, partners)
}

/** Hears every column that may tell who won, and keeps those that agree. */
export function weighEvidence(
  sheet: Sheet,
  seating: Seating,
  layout: TwoSides,
  partners: Partners | undefined,
  keeper: string | undefined,
): Evidence | Doubt {
  const hear = hearingWith(sheet, layout, partners, keeper)
  const pairs = pairsIn(sheet, seating)
  const given = givenClues(sheet).map(hear)
  const inPairs = findScoreColumns(sheet, seating, layout, pairs)
    .map(({ clue, ...count }): Count => ({
      ...count,
      witness: hear(clue),
    }))
    .filter(({ witness }) => !isLevelInSets(witness))
  const flagged = [
    ...given.filter(({ clue }) => clue.kind === 'places' || clue.kind === 'flags'),
    ...(seating.family === 'outcome' ? [] : statingPairs(pairs, hear)),
  ]
  const taken = [
    ...inPairs.filter(({ isHeaded }) => isHeaded).map(({ witness }) => witness),
    ...flagged,
  ].flatMap(({ clue }) => clue.columns)
  const tallies = pairs.filter(areTallies).flatMap(({ columns }) => columns)
  const results = findResultColumns(sheet, seating, layout, [...taken.map(sheet.profileOf), ...tallies])
  const isTold = results.some(({ isGiven }) => isGiven) || given.length > 0
  const isCounted =
    inPairs.some(({ isGiven }) => isGiven) || given.some(({ clue }) => clue.kind.startsWith('set'))

  const heard = results
    .filter(({ isGiven }) => isGiven || !isTold)
    .map((result) => ({ result, witness: hear(result.clue) }))
  const inCells = heard.filter(
    ({ witness, result }) =>
      witness.stating < 0.5 &&
      witness.legible > (result.isHeaded ? 0 : 0.7) &&
      result.column.kind !== 'number',
  )
  const counts: Count[] = [
    ...given
      .filter((witness) => !flagged.includes(witness))
      .map((witness) => ({ witness, rank: -1, isHeaded: true, isGiven: true })),
    ...inPairs,
    ...countsInCells(
      inCells.map(({ result }) => result),
      hear,
    ),
  ]
    .filter(
      ({ witness, isHeaded, isGiven }) => (isHeaded || witness.legible > 0.7) && (isGiven || !isCounted),
    )
    .sort(
      (one, other) =>
        Number(other.witness.legible > 0) - Number(one.witness.legible > 0) || one.rank - other.rank,
    )
  const likely = likeliest(counts)
  const sign = sheet.choices.lowWins === true || likely?.lowWins ? -1 : 1
  const byScores =
    likely && (likely.rank < 2.6 || counts.length === 1)
      ? likely.witness.leads.map((lead) => lead && lead * sign)
      : undefined

  const isByOutcome = seating.family === 'outcome'
  const bench: Bench = { hear, byScores, keeper: layout.team === undefined ? keeper : undefined }
  // Beside a winner and a loser, a column can only say that there was a draw or no game.
  const candidates = heard.filter((each) => !inCells.includes(each)).map(({ result }) => result)
  const columns = isByOutcome
    ? candidates
        .filter(
          ({ isHeaded, column }) =>
            isHeaded &&
            (column.kind !== 'number' || column.filled.every((text) => (parseNumber(text) ?? 0) <= 1)),
        )
        .map(({ clue }) => hear(clue))
    : statingColumns(candidates, bench)
  const mayPass =
    flagged.length > 0 || (likely && likely.rank < 1 && columns instanceof Doubt && columns.isFaint)
  if (columns instanceof Doubt && !mayPass) return columns
  const stating = [...flagged, ...(columns instanceof Doubt ? [] : columns)]
  const stated = isByOutcome ? sheet.rows.map(() => 1) : firstLeads(stating)

  const doubt = stated || !likely ? undefined : (doubtAbout(likely, counts) ?? doubtOfGuess(likely, results))
  if (doubt) return doubt
  const reference =
    stated ??
    (likely?.witness.clue.kind === 'scores' && likely.rank > 0
      ? counts.find(({ isHeaded, witness }) => isHeaded && witness.clue.kind === 'result')?.witness.leads
      : undefined)
  const fallBacks = counts.filter(
    (count) => count !== likely && count.isHeaded && count.witness.clue.kind === 'result',
  )
  const headedPair = counts.find(({ isHeaded, witness }) => isHeaded && witness.clue.kind === 'scores')
  const chosen = reference
    ? agreeingWith(reference, counts, layout, hear)
    : likely?.isHeaded && headedPair && likely !== headedPair
      ? agreeingWith(likely.witness.leads, counts, layout, hear)
      : [...(likely ? [likely] : []), ...fallBacks]

  const earned = stated || !layout.host || seating.family !== 'opponent' ? undefined : leadsByPoints(sheet)
  const counted = withStandIns(chosen, counts, stated).map((count) =>
    earned && !count.isGiven ? { ...count, witness: inBestView(count.witness, earned, layout, hear) } : count,
  )

  const headed = results.filter(({ isHeaded }) => isHeaded)
  const isVouched =
    isByOutcome || headed.length > 0 || counts.some(({ isHeaded }) => isHeaded) || given.length > 0
  const witnesses = [...stating, ...counted.map(({ witness }) => witness)]
  if (witnesses.length === 0 && !isByOutcome) {
    const ofColours = doubtOfColours(seating, results, hear)
    if (ofColours) return ofColours
    if (headed.length === 0) return lastResort(sheet, seating)
    return { clues: headed.map(({ clue }) => clue), leads: [], lowWins: false, isVouched, notes: [] }
  }

  const unproven =
    (isVouched ? undefined : doubtOfLoneWitness(sheet, witnesses)) ??
    (isTold ? undefined : doubtOfOrder(seating, witnesses, hear))
  if (unproven) return unproven

  const scoreLeads = counted[0]?.witness.leads
  const shootOuts =
    givenShootOuts(sheet) ?? (scoreLeads && shootOutIn(pairs, results, scoreLeads, hear)) ?? []
  const lowWins = counted[0]?.lowWins === true
  const isReleased = seating.isHeaded && isVouched
  return {
    clues: [
      ...drawFlags(sheet),
      ...(stated ? [] : retirements(sheet, hear)),
      ...(stated || !scoreLeads ? [] : tieBreakFlags(pairs, scoreLeads, hear)),
      ...stating.map(({ clue }) => clue),
      ...counted.map(({ witness: { clue }, isHeaded }) =>
        isReleased && !isHeaded ? { ...clue, isExtra: true } : clue,
      ),
      ...[shootOuts].flat(),
      ...(scoreLeads && !stated && !isCounted ? extraTimeIn(pairs, results, scoreLeads, hear) : []),
    ],
    leads: isByOutcome ? (stated ?? []) : (firstLeads(witnesses) ?? []),
    lowWins,
    nilIsUnplayed: counted[0] && isPlayedOut(counted[0].witness),
    // Beside a second count, 1-0 may be a result whose scores are missing.
    isHighScoring: counted.length > 0 && counted.every(({ witness }) => isHighScoring(witness)),
    isVouched,
    notes: [
      ...guessed(sheet, stating[0], 'the winner was'),
      ...(stated ? [] : guessed(sheet, counted[0]?.witness, 'the scores were')),
      ...(lowWins && !sheet.choices.lowWins
        ? [
            `Low scores win, going by ${stated ? 'the winners' : quote(counted[0]?.witness.clue.columns[0]?.header ?? '')}.`,
          ]
        : []),
    ],
  }
}
