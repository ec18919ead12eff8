import { pause } from '../../work/pace.js'
import { isBye, reasonToSkip } from '../table/results.js'
import { shareOf, type Profile, type Sheet } from './sheet.js'
import { ordinalIn, type Topic } from './vocabulary.js'

const MOST_COMPARED = 60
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
    (name, row) => name !== '' && name === other.values[row] && !isBye(name) && !reasonToSkip(name),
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
  const stem = ({ words }: Profile): string => words.filter((word) => !/^(?:\d+|[ab])$/.test(word)).join()
  if (one.kind !== other.kind || one.topics.has('notAName') || other.topics.has('notAName')) return false
  const [place, otherPlace] = [ordinalIn(one.header), ordinalIn(other.header)]
  if (place && otherPlace && place !== otherPlace) return true
  if (one.key !== '' && stem(one) === stem(other)) return true
  const isTeamLog = (log: Profile, against: Profile): boolean =>
    against.topics.has('opponent') &&
    isNamed(log) &&
    log.words.length === 1 &&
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

function areRivals(one: Profile, other: Profile): boolean {
  return (
    one.kind === other.kind &&
    (overlapOf(one, other) >= 0.25 || areTwins(one, other)) &&
    neverEqual(one, other)
  )
}

function isResultLike({ topics }: Profile): boolean {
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

/** Two columns of names that share none, as where the same club is always at home. Only results can bear them out. */
export function findLoosePair({ free }: Sheet): Profile[] | undefined {
  const others: Topic[] = ['notAName', 'game', 'date', 'result', 'score', 'venue', 'opponent', 'id']
  const texts = free.filter(
    (column) =>
      mayHoldNames(column) &&
      !others.some((topic) => column.topics.has(topic)) &&
      column.filled.length > column.values.length * 0.7,
  )
  const [sided] = texts.filter((column) => isSided(column) && !isResultLike(column))
  const nearest = texts.toSorted(
    (one, other) => Math.abs(one.index - (sided?.index ?? 0)) - Math.abs(other.index - (sided?.index ?? 0)),
  )
  const [one, other, third] = sided ? nearest.slice(0, 2).sort((a, b) => a.index - b.index) : texts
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

/** winners.1.name and winners.1.account are one player, and not two. */
function withoutAliases(columns: readonly Profile[]): Profile[] {
  const rank = ({ words }: Profile): number => CALLED.indexOf(words.at(-1) ?? '')
  const seat = ({ words }: Profile): string => words.slice(0, -1).join()
  return columns.filter(
    (column) =>
      seat(column) === '' ||
      !columns.some(
        (other) => rank(other) >= 0 && rank(other) < rank(column) && seat(other) === seat(column),
      ),
  )
}

/** Sets of columns that draw on one pool of names and never agree within a row, the likeliest players first. */
export async function findPools({ free }: Sheet): Promise<Profile[][]> {
  const late = (column: Profile): number =>
    2 * Number(column.topics.has('notAName')) + Number(isResultLike(column))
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
    if (pool.length > 1) pools.push(pool.sort((one, other) => one.index - other.index))
  }
  return pools
    .map((pool) => ({ pool, merit: Math.round(merit(pool) * 2) }))
    .filter(({ merit }) => merit > -4)
    .sort((one, other) => other.merit - one.merit || (one.pool[0]?.index ?? 0) - (other.pool[0]?.index ?? 0))
    .map(({ pool }) => pool)
}
