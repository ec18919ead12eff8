import { keyOf } from '../table/cells.js'
import { nameColumns } from './as-ratings.js'
import { listed } from './claims.js'
import { isNamed, isResultLike, isSided, mayHoldNames, neverEqual } from './pools.js'
import { Doubt, numbered, type Attempt } from './proposal.js'
import { shareOf, without, type Profile, type Sheet } from './sheet.js'
import { findSplits } from './splits.js'
import type { Topic } from './vocabulary.js'

const MOST_COMPARED = 20

/** The two columns between which a third always chooses, by their values or by their headers. */
function chosenBetween({ free, rows }: Sheet): Profile[] | undefined {
  // Among many columns and few rows, some would by chance.
  if (free.length > 6 * rows.length) return undefined
  const texts = free.filter(({ kind }) => kind === 'text').slice(0, MOST_COMPARED)
  for (const winner of texts) {
    const isChosen = ({ values, key }: Profile, row: number): boolean =>
      winner.values[row] !== '' && (winner.values[row] === values[row] || winner.values[row] === key)
    const pair = texts.filter(
      (column) => column !== winner && column.values.some((_, row) => isChosen(column, row)),
    )
    const [one, other, third] = pair
    const share = shareOf(winner.values, (_, row) => pair.some((column) => isChosen(column, row)))
    if (one && other && !third && share >= 0.7 && neverEqual(one, other)) return pair
  }
  return undefined
}

/** Two columns of names that share none, as where the same club is always at home. Only results can bear them out. */
function findLoosePair(sheet: Sheet): Profile[] | undefined {
  const others: Topic[] = ['notAName', 'game', 'date', 'result', 'score', 'venue', 'opponent', 'id']
  const pairings = findSplits(sheet).map(({ split }) => split.column)
  const texts = without(sheet.free, [...pairings, ...(nameColumns(sheet) ?? [])]).filter(
    (column) =>
      mayHoldNames(column) &&
      // "Time" is a team in Portuguese.
      !others.some((topic) => column.topics.has(topic) && !(topic === 'date' && isSided(column))) &&
      column.filled.length > column.values.length * 0.7,
  )
  const [sided] = texts.filter((column) => isSided(column) && !isResultLike(column))
  const nearest = texts.toSorted(
    (one, other) => Math.abs(one.index - (sided?.index ?? 0)) - Math.abs(other.index - (sided?.index ?? 0)),
  )
  const named = texts.filter(isNamed)
  const [one, other, third] = sided
    ? nearest.slice(0, 2).sort((a, b) => a.index - b.index)
    : named.length === 2 && named[0]?.words[0] === named[1]?.words[0]
      ? named
      : texts
  // A player beside a team is its member.
  const areMates =
    texts.some(({ topics }) => topics.has('team')) && texts.some(({ topics }) => topics.has('player'))
  return one &&
    other &&
    !third &&
    !areMates &&
    neverEqual(one, other) &&
    (sided ?? isNamed(one) === isNamed(other))
    ? [one, other]
    : undefined
}

export function arePlayers(pair: Profile[]): Doubt {
  const [first = '', second = ''] = pair.map((column) => numbered(column))
  return new Doubt(
    `Cannot tell whether ${listed(pair)} hold the players.`,
    [{ columns: { first, second } }],
    true,
  )
}

/** Any two columns of text could pass for a loose pair, so a header must speak for them. */
function confirmed(sheet: Sheet, pair: Profile[], attempt: Attempt): Attempt {
  if (!sheet.hasHeader || !attempt || !('games' in attempt) || attempt.games.shape !== 'two sides')
    return attempt
  const { clues } = attempt.games
  const headers = clues.flatMap(({ columns }) => columns.map(({ header }) => keyOf(header)))
  const isSpokenFor = pair.some(
    (column) => isSided(column) || isNamed(column) || headers.some((key) => key.includes(column.key)),
  )
  // A header that says "winner" does not make any other text the loser.
  const isLopsided = pair.some(isResultLike) && !pair.every((column) => isSided(column) || isNamed(column))
  return isSpokenFor && !isLopsided ? attempt : arePlayers(pair)
}

/** Two sides that draw on no common pool of names. `read` makes a reading of the two columns. */
export function asLoosePair(sheet: Sheet, read: (pair: Profile[]) => Attempt): Attempt {
  const chosen = chosenBetween(sheet)
  if (chosen) return read(chosen)
  const pair = findLoosePair(sheet)
  return pair && confirmed(sheet, pair, read(pair))
}
