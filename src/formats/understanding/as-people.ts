import { groupBy } from '../../collections.js'
import type { ManySides } from '../table/layout.js'
import { isTotal } from '../table/names.js'
import { didNotStart } from '../table/ranking.js'
import { givenWinner } from './as-many-sides.js'
import { listed, plain } from './claims.js'
import { areRankings, byRow, holdsWins, winnerAmong } from './finishes.js'
import { Doubt, numbered, type Attempt } from './proposal.js'
import { shareOf, without, type Profile, type Sheet } from './sheet.js'
import { topicsOf, type Topic } from './vocabulary.js'

const FINISHES: Topic[] = ['score', 'points', 'place', 'lowScore']

/** "score", from AnnScore or "score (Ann)". */
function finishWordIn({ words }: Profile): string {
  const word = [words.at(-1), words[0]].find(
    (each) => each && FINISHES.some((topic) => topicsOf([each]).has(topic)),
  )
  return words.length > 1 ? (word ?? '') : ''
}

function nameOf(column: Profile): string {
  const word = finishWordIn(column)
  const ends = new RegExp(String.raw`(?:['’]s)?[\s_.([-]*${word}[)\]]?$|^${word}[\s_.:([-]*`, 'iu')
  return word === '' ? column.header : column.header.replace(ends, '').replace(/^([^(]*)\)$/, '$1')
}

function candidatesIn(sheet: Sheet): Profile[] {
  const finishes = sheet.free.filter(
    (column) => column.kind === 'number' || column.kind === 'word' || column.kind === 'empty',
  )
  const winners = sheet.free.filter(({ topics }) => topics.has('winner'))
  // Among many people who each miss most games, one may well be called Nick or Mark.
  const isSparse =
    finishes.length > 5 &&
    shareOf(
      finishes.flatMap(({ values }) => values),
      Boolean,
    ) < 0.5
  const headers = new Set(sheet.free.map(({ header }) => header))
  const isPerson = (column: Profile): boolean => {
    if (column.key === 'result' || column.key === 'winner') return false
    const name = nameOf(column)
    // ZonePoints beside Zone.
    if (name !== column.header && headers.has(name)) return false
    if (isSparse && column.filled.length < column.values.length * 0.9) return true
    const rest = column.words.filter((word) => word !== finishWordIn(column))
    if (winners.some(({ distinct }) => distinct.has(name.toLowerCase()))) return true
    return (
      rest.length > 0 &&
      rest.length < 4 &&
      topicsOf(rest).size === 0 &&
      !/^(?:\d+|[abxy]|runde|ronde|ronda|unnamed|index|month)$/.test(rest[0] ?? '')
    )
  }
  const alike = [...groupBy(finishes.filter(isPerson), finishWordIn)].filter(
    ([, columns]) => columns.length > 1,
  )
  const [[, columns] = ['', []]] = alike.sort(
    ([one, few], [other, many]) => Number(other !== '') - Number(one !== '') || many.length - few.length,
  )
  // Victor and Nick are people too, where they stand among others.
  const [first, last] = [columns[0], columns.at(-1)]
  if (!first || !last) return []
  const word = finishWordIn(first)
  const isLike = (column: Profile): boolean =>
    finishWordIn(column) === word &&
    (word === ''
      ? column.index > first.index && column.index < last.index
      : !/total|win|avg|average|high|low|max|min|best|top/.test(column.key))
  return finishes.filter((column) => columns.includes(column) || isLike(column))
}

/** People score alike, where ids, goals and crowds do not. */
function areOfOneScale(columns: readonly Profile[]): boolean {
  const highest = columns.flatMap(({ filled, kind }) =>
    kind === 'number' && filled.length > 2 ? Math.max(1, ...filled.map((text) => Math.abs(+text) || 0)) : [],
  )
  return Math.max(...highest) <= 10 * Math.min(...highest)
}

export function hasPeoplesScores(sheet: Sheet): boolean {
  return candidatesIn(sheet).some((column) => finishWordIn(column) !== '')
}

/** Each person's cell is 1 or 2 for their side, and another column says which side won. */
function asTeams({ free }: Sheet, columns: readonly Profile[]): Attempt {
  const sides = new Set(columns.flatMap(({ filled }) => filled.filter((text) => text !== '0')))
  const winner = without(free, columns).find(
    ({ topics, filled }) =>
      (topics.has('winner') || topics.has('result')) && shareOf(filled, (text) => sides.has(text)) >= 0.8,
  )
  const seats = columns.map((column) => ({ players: [], name: column.header, side: plain(column) }))
  return winner && sides.size === 2 && columns.length > 3
    ? { games: { shape: 'many sides', seats, winner: plain(winner) } }
    : undefined
}

/** snake1 and snake2 are seats, and not people, where the winners go by other names. */
function winnerOfSeats({ free }: Sheet, columns: readonly Profile[]): Profile | undefined {
  const areNumbered = columns.every((column, at) => nameOf(column).endsWith(String(at + 1)))
  return free.find(({ key, kind }) => areNumbered && key === 'winner' && kind === 'text')
}

/** A column for each person, which holds their score or place in each game that they played. */
export function asPeople(sheet: Sheet): Attempt {
  const given = sheet.named.get('people')?.map(sheet.profileOf)
  const columns = given ?? (sheet.hasHeader ? candidatesIn(sheet) : [])
  if (columns.length < 2) return undefined
  const rows = byRow(columns)
  const inTeams = asTeams(sheet, columns)
  if (inTeams) return inTeams
  const word = columns[0] ? finishWordIn(columns[0]) : ''
  const isRanked = topicsOf([word]).has('place') || areRankings(rows)
  const isFlagged =
    !isRanked &&
    columns.every(
      (column) =>
        column.kind !== 'number' && (column.kind === 'empty' || column.kind === 'word' || holdsWins(column)),
    )
  const names = columns.map((column) => [nameOf(column)])
  const winner =
    givenWinner(sheet) ??
    winnerAmong(
      without(sheet.free, columns),
      rows.map(() => names),
      rows,
    )

  const unheard = winner ? undefined : winnerOfSeats(sheet, columns)
  if (unheard && !given)
    return new Doubt(
      `Column ${listed([unheard])} names the winners, but no column says who had the seats ${listed(columns.slice(0, 8))}.`,
      [{ columns: { people: numbered(...columns) } }],
    )

  // People miss games, where measurements are taken every time.
  const areSomeAway =
    shareOf(rows, (texts) => texts.includes('') && texts.filter(Boolean).length > 1) > 0.1 &&
    sheet.free.length - columns.length <= Math.max(4, columns.length / 2) &&
    areOfOneScale(columns)
  // Rounds that are added up at the foot are those of a score sheet.
  const isAddedUp =
    sheet.rows.some(({ cells }) => isTotal(cells[0]?.trim() ?? '')) &&
    sheet.free.length - columns.length < 3 &&
    areOfOneScale(columns) &&
    sheet.free.some(({ topics, key }) => topics.has('game') || /^(?:round|runde|ronde|ronda|hand)$/.test(key))
  const isOfGames =
    columns.length === sheet.free.length ||
    sheet.free.some(({ topics, kind }) => topics.has('game') || kind === 'date')
  const areWhole = rows.flat().every((text) => !/\.\d*[1-46-9]/.test(text))
  if (
    !given &&
    !winner &&
    !isRanked &&
    !((word !== '' || (areSomeAway && isOfGames) || isAddedUp) && areWhole)
  ) {
    if (columns.length < sheet.free.length / 2) return undefined
    const people = { people: numbered(...columns) }
    const choices = [{ columns: people }, { columns: people, lowWins: true as const }]
    return new Doubt(
      `Cannot tell whether ${listed(columns.slice(0, 8))} are people, and their numbers scores.`,
      choices,
      true,
    )
  }
  const part = isRanked ? 'place' : isFlagged ? 'won' : 'score'
  const seats = columns.map((column) => ({ players: [], name: nameOf(column), [part]: plain(column) }))
  const games: ManySides = { shape: 'many sides', seats, ...(winner && { winner: plain(winner) }) }
  const attended = rows.filter((texts) => texts.some(Boolean))
  games.isUsuallyFull =
    shareOf(attended, (texts) => texts.every((text) => text !== '' && !didNotStart(text))) >= 0.8
  const notes =
    part === 'score' && !winner && !sheet.choices.lowWins
      ? ['The highest score wins. If the lowest does, give --low-wins.']
      : []
  return { games, notes, isVouched: !!given, ...(topicsOf([word]).has('lowScore') && { lowWins: true }) }
}
