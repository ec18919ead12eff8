import { pause } from '../../work/pace.js'
import { parseVerdict, reasonToSkip } from '../table/results.js'
import { parseHost } from '../table/sitting.js'
import { piecesBy } from './partners.js'
import { shareOf, type Profile, type Sheet } from './sheet.js'
import { ordinalIn, type Topic } from './vocabulary.js'

const MOST_COMPARED = 60
const LIST = /[,;/&+|]/
const SIDE_TOPICS: Topic[] = ['home', 'away', 'white', 'black', 'winner', 'loser', 'opponent']

export function isSided({ topics }: Profile): boolean {
  return SIDE_TOPICS.some((topic) => topics.has(topic))
}

export function isNamed({ topics }: Profile): boolean {
  return (topics.has('player') || topics.has('team')) && !topics.has('notAName')
}

/** Text that is short enough for names, or numbers under a header that says whose ids they are. */
export function mayHoldNames(column: Profile): boolean {
  const { kind, filled, topics } = column
  if (kind === 'number') return (isNamed(column) || isSided(column)) && topics.has('id')
  if (!isNamed(column) && !isSided(column) && shareOf(filled, (text) => /\p{L}/u.test(text)) < 0.5)
    return false
  const isHosting = (text: string): boolean => text.length > 2 && parseHost(text, 'venue') !== undefined
  if (column.distinct.size > 1 && shareOf(filled, isHosting) > 0.9) return false
  // The side that a team played on.
  if (
    topics.has('colour') &&
    filled.every((text) => /^(?:red|blue|left|right|ct?|t|radiant|dire)$/.test(text))
  )
    return false
  return kind === 'text' && shareOf(filled, (text) => text.length > 100 || /^https?:/.test(text)) < 0.5
}

function holdsLists({ filled }: Profile): boolean {
  return shareOf(filled, (text) => text.split(/[,;]/).length > 2) > 0.5
}

export function overlapOf(one: Profile, other: Profile): number {
  const [small, large] = one.distinct.size < other.distinct.size ? [one, other] : [other, one]
  return shareOf([...small.distinct], (name) => large.distinct.has(name))
}

/** Nobody plays against themselves, but for a slip. */
export function neverEqual(one: Profile, other: Profile): boolean {
  const equal = one.values.filter(
    (name, row) =>
      name !== '' &&
      name === other.values[row] &&
      !reasonToSkip(name) &&
      !(name.length > 2 && parseVerdict(name)),
  )
  // Someone who plays alone may fill both of a side's columns.
  const areMates =
    one.words.length === other.words.length &&
    Math.abs(one.index - other.index) === 1 &&
    (SIDE_TOPICS.some((topic) => one.topics.has(topic) && other.topics.has(topic)) ||
      (one.words.length > 1 && one.words[0] === other.words[0] && !isResultLike(one) && !isResultLike(other)))
  return equal.length <= Math.min(one.filled.length, other.filled.length) * (areMates ? 0.6 : 0.03)
}

/** Player 1 and Player 2, or Heim and Gast: in a short file, they may have no name in common. */
function areTwins(one: Profile, other: Profile): boolean {
  const stem = ({ words }: Profile): string => words.filter((word) => !/^(?:\d+|[abxyo])$/.test(word)).join()
  if (one.kind !== other.kind || one.topics.has('notAName') || other.topics.has('notAName')) return false
  const [place, otherPlace] = [ordinalIn(one.header), ordinalIn(other.header)]
  if (place && otherPlace && place !== otherPlace) return true
  if (one.key !== '' && stem(one) === stem(other)) return true
  const isTeamLog = (log: Profile, against: Profile): boolean =>
    against.topics.has('opponent') &&
    isNamed(log) &&
    !log.topics.has('opponent') &&
    (log.words.length === 1 || log.words.at(-1) === against.words.at(-1)) &&
    (holdsLists(against) || !holdsLists(log))
  if (one.key.length === 2 && other.key.length === 2 && isResultLike(one) && isResultLike(other)) return true
  const areOpposed =
    isSided(one) &&
    isSided(other) &&
    one.words.length === other.words.length &&
    one.words.filter((word, at) => word !== other.words[at]).length === 1 &&
    !SIDE_TOPICS.some((topic) => one.topics.has(topic) && other.topics.has(topic))
  return areOpposed || isTeamLog(one, other) || isTeamLog(other, one)
}

/** Line-ups seldom come again as a whole, but their members do, and never on both sides of a row. */
function areLineUps(one: Profile, other: Profile): boolean {
  const isListed = ({ filled }: Profile): boolean =>
    shareOf(filled.slice(0, 100), (text) => LIST.test(text)) > 0.7
  if (!isListed(one) || !isListed(other)) return false
  const [ours = [], theirs = []] = [one, other].map(({ values }) =>
    values.slice(0, 100).map(piecesBy(LIST.source)),
  )
  const known = new Set(theirs.flat())
  return (
    shareOf(ours.flat(), (name) => known.has(name)) >= 0.5 &&
    shareOf(ours, (names, row) => names.some((name) => theirs[row]?.includes(name))) <= 0.03
  )
}

function areRivals(one: Profile, other: Profile): boolean {
  return (
    one.kind === other.kind &&
    (overlapOf(one, other) >= 0.25 || areTwins(one, other) || areLineUps(one, other)) &&
    neverEqual(one, other)
  )
}

export function isResultLike({ topics }: Profile): boolean {
  return topics.has('winner') || topics.has('loser')
}

/** Beside both home and away, a winner is one of them, even where its names are spelt otherwise. */
function namesWinnerOf(pool: readonly Profile[], column: Profile): boolean {
  const has = (topic: Topic): boolean => pool.some(({ topics }) => topics.has(topic))
  return isResultLike(column) && ((has('home') && has('away')) || (has('white') && has('black')))
}

function merit(pool: readonly Profile[]): number {
  const names = new Set(pool.flatMap(({ distinct }) => [...distinct]))
  const isShared = pool.some((one) => pool.some((other) => one !== other && overlapOf(one, other) > 0))
  return (
    2 * shareOf(pool, isNamed) +
    2 * shareOf(pool, (column) => isSided(column) || ordinalIn(column.header)) +
    2 * Math.max(...pool.map(({ filled, values }) => filled.length / values.length)) +
    Number(isShared) -
    6 * shareOf(pool, ({ topics }) => topics.has('notAName')) -
    // Home and away say more than winner and loser, who then only give the result.
    1.5 * Number(pool.every(isResultLike)) -
    3 * shareOf(pool, ({ kind, topics }) => kind === 'number' || topics.has('id')) -
    3 * Number(names.size <= pool.length && shareOf([...names], (name) => name.length < 3) === 1)
  )
}

/** Of a player and a team, the opponent is that of the one who is an opponent in other rows. */
function withoutStrangers(pool: Profile[]): Profile[] {
  const [opponent, another] = pool.filter(({ topics }) => topics.has('opponent'))
  const met = pool.filter((column) => opponent && overlapOf(column, opponent) > 0)
  return !another && met.length > 1 ? met : pool
}

/** Words for what one player is called, the best first. */
const CALLED = [
  'name',
  'player',
  'username',
  'user',
  'nickname',
  'nick',
  'handle',
  'tag',
  'account',
  'login',
  'id',
]

/** winners.1.name and winners.1.account are one player, and so are two columns that are both "Team 1". */
function withoutAliases(columns: readonly Profile[]): Profile[] {
  const rank = ({ words }: Profile): number => CALLED.indexOf(words.at(-1) ?? '')
  const seat = ({ words }: Profile): string => words.slice(0, -1).join()
  const isAgain = (column: Profile): boolean =>
    /\d/.test(column.key) &&
    columns.some(
      (other) => other.key === column.key && other.index < column.index && overlapOf(other, column) < 0.25,
    )
  return columns
    .filter((column) => !isAgain(column))
    .filter(
      (column) =>
        seat(column) === '' ||
        !columns.some(
          (other) => rank(other) >= 0 && rank(other) < rank(column) && seat(other) === seat(column),
        ),
    )
}

/** Sets of columns that draw on one pool of names and never agree within a row, the likeliest players first. */
export async function findPools({ free }: Sheet): Promise<{ likely: Profile[][]; unlikely: Profile[][] }> {
  const isPodium = [1, 2].every((place) =>
    free.some(({ header, kind }) => kind === 'text' && ordinalIn(header) === place),
  )
  const late = (column: Profile): number =>
    2 * Number(column.topics.has('notAName')) +
    Number(isPodium ? !ordinalIn(column.header) : isResultLike(column))
  let left = withoutAliases(free.filter(mayHoldNames))
    .sort((one, other) => late(one) - late(other))
    .slice(0, MOST_COMPARED)
  const pools: Profile[][] = []
  for (let [first] = left; first; [first] = left) {
    const pool = [first]
    for (let grown = true; grown;) {
      grown = false
      for (const column of left.filter((each) => !pool.includes(each))) {
        await pause()
        // A referee comes from the same pool, and is no player.
        const isOfAKind =
          column.topics.has('notAName') === first.topics.has('notAName') && !namesWinnerOf(pool, column)
        if (
          isOfAKind &&
          pool.some((member) => areRivals(member, column)) &&
          pool.every((member) => neverEqual(member, column))
        )
          grown = pool.push(column) > 0
      }
    }
    left = left.filter((column) => !pool.includes(column))
    if (pool.length > 1) pools.push(withoutStrangers(pool).sort((one, other) => one.index - other.index))
  }
  const ranked = pools
    .map((pool) => ({ pool, merit: Math.round(merit(pool) * 2) }))
    .sort((one, other) => other.merit - one.merit || (one.pool[0]?.index ?? 0) - (other.pool[0]?.index ?? 0))
  return {
    likely: ranked.filter(({ merit }) => merit > -4).map(({ pool }) => pool),
    unlikely: ranked.filter(({ merit }) => merit <= -4).map(({ pool }) => pool),
  }
}
