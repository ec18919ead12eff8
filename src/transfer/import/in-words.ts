import { DateTime } from 'luxon'
import { groupBy, present } from '../../collections.js'
import type { Report } from '../../ledger/report/input.js'
import type { User } from '../../users/user.js'
import { count } from '../../wording.js'
import { fold } from './names.js'

type Side = Report['sides'][number]
type NameOf = (id: string) => string

const MOST_NAMED = 6

/** The id is added where the name does not give it away. */
export function userInWords({ id, name }: Pick<User, 'id' | 'name'>): string {
  if (name === null) return id
  return fold(name) === fold(id) ? name : `${name} (${id})`
}

function inAList(items: readonly string[]): string {
  const shown =
    items.length > MOST_NAMED
      ? [...items.slice(0, MOST_NAMED - 1), count(items.length - MOST_NAMED + 1, 'other')]
      : items
  return shown.length === 1
    ? present(shown[0])
    : `${shown.slice(0, -1).join(', ')} and ${present(shown.at(-1))}`
}

/** A team is called one, so that "Trinidad and Tobago" shows whether it was taken apart. */
function sideInWords({ users }: Side, nameOf: NameOf): string {
  return `${users.length > 1 ? 'the team of ' : ''}${inAList(users.map(nameOf))}`
}

/** Sides that finished level, best first. The place decides where there is one. */
export function finishingOrder(sides: readonly Side[]): Side[][] {
  const rankOf = ({ place, score }: Side): number => place ?? -(score ?? 0)
  return [...groupBy(sides, rankOf)].sort(([a], [b]) => a - b).map(([, level]) => level)
}

function scoreInWords(score: number): string {
  return score > 0 && score % 1 === 0.5 ? `${String(Math.floor(score) || '')}½` : String(score)
}

function marginInWords(first: Side, second: Side, isDraw: boolean): string {
  if (first.score == null || second.score == null) return ''
  const scores = [first.score, second.score]
    .map(scoreInWords)
    .join(Math.min(first.score, second.score) < 0 ? ' to ' : '–')
  if (isDraw) return first.score === second.score ? ` ${scores}` : ` despite the scores (${scores})`
  if (first.score === second.score) return ` with level scores (${scores})`
  return first.score > second.score ? ` ${scores}` : ` with the lower score (${scores})`
}

function raceInWords(order: readonly Side[][], nameOf: NameOf): string {
  const withScore = (side: Side): string => {
    const score = side.score == null ? '' : ` (${scoreInWords(side.score)})`
    return sideInWords(side, nameOf) + score
  }
  const [winners = [], ...others] = order
  const behind = others
    .slice(0, MOST_NAMED - 1)
    .map((level) => inAList(level.map(withScore)) + (level.length > 1 ? ' level' : ''))
  const rest = others.slice(MOST_NAMED - 1).flat().length
  const lead = `${inAList(winners.map(withScore))} ${winners.length > 1 ? 'shared first place' : 'came first'}`
  return [lead, ...behind, ...(rest > 0 ? [count(rest, 'other')] : [])].join(', then ')
}

function resultInWords(sides: readonly Side[], nameOf: NameOf): string {
  const order = finishingOrder(sides)
  if (sides.length > 2) return `${raceInWords(order, nameOf)},`
  const [first, second] = [present(order.flat()[0]), present(order.flat()[1])]
  const [a, b] = [sideInWords(first, nameOf), sideInWords(second, nameOf)]
  return `${a} ${order.length === 1 ? 'drew with' : 'beat'} ${b}${marginInWords(first, second, order.length === 1)}`
}

/** Such as "Otters beat Herons 2–0 on 1 March 2024". `title` is what the game was of, if the import is split. */
export function gameInWords(
  { sides, playedAt, rated }: Report,
  nameOf: NameOf,
  { timeZone, title }: { timeZone: string; title: string | undefined },
): string {
  const day =
    typeof playedAt === 'number'
      ? `on ${DateTime.fromMillis(playedAt, { zone: timeZone, locale: 'en-GB' }).toFormat('d MMMM yyyy')}`
      : 'on an unknown date'
  const result = resultInWords(sides, nameOf).replace(/^the team of /, 'The team of ')
  return `${result} ${title === undefined ? '' : `at ${title} `}${day}${rated === false ? ', unrated' : ''}`
}
