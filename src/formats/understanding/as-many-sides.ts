import { groupBy } from '../../collections.js'
import type { Column } from '../table/cells.js'
import type { Finish, ManySides } from '../table/layout.js'
import { listed, plain, sidedClaims } from './claims.js'
import { areRankings, byRow, holdsWins, winnerAmong } from './finishes.js'
import { findPartners, partnersNote, piecesBy } from './partners.js'
import { Doubt, numbered, type Attempt, type Proposal } from './proposal.js'
import { without, type Profile, type Sheet } from './sheet.js'
import { marksOf, scoreRank, twinsByHeader, twinsByPosition, type Twins } from './twins.js'
import { ordinalIn } from './vocabulary.js'

type Finishes = Partial<Record<keyof Finish, readonly (Column | undefined)[]>>

function propose(
  sheet: Sheet,
  groups: readonly Profile[][],
  finishes: Finishes,
  rest: Partial<ManySides> = {},
): Proposal {
  const names = groups.flat()
  const partners = names.length === groups.length ? findPartners(sheet, names) : undefined
  const seats = groups.map((group, seat) => {
    const own = Object.entries(finishes).flatMap(([part, columns]) =>
      columns[seat] ? [[part, plain(columns[seat])] as const] : [],
    )
    return { players: group.map(plain), ...Object.fromEntries(own) }
  })
  return {
    games: { shape: 'many sides', seats, ...rest },
    partners,
    notes: partnersNote(partners, names, sheet),
  }
}

/** The column of winners that --columns gives. */
export function givenWinner({ claims }: Sheet): Column | undefined {
  const given = claims.find(
    (claim) =>
      claim.given &&
      (claim.part === 'result' || (claim.part === 'name' && claim.family === 'outcome' && claim.side === 0)),
  )
  return given && plain(given)
}

function finishesOf(sheet: Sheet, groups: readonly Profile[][]): Finishes & { lowWins?: boolean } {
  const others = without(sheet.free, groups.flat())
  const numbers = others.filter(({ kind }) => kind === 'number' || kind === 'empty')
  const twins = [...twinsByHeader(others, marksOf(groups)), ...twinsByPosition(sheet, numbers, groups)]
  const isRanked = ({ columns }: Twins): boolean => areRankings(byRow(columns))
  const isSeat = ({ stem }: Twins): boolean =>
    stem.some((word) => /^(?:seat|turn|order|start\w*|grid|lane)$/.test(word))
  const place =
    twins.find((each) => each.topics.has('place') && !isSeat(each) && isRanked(each)) ??
    twins.find((each) => (each.topics.has('result') || each.stem.length === 0) && isRanked(each))
  const won = twins.find(
    ({ topics, columns }) =>
      (topics.has('winner') || topics.has('result')) &&
      columns.every((column) => column.kind === 'empty' || holdsWins(column) || column.kind === 'word'),
  )
  const [score] = twins
    .filter((each) => each !== place && each !== won && scoreRank(each) !== undefined && !isSeat(each))
    .sort((one, other) => (scoreRank(one) ?? 0) - (scoreRank(other) ?? 0))
  if (place) return { place: place.columns }
  return {
    ...(score && { score: score.columns }),
    ...(won && { won: won.columns }),
    ...(score?.topics.has('lowScore') && { lowWins: true }),
  }
}

/** Seats that stay empty in the sample may be taken later. */
function withEmptySeats({ free }: Sheet, groups: Profile[][]): Profile[][] {
  const stem = ({ words }: Profile): string =>
    words.map((word) => word.replace(/^\d+$|^(?:st|nd|rd|th)$/, '#')).join()
  const stems = new Set(groups.map(([first, partner]) => first && !partner && stem(first)))
  return [
    ...groups,
    ...free
      .filter((column) => column.kind === 'empty' && stem(column).includes('#') && stems.has(stem(column)))
      .map((column) => [column]),
  ]
}

function withoutTheirTeam(seat: Profile[]): Profile[] {
  const people = seat.filter(({ topics }) => !topics.has('team'))
  return people.length > 0 ? people : seat
}

/** Columns such as 1st, 2nd and 3rd. */
export function asInOrder(sheet: Sheet, pool: Profile[]): Attempt {
  const columns = withEmptySeats(
    sheet,
    pool.map((column) => [column]),
  ).flat()
  const places = columns.map(({ header }) => (sheet.hasHeader ? ordinalIn(header) : undefined))
  // First and second alone may be who moved first.
  const isTurns =
    columns.length === 2 &&
    columns.some(({ key }) => /^(?:first|second)/.test(key)) &&
    !columns.some(({ topics }) => topics.has('place') || topics.has('winner'))
  if (places.includes(undefined) || !places.includes(1) || isTurns) return undefined
  const groups = [...groupBy(columns, ({ header }) => ordinalIn(header) ?? 0)]
    .sort(([one], [other]) => one - other)
    .map(([, group]) => withoutTheirTeam(group))
  // A list called "placements" may be in the order of the seats, or have ties.
  const { place } = finishesOf(sheet, groups)
  return place ? propose(sheet, groups, { place }) : propose(sheet, groups, {}, { isInOrder: true })
}

export function asManySides(sheet: Sheet, seated: Profile[][]): Attempt {
  const groups = withEmptySeats(sheet, seated)
  const { lowWins, ...finishes } = finishesOf(sheet, groups)
  const names = groups.flat()
  const split = piecesBy('[/&+]')
  const players = sheet.rows.map((_, row) =>
    groups.map((group) => group.flatMap(({ values }) => [values[row] ?? '', ...split(values[row] ?? '')])),
  )
  const standing = (finishes.score ?? finishes.place)?.flatMap((column) =>
    column ? sheet.profileOf(column) : [],
  )
  const winners = without(sheet.free, names).filter(
    (column) => column.topics.has('winner') && winnerAmong([column], players),
  )
  if (winners.length > 1 && winners.length * 2 === names.length && !standing && !givenWinner(sheet))
    return propose(sheet, groups, {}, { winningTeam: winners.map(plain) })
  const winner =
    givenWinner(sheet) ?? winnerAmong(without(sheet.free, names), players, standing && byRow(standing))
  if (winner ?? standing ?? finishes.won)
    return {
      ...propose(sheet, groups, finishes, winner && { winner: plain(winner) }),
      ...(lowWins && { lowWins }),
    }

  const half = names.length / 2
  const teams = Number.isInteger(half)
    ? [
        [names.slice(0, half), names.slice(half)],
        [0, 1].map((side) => names.filter((_, at) => at % 2 === side)),
      ]
    : []
  const asTeams = teams
    .map((sides) => sides.map((side) => numbered(...side)))
    .flatMap(([first = '', second = '']): Record<string, string>[] => [
      { first, second },
      { winner: first, loser: second },
    ])
  const choices = [{ order: numbered(...names) }, ...asTeams.slice(0, 3)].map((columns) => ({ columns }))
  return new Doubt(
    `Cannot tell which of ${listed(names)} play together, or how they finished.`,
    choices,
    true,
  )
}

/** As --columns gives them: order=A+B+C, or player1 to player3 and more, each with a score or a place. */
export function asGivenSeats(sheet: Sheet): Attempt {
  const order = sheet.named.get('order') ?? []
  if (order.length > 1)
    return {
      ...propose(
        sheet,
        order.map((column) => [sheet.profileOf(column)]),
        {},
        { isInOrder: true },
      ),
      isVouched: true,
    }
  const given = (part: 'name' | 'points' | 'verdict'): Map<number, Column[]> =>
    groupBy(
      sidedClaims(sheet.claims, part).filter((claim) => claim.given && claim.family === 'number'),
      ({ side }) => side,
    )
  const seats = [...given('name')].sort(([one], [other]) => one - other)
  if (seats.length < 3) return undefined
  const groups = seats.map(([, columns]) => columns.map(sheet.profileOf))
  const finishes = {
    score: seats.map(([side]) => given('points').get(side)?.[0]),
    won: seats.map(([side]) => given('verdict').get(side)?.[0]),
    place: seats.map(([side]) => sheet.named.get(`place${String(side + 1)}`)?.[0]),
  }
  if (!Object.values(finishes).flat().some(Boolean)) return asManySides(sheet, groups)
  return { ...propose(sheet, groups, finishes, { winner: givenWinner(sheet) }), isVouched: true }
}
