import { quote } from '../../errors.js'
import { distinct } from '../../collections.js'
import { folded } from '../table/cells.js'
import type { OneCell } from '../table/layout.js'
import { nameAndNumber, numbersFor, piecesOf } from '../table/one-cell.js'
import { givenWinner } from './as-many-sides.js'
import { claimsTo, plain } from './claims.js'
import { areRankings, winnerAmong } from './finishes.js'
import { findPartners, partnersNote } from './partners.js'
import { Doubt, numbered, type Attempt } from './proposal.js'
import { shareOf, without, type Profile, type Sheet } from './sheet.js'
import { findSplits } from './splits.js'

const SEATS_COMPARED = 4
const SEPARATORS = [
  String.raw`\n`,
  '>',
  ';',
  String.raw`\|`,
  String.raw`,? and |[,、]| & `,
  String.raw`\+`,
  '/',
  '&| and ',
  String.raw` vs?\.? `,
  ' - ',
  ' ',
]

function listsIn({ rows }: Sheet, { index }: Profile, separator: string): string[][] {
  return rows.map(({ cells }) => piecesOf(cells[index]?.slice(0, 2000) ?? '', separator))
}

function separatorOf(sheet: Sheet, column: Profile, isGiven: boolean): string | undefined {
  const isMeant =
    isGiven ||
    column.words.some((word) =>
      /^(?:players|participants|spieler|joueurs|jugadores|order|ranking|results?)$/.test(word),
    )
  return SEPARATORS.find((separator) => {
    const lists = listsIn(sheet, column, separator).filter((names) => names.length > 0)
    const names = lists.flat().map((piece) => nameAndNumber(piece)?.name ?? piece)
    const recur = distinct(names).length <= names.length * 0.7 && distinct(lists.map(String)).length > 1
    return (
      shareOf(lists, ({ length }) => length > 1) >= 0.7 &&
      shareOf(names, (name) => /\p{L}/u.test(name)) > 0.9 &&
      (isMeant || separator === '>' || (recur && separator !== ' '))
    )
  })
}

function numbersBeside(
  sheet: Sheet,
  players: Profile,
  lists: readonly string[][],
): Pick<OneCell, 'scores' | 'places'> & { numbers?: string[][] } {
  const [score, place] = (['score', 'place'] as const).map((part) =>
    claimsTo(sheet.claims, part).find(({ given }) => given),
  )
  const given = place ?? score
  const candidates = given
    ? [sheet.profileOf(given)]
    : without(sheet.free, [players]).filter(
        ({ kind, topics }) =>
          kind !== 'date' &&
          kind !== 'time' &&
          !topics.has('date') &&
          (!topics.has('notAScore') || topics.has('place')),
      )
  for (const column of candidates.toSorted(
    (one, other) =>
      Number(other.topics.has('place')) - Number(one.topics.has('place')) ||
      Number(other.topics.has('score')) - Number(one.topics.has('score')),
  )) {
    const numbers = column.values.map((text, row) => (text === '' ? [] : numbersFor(lists[row] ?? [], text)))
    if (
      !given &&
      (column.filled.length === 0 ||
        shareOf(numbers, Boolean) < 0.8 ||
        !numbers.some((each) => each && each.length > 1))
    )
      continue
    const texts = numbers.map((each) => each?.map((number) => String(number ?? '')) ?? [])
    const isRanked = given
      ? given === place
      : column.topics.has('place') || (!column.topics.has('score') && areRankings(texts))
    return { [isRanked ? 'places' : 'scores']: plain(column), numbers: texts }
  }
  return {}
}

/** The first few of a cell's sides, as if each had a column of its own. */
function seatsIn(column: Profile, lists: readonly string[][]): Profile[] {
  return Array.from({ length: SEATS_COMPARED }, (_, seat) => ({
    ...column,
    values: lists.map((names) => folded(names[seat] ?? '')),
  }))
}

function inCell(sheet: Sheet, column: Profile, given: 'lineup' | 'order' | undefined): Attempt {
  const separator = separatorOf(sheet, column, given !== undefined)
  if (separator === undefined) return undefined
  const games: OneCell = { shape: 'players in one cell', players: plain(column), separator }
  if (given === 'order') return { games: { ...games, isInOrder: true }, isVouched: true }
  const pieces = listsIn(sheet, column, separator)
  const own = pieces.flat().flatMap((piece) => nameAndNumber(piece) ?? [])
  // In "player1, player2" the number is part of the name.
  const hasNumbers =
    own.length >= pieces.flat().length * 0.9 &&
    distinct(own.map(({ name }) => name)).length > 1 &&
    distinct(pieces.flat()).length > distinct(own.map(({ name }) => name)).length - Number(pieces.length < 3)
  const lists = hasNumbers
    ? pieces.map((list) => list.map((piece) => nameAndNumber(piece)?.name ?? piece))
    : pieces
  const { numbers, ...standing } = hasNumbers
    ? { scores: plain(column), numbers: undefined }
    : numbersBeside(sheet, column, lists)
  const winner =
    givenWinner(sheet) ??
    winnerAmong(
      without(sheet.free, [column]),
      lists.map((names) => names.map((name) => [name])),
      numbers,
    )
  const partners = findPartners(sheet, seatsIn(column, lists))
  const notes = partnersNote(partners, [column], sheet)
  if (winner ?? Object.keys(standing).length > 0)
    return {
      games: { ...games, ...standing, ...(winner && { winner: plain(winner) }) },
      partners,
      notes,
      isVouched: given !== undefined,
    }
  const isOrdered = separator === '>' || column.topics.has('place') || column.topics.has('result')
  if (isOrdered)
    return {
      games: { ...games, isInOrder: true },
      partners,
      notes: [
        ...notes,
        `The players in column ${quote(column.header)} were taken to stand in the order of their finish.`,
      ],
    }
  return new Doubt(
    `Column ${quote(column.header)} lists players, but nothing says who won.`,
    [{ columns: { order: numbered(column) } }],
    true,
  )
}

/** All of a game's players in one cell. */
export function* asOneCell(sheet: Sheet): Iterable<Attempt> {
  for (const part of ['order', 'lineup'] as const) {
    const [given] = sheet.named.get(part) ?? []
    if (!given) continue
    yield inCell(sheet, sheet.profileOf(given), part)
    return
  }
  // "Ann vs Bob" is read as two sides, for which more of the table is heard.
  const pairings = findSplits(sheet).filter(({ headers }) => !headers.includes('score 1'))
  const texts = without(
    sheet.free,
    pairings.map(({ split }) => split.column),
  ).filter(({ kind, topics }) => kind === 'text' && !topics.has('notAName') && !topics.has('winner'))
  for (const column of texts
    .sort((one, other) => Number(other.topics.has('player')) - Number(one.topics.has('player')))
    .slice(0, 6))
    yield inCell(sheet, column, undefined)
}
