import { parseNumber } from '../table/cells.js'
import { listed } from './claims.js'
import { choiceOf } from './counted-clues.js'
import { Doubt, numbered } from './proposal.js'
import type { Seating } from './seating.js'
import { without, type Sheet } from './sheet.js'
import type { Witness } from './witness.js'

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
  const asResults = coded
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
    numbers.length === 2
      ? [...asScores(numbers), ...asScores(numbers.toReversed()), ...asResults]
      : [...asResults, ...asScores(numbers)]
  if (choices.length === 0 && first !== '')
    choices.push({ winner: first, loser: second }, { winner: second, loser: first })
  return new Doubt(
    `Found the players in ${listed(seating.groups.flat())}, but no column that says who won.`,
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
