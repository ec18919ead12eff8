import { parseNumber } from '../table/cells.js'
import { parseWon } from '../table/clues.js'
import { sidesNamedBy } from '../table/names.js'
import { didNotStart, parsePlace } from '../table/ranking.js'
import { shareOf, type Profile } from './sheet.js'

const MOST_HEARD = 30

/** Whether the finishes of one game run 1, 2, 3, with ties or without. */
function isRanking(texts: readonly string[]): boolean {
  const started = texts.filter((text) => text !== '' && !didNotStart(text))
  const places = started
    .map((text) => parsePlace(text) ?? NaN)
    .filter((place) => place !== Infinity)
    .sort((one, other) => one - other)
  return (
    started.length > 1 &&
    places[0] === 1 &&
    places.every((place, at) => place <= at + 1) &&
    (places.at(-1) !== 1 || started.length < 3 || places.length < started.length)
  )
}

/** Whether most of these games are told by places. Scores seldom run 1, 2, 3. */
export function areRankings(games: readonly (readonly string[])[]): boolean {
  return (
    shareOf(
      games.filter((texts) => texts.filter(Boolean).length > 1),
      isRanking,
    ) >= 0.8
  )
}

export function byRow(columns: readonly Profile[]): string[][] {
  return (columns[0]?.values ?? []).map((_, row) => columns.map(({ values }) => values[row] ?? ''))
}

export function holdsWins({ filled }: Profile): boolean {
  return (
    shareOf(filled, (text) => parseWon(text) !== undefined) >= 0.98 &&
    filled.some((text) => parseWon(text) === 1)
  )
}

/** The column that adds up three or more others, which stand side by side, as on a score pad. */
export function totalAmong(candidates: readonly Profile[], columns: readonly Profile[]): Profile | undefined {
  const numbers = columns.filter(({ kind }) => kind === 'number').slice(0, MOST_HEARD)
  const valuesOf = ({ values }: Profile): number[] =>
    values.slice(0, 100).map((text) => parseNumber(text) ?? 0)
  return candidates.slice(-MOST_HEARD).findLast((total) => {
    if (total.distinct.size < 4) return false
    const parts = numbers.filter((column) => column !== total).map(valuesOf)
    return parts.some((_, first) => {
      let rests = valuesOf(total)
      return parts.slice(first).some((part, before) => {
        rests = rests.map((rest, row) => rest - (part[row] ?? 0))
        return before >= 2 && shareOf(rests, (rest) => rest === 0) >= 0.9
      })
    })
  })
}

/** Who has the best of these numbers. */
export function leadersOf(texts: readonly string[], sign: 1 | -1): number[] {
  const values = texts.map((text) => sign * (parseNumber(text) ?? parsePlace(text) ?? NaN))
  const most = Math.max(...values.filter((value) => !Number.isNaN(value)))
  return values.flatMap((value, at) => (value === most ? at : []))
}

/**
 * A column whose value is one of its row's players. Without a header that says so it must agree with the scores,
 * since it may as well be who began, or whose house it was.
 */
export function winnerAmong(
  candidates: readonly Profile[],
  players: readonly string[][][],
  scores?: readonly string[][],
): Profile | undefined {
  const likeliest = candidates
    .filter(({ kind }) => kind === 'text')
    .sort((one, other) => Number(other.topics.has('winner')) - Number(one.topics.has('winner')))
  const fitting = likeliest.slice(0, MOST_HEARD).filter((column) => {
    const { values, topics } = column
    if (topics.has('notTheWinner') || topics.has('loser')) return false
    const first = [...values.entries()].filter(([, text]) => text !== '').slice(0, 10)
    if (first.every(([row, text]) => sidesNamedBy(text, players[row] ?? []).length === 0)) return false
    const named = values.flatMap((text, row) =>
      text === '' ? [] : { row, sides: sidesNamedBy(text, players[row] ?? []) },
    )
    if (shareOf(named, ({ sides }) => sides.length > 0) < (topics.has('winner') ? 0.6 : 0.9)) return false
    if (topics.has('winner') || topics.has('result')) return true
    // One in which nobody comes twice lists the players.
    if (!scores) return topics.size === 0 && (named.length < 10 || column.distinct.size < named.length)
    return ([1, -1] as const).some(
      (sign) =>
        shareOf(named, ({ row, sides }) => leadersOf(scores[row] ?? [], sign).includes(sides[0] ?? -1)) >=
        0.9,
    )
  })
  return fitting.find(({ topics }) => topics.has('winner')) ?? (fitting.length === 1 ? fitting[0] : undefined)
}
