import { distinct } from '../../collections.js'
import type { Clue, TwoSides } from '../table/layout.js'
import { isOutcome, isToken, type Outcome } from '../table/results.js'
import { listed } from './claims.js'
import { Doubt, numbered } from './proposal.js'
import type { ResultColumn } from './result-columns.js'
import { clueOf, type ScoreColumns } from './score-columns.js'
import { shareOf, type Profile } from './sheet.js'
import type { Twins } from './twins.js'
import { topicsOf, wordsIn } from './vocabulary.js'
import { agreementOf, firstLeads, type Hearing, type Leads, type Witness } from './witness.js'

/** Scores that a table offers, in one column or in several. */
export interface Count extends Omit<ScoreColumns, 'clue'> {
  witness: Witness
}

const TRUSTED = 0.9

function scoresOf({ readings }: Witness): Outcome['scores'][] {
  return readings.map((reading) => (isOutcome(reading) ? reading.scores : undefined))
}

/** As half time is of full time, or goals are of points. */
function isPartOf(part: Witness, whole: Witness, factor = 1): boolean {
  const wholes = scoresOf(whole)
  const rows = scoresOf(part).flatMap((scores, row) =>
    scores && wholes[row]
      ? [scores.every((score, side) => score * factor <= (wholes[row]?.[side] ?? 0))]
      : [],
  )
  return rows.length > 0 && shareOf(rows, Boolean) >= 0.98
}

/** No game ends level or with a single goal, as in a best of three or at basketball; or there is nothing but 0–0. */
export function isPlayedOut(witness: Witness): boolean {
  const played = scoresOf(witness).flatMap((scores) => (scores?.some(Boolean) ? [scores] : []))
  if (played.length === 0) return scoresOf(witness).filter(Boolean).length >= 6
  const isHigh = played.every((scores) => Math.max(...scores) >= 10)
  return (
    played.length >= (isHigh ? 3 : 15) &&
    played.every(([first, second]) => (isHigh || first !== second) && Math.max(first, second) >= 2)
  )
}

/** Both sides nearly always score twenty or more, as at basketball. */
export function isHighScoring(witness: Witness): boolean {
  const played = scoresOf(witness).flatMap((scores) => (scores && !isToken(scores) ? [scores] : []))
  return played.length >= 20 && shareOf(played, (scores) => Math.min(...scores) >= 20) >= 0.95
}

/** Sets decide a game, so numbers that mostly leave it level, and that no header calls sets, are something else. */
export function isLevelInSets({ clue, leads }: Witness): boolean {
  const isCalled = clue.columns.some(({ header }) => topicsOf(wordsIn(header)).has('sets'))
  return clue.kind === 'set scores' && !isCalled && shareOf(leads, (lead) => lead === 0) > 0.4
}

function stemOf({ words }: Profile): string {
  return words.filter((word) => !/^\d+$/.test(word)).join()
}

/** Whether a column is the set that comes `at` places after the first: under a like header, or next in the row. */
function followsOn(first: Profile, column: Profile, at: number): boolean {
  if (first.topics.has('sets') && stemOf(column) === stemOf(first)) return true
  const isAlike =
    at < 2 || column.topics.has('sets') || column.words.length === 0 || column.words[0] === first.words[0]
  return column.index === first.index + at && isAlike
}

function isSeries(columns: readonly Profile[], hear: Hearing): boolean {
  const stems = columns.map(stemOf)
  const [first, second] = columns.map((column) => hear(clueOf('sets', [column])))
  if (!first || !second || stems[0] !== stems[1] || columns.some(({ topics }) => topics.has('period')))
    return false
  // A set has a winner.
  const isDecided =
    shareOf(
      [...first.leads, ...second.leads].filter((lead) => lead !== undefined),
      Boolean,
    ) >= 0.95
  return isDecided && (stems[0] !== '' || !(isPartOf(first, second) || isPartOf(second, first)))
}

/** Columns of scores such as 2-1, each alone, or together as sets. */
export function countsInCells(results: readonly ResultColumn[], hear: Hearing): Count[] {
  const loose = results.filter(({ isHeaded, column }) => !isHeaded && !column.topics.has('shootOut'))
  const from = loose.findIndex((_, at) =>
    isSeries(
      loose.slice(at, at + 2).map(({ column }) => column),
      hear,
    ),
  )
  const run =
    from < 0
      ? []
      : loose.slice(from).filter(({ column }, at, [first]) => first && followsOn(first.column, column, at))
  const before = loose.slice(0, Math.max(0, from)).filter(({ column }) => /tiebreak|decid/.test(column.key))
  const sets = run.length > 1 ? [...run, ...before] : []
  const singles = results
    .filter((result) => !sets.includes(result) && (result.isHeaded || loose.includes(result)))
    .map(({ clue, column, isHeaded, isGiven }) => {
      const isHinted = column.topics.has('score') || column.topics.has('result') || column.topics.has('sets')
      const isPart = column.topics.has('period') || column.words.some((word) => /^\d+$/.test(word))
      return {
        witness: hear(clue),
        rank: isGiven ? -1 : isHeaded ? -0.4 : isPart ? 3 : isHinted ? 0.5 : 2.4,
        isHeaded,
        isGiven,
      }
    })
  const view = sets[0]?.clue.scoreView ?? sets[0]?.clue.view
  const together =
    sets.length > 0
      ? [
          {
            witness: hear(
              clueOf(
                'sets',
                sets.map(({ column }) => column),
                view,
              ),
            ),
            rank: 1.2,
            isHeaded: false,
            isGiven: false,
          },
        ]
      : []
  return [...singles, ...together]
}

/** The likeliest scores where nothing says who won. */
export function likeliest(counts: readonly Count[]): Count | undefined {
  const [first] = counts
  if (!first || first.isGiven) return first
  const isWhole = (other: Count): boolean =>
    other.rank < 2.5 &&
    agreementOf(other.witness.leads, first.witness.leads).against > 0 &&
    isPartOf(first.witness, other.witness, 2) &&
    // Goals may be worth several points, and FT may be free throws.
    /goal|ft/i.test(first.witness.clue.columns[0]?.header ?? '')
  const isFullTime = (other: Count): boolean =>
    !first.isHeaded &&
    other.rank - first.rank < 0.3 &&
    isPartOf(first.witness, other.witness) &&
    !isPartOf(other.witness, first.witness) &&
    other.witness.clue.kind === 'result'
  const headed = counts.find(
    (other) => other.isHeaded && agreementOf(other.witness.leads, first.witness.leads).against === 0,
  )
  return counts.slice(1).find((other) => isWhole(other) || isFullTime(other)) ?? headed ?? first
}

export function choiceOf({ kind, columns }: Clue): Record<string, string> {
  const [first, second] = columns.map((column) => numbered(column))
  if (kind === 'scores' && first && second) return { score1: first, score2: second }
  return columns.length === 1 ? { result: numbered(...columns) } : { sets: numbered(...columns) }
}

/** Refuses where other scores are as likely, and give other winners. */
export function doubtAbout(chosen: Count, counts: readonly Count[]): Doubt | undefined {
  if (chosen.isHeaded || chosen !== counts[0]) return undefined
  const rivals = counts.filter(
    ({ rank, witness }) =>
      rank - chosen.rank < (chosen.rank < 2 ? 0.005 : 0.3) &&
      agreementOf(witness.leads, chosen.witness.leads).share < 0.98 &&
      !(witness.clue.kind === 'result' && isPartOf(witness, chosen.witness)),
  )
  if (rivals.length === 0) return undefined
  const clues = [chosen, ...rivals.slice(0, 3)].map(({ witness }) => witness.clue)
  const cause = `The scores could be in ${clues.map(({ columns }) => listed(columns)).join(' or in ')}, which give different winners.`
  const cells = [chosen, ...rivals].flatMap(({ witness: { clue } }) =>
    clue.kind === 'result' ? clue.columns : [],
  )
  const asSets = cells.length > 2 ? [{ sets: numbered(...cells) }] : []
  return new Doubt(
    cause,
    [...asSets, ...clues.map(choiceOf)].map((columns) => ({ columns })),
  )
}

/**
 * Beside a winner that cannot be read, scores are not enough if they are a guess, or if the higher always comes first.
 * Nor are two numbers of which one is the other's limit.
 */
export function doubtOfGuess({ witness, rank }: Count, results: readonly ResultColumn[]): Doubt | undefined {
  const { clue, leads } = witness

  const told = leads.filter((lead) => lead !== undefined)
  const isOneWay = told.length > 3 && new Set(told.filter(Boolean)).size === 1
  const isLimit = rank >= 1 && told.length >= 10 && isOneWay && shareOf(told, Boolean) < 0.65
  const unread = results.find(
    ({ column: { topics, words, filled, values, kind } }) =>
      topics.has('winner') && words.length === 1 && kind !== 'scores' && filled.length > values.length / 2,
  )
  if (rank <= -1 || (!isLimit && !(unread && (rank > 2.4 || isOneWay)))) return undefined
  const winner = unread ? `Column ${listed([unread.column])} names neither side. ` : ''
  return new Doubt(`${winner}Cannot tell whether ${listed(clue.columns)} are the two sides' scores.`, [
    { columns: choiceOf(clue) },
  ])
}

/** In a log, 2-1 may be the subject's score first, or the host's. Where player 2 stands first, it may be either's. */
export function inBestView({ clue }: Witness, stated: Leads, layout: TwoSides, hear: Hearing): Witness {
  const views = distinct([
    ...(layout.host ? (['host', 'first'] as const) : []),
    ...(layout.family === 'number' && clue.view === 'second' ? (['first'] as const) : []),
    ...((layout.team ?? layout.subject) === undefined ? [] : (['team', 'first'] as const)),
  ])
  const [own = hear(clue), ...others] = [
    clue,
    ...views.map((view) => ({ ...clue, view, ...(clue.kind === 'result' && { scoreView: view }) })),
  ].map(hear)
  const shareOfWitness = ({ leads }: Witness): number => agreementOf(leads, stated).share
  return (
    others.find((other) => shareOfWitness(other) >= TRUSTED && shareOfWitness(other) > shareOfWitness(own)) ??
    own
  )
}

/** The scores that go with the stated winners. Those that often go against them are something else, such as standings. */
export function agreeingWith(
  stated: Leads,
  counts: readonly Count[],
  layout: TwoSides,
  hear: Hearing,
): Count[] {
  const kept = counts.flatMap((count): Count[] => {
    const witness = inBestView(count.witness, stated, layout, hear)
    const { share, compared, against } = agreementOf(stated, witness.leads)
    // Ranking points run into the thousands.
    const isModest = scoresOf(witness).every((scores) => Math.max(...(scores ?? [])) < 300)
    const isOneWay = new Set(witness.leads.filter(Boolean)).size === 1
    if (
      count.isGiven ||
      (share >= TRUSTED && (count.rank < 2 || (count.rank < 2.5 && isModest) || compared > (against + 1) * 4))
    )
      return [{ ...count, witness }]
    if (against > 2 && isOneWay && (count.isHeaded || count.rank < 1) && layout.family !== 'outcome')
      return [{ ...count, witness: { ...witness, clue: { ...witness.clue, isUnordered: true } } }]
    const isScore = count.rank < 0.9 && (count.isHeaded || share > 0.6 || share === 0)
    if (!isScore) return []
    // Under "winner" and "loser", scores that often point the other way never were in the ids.
    const isExtra = layout.family === 'outcome' && witness.clue.kind === 'scores'
    return [
      {
        ...count,
        witness: { ...witness, clue: { ...witness.clue, ...(isExtra && { isExtra }) } },
        lowWins: share === 0 && compared > 2,
      },
    ]
  })
  const headed = kept.filter(({ isHeaded }) => isHeaded)
  return headed.length > 0 ? headed : kept.slice(0, 1)
}

/** A table whose form has changed has its scores in one place in some rows, and in another in the rest. */
export function withStandIns(
  chosen: readonly Count[],
  counts: readonly Count[],
  stated: Leads | undefined,
): Count[] {
  const told = firstLeads(chosen.map(({ witness }) => witness)) ?? []
  const standIn = counts.find(
    ({ rank, witness: { leads } }) =>
      rank < 1 &&
      told.length > 0 &&
      leads.some((lead, row) => lead && (told[row] ?? stated?.[row]) === undefined) &&
      leads.every((lead, row) => lead === undefined || (told[row] ?? lead) === lead),
  )
  return standIn ? [...chosen, standIn] : [...chosen]
}

/** Columns such as home_pens and away_pens, which are filled in only where the scores are level. */
export function shootOutIn(
  pairs: readonly Twins[],
  results: readonly ResultColumn[],
  byScores: Leads,
  hear: Hearing,
): Clue | undefined {
  const candidates = [
    ...pairs
      .filter(
        ({ topics, columns, stem }) =>
          topics.has('shootOut') &&
          !stem.some((word) => /^(?:taken|att|attempt|miss|saved)/.test(word)) &&
          columns.every(({ filled }) => filled.every((text) => !/\.\d*[1-9]/.test(text))),
      )
      .map(({ columns }) => clueOf('shoot-out', columns)),
    ...results
      .filter(({ column }) => column.topics.has('shootOut'))
      .map(({ column, clue }) => clueOf('shoot-out', [column], clue.scoreView ?? clue.view)),
  ]
  return candidates.find((clue) => {
    const decided = hear(clue).leads.flatMap((lead, row) => (lead ? [byScores[row]] : []))
    const isNamed = clue.columns.some(({ header }) => /shoot|pso|schie(?:ss|ß)en/i.test(header))
    return decided.length === 0 ? isNamed : shareOf(decided, (lead) => lead === 0) >= 0.6
  })
}

const EXTRA_TIME =
  /^(?:a?et|ot|nv|extra(?:time)?|overtime|prorrog\w+|prolong\w+|verlang\w+|verleng\w+|supplementari|dogrywka|延長)$/

/** Columns such as et_home and et_away. They may hold the goals of extra time, or all goals by its end. */
export function extraTimeIn(
  pairs: readonly Twins[],
  results: readonly ResultColumn[],
  byScores: Leads,
  hear: Hearing,
): Clue[] {
  const isNamed = (words: readonly string[]): boolean =>
    [...words, words.join('')].some((word) => EXTRA_TIME.test(word))
  return [
    ...pairs.filter(({ stem }) => isNamed(stem)).map(({ columns }) => clueOf('shoot-out', columns)),
    ...results
      .filter(({ column }) => isNamed(column.words))
      .map(({ column, clue }) => clueOf('shoot-out', [column], clue.scoreView ?? clue.view)),
  ]
    .slice(0, 2)
    .map((clue) => ({ ...clue, isExtraTime: true }))
    .filter((clue) => {
      // Totals may be filled in for every game, and then go with the scores.
      const differing = hear(clue).leads.flatMap((lead, row) =>
        lead && lead !== byScores[row] ? [byScores[row]] : [],
      )
      return shareOf(differing, (lead) => lead === 0) >= 0.9
    })
}
