import { parseNumber } from '../table/cells.js'
import { listed } from './claims.js'
import { choiceOf } from './counted-clues.js'
import { Doubt, numbered } from './proposal.js'
import { holdsMargins, type ResultColumn } from './result-columns.js'
import type { Seating } from './seating.js'
import { shareOf, without, type Sheet } from './sheet.js'
import { agreementOf, type Hearing, type Witness } from './witness.js'

const NARROW = 8

/** Numbers that may be results, though nothing says so. */
export function lastResort(sheet: Sheet, seating: Seating): Doubt {
  const spare = without(sheet.free, seating.groups.flat())
  const coded = spare.filter(
    ({ distinct, filled }) =>
      filled.length > 0 &&
      [...distinct].every((text) => [0, 0.5, 1, 2, -1].includes(parseNumber(text) ?? NaN)),
  )
  const numbers = spare.filter(
    ({ kind, topics }) => kind === 'number' && !topics.has('notAScore') && !topics.has('id'),
  )
  const [first = '', second = ''] = seating.groups.map((group) => numbered(...group))
  const margins = spare.filter(
    (column) => holdsMargins(column) && !/odds|line|spread|elo|rating/.test(column.key),
  )
  const asResults = [...coded, ...margins]
    .slice(-2)
    .toReversed()
    .flatMap((column): Record<string, string>[] => [
      { result1: numbered(column) },
      { result2: numbered(column) },
    ])
  const asScores = (columns: typeof numbers): Record<string, string>[] =>
    columns
      .slice(1, 4)
      .map((column, at) => ({ score1: numbered(...columns.slice(at, at + 1)), score2: numbered(column) }))
  const choices =
    numbers.length === 2 && margins.length === 0
      ? [...asScores(numbers), ...asScores(numbers.toReversed()), ...asResults]
      : [...asResults, ...asScores(numbers)]
  if (choices.length === 0 && first !== '')
    choices.push({ winner: first, loser: second }, { winner: second, loser: first })
  return new Doubt(
    `Found the players in ${listed(seating.groups.flat())}, but no column that says who won. A schedule without results has nothing to import.`,
    choices.map((columns) => ({ columns })),
    true,
  )
}

export function guessed(sheet: Sheet, witness: Witness | undefined, what: string): string[] {
  const columns = witness?.clue.columns ?? []
  const isHinted = columns.some(
    (column) =>
      !sheet.free.some(({ index }) => index === column.index) || sheet.profileOf(column).topics.size > 0,
  )
  return columns.length === 0 || isHinted
    ? []
    : [
        `By the values alone, ${what} taken from ${columns.length > 1 ? 'columns' : 'column'} ${listed(columns)}.`,
      ]
}

/** Where player 2 stands before player 1, a result such as 4:1 may follow their columns or their numbers. */
export function doubtOfOrder(
  { family, isBackwards, groups }: Seating,
  witnesses: readonly Witness[],
  hear: Hearing,
): Doubt | undefined {
  const turnsWithView = ({ clue, leads }: Witness): boolean =>
    clue.view === 'second' && agreementOf(hear({ ...clue, view: 'first' }).leads, leads).against > 0
  const [witness] = witnesses
  if (family !== 'number' || !isBackwards || !witness || !witnesses.every(turnsWithView)) return undefined
  const [one = '', two = ''] = groups.map((group) => numbered(...group))
  const columns = choiceOf(witness.clue)
  return new Doubt(
    `Column ${listed(groups[1])} stands before ${listed(groups[0])}, so it is not plain whose result comes first in ${listed(witness.clue.columns)}.`,
    [
      { columns: { first: one, second: two, ...columns } },
      { columns: { first: two, second: one, ...columns } },
    ],
  )
}

/** Among many columns under unknown headers, one that looks like a result may be anything, unless another agrees. */
export function doubtOfLoneWitness(sheet: Sheet, [witness, other]: readonly Witness[]): Doubt | undefined {
  if (!witness || other || !sheet.hasHeader || sheet.columns.length <= NARROW) return undefined
  const { clue } = witness
  if (clue.columns.some((column) => sheet.profileOf(column).topics.size > 0)) return undefined
  const isHinted = sheet.free.some(({ topics }) =>
    (['player', 'team', 'home', 'opponent'] as const).some((topic) => topics.has(topic)),
  )
  if (isHinted) return undefined
  return new Doubt(`No header says who won, and nothing bears out ${listed(clue.columns)}.`, [
    { columns: choiceOf(clue) },
  ])
}

const LABELS = [
  ['red', 'blue'],
  ['white', 'black'],
  ['home', 'away'],
] as const

/** The winner is red or blue, and no header says which of the two sides is which. */
export function doubtOfColours(
  { family, groups }: Seating,
  results: readonly ResultColumn[],
  hear: Hearing,
): Doubt | undefined {
  const [one = '', two = ''] = groups.map((group) => numbered(...group))
  for (const { clue, column } of family === 'number' ? results : []) {
    const labels = LABELS.find(
      (pair) =>
        shareOf(column.filled, (text) =>
          text.split(/[ _]/).some((word) => pair.some((label) => label === word)),
        ) > 0.6,
    )
    if (!labels || clue.kind !== 'winner' || hear(clue).legible > 0.5) continue
    const [first, second] = labels
    return new Doubt(
      `Column ${listed([column])} names ${first} or ${second}, but no header says which side is which.`,
      [{ columns: { [first]: one, [second]: two } }, { columns: { [first]: two, [second]: one } }],
    )
  }
  return undefined
}
