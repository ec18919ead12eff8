// Simulates a queue under Rungs' pairing and under first come, first served, and times single passes.
import { pairSeekers, type Seeker } from '../src/play/queue/pairing.js'
import type { Contender } from '../src/play/tournament/contender.js'
import { pairSwiss } from '../src/play/tournament/swiss.js'
import { expectedScore, mean } from '../src/rating/scale.js'
import { DEFAULT_SETTINGS } from '../src/rating/settings.js'
import { seededRandom } from '../test/support/random.js'
import { figure, printCells } from './harness/table.js'

const ARRIVALS = 10_000
const PASS_MS = 250

type Pairing = (waiting: Seeker[], now: number) => [Seeker, Seeker][]

const byRating: Pairing = (waiting, now) => pairSeekers(waiting, now, DEFAULT_SETTINGS)
const firstCome: Pairing = ([a, b, ...rest], now) => (a && b ? [[a, b], ...firstCome(rest, now)] : [])

/** Ratings are normal around 1500 with a spread of 300, and a fifth of the players are new. */
function arrivals(perSecond: number): Seeker[] {
  const random = seededRandom(1)
  let joinedAt = 0
  return Array.from({ length: ARRIVALS }, (_, userKey) => ({
    userKey,
    joinedAt: (joinedAt -= (1000 * Math.log(1 - random())) / perSecond),
    rating: 1500 + 300 * Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random()),
    deviation: random() < 0.2 ? 300 : 70,
    lastOpponentKey: null,
    sideBalance: 0,
  }))
}

function simulate(perSecond: number, pair: Pairing): string[] {
  const coming = arrivals(perSecond).reverse()
  const [waits, gaps]: [number[], number[]] = [[], []]
  let waiting: Seeker[] = []
  for (let now = 0; coming.length > 0; now += PASS_MS) {
    while ((coming.at(-1)?.joinedAt ?? Infinity) <= now) waiting.push(...coming.splice(-1))
    const pairs = pair(waiting, now)
    const paired = new Set(pairs.flat())
    for (const { joinedAt } of paired) waits.push((now - joinedAt) / 1000)
    for (const [a, b] of pairs) gaps.push(Math.abs(a.rating - b.rating))
    waiting = waiting.filter(
      (one) => !paired.has(one) && now - one.joinedAt < 1000 * DEFAULT_SETTINGS.queueTimeoutSeconds,
    )
  }
  const slowest = waits.toSorted((a, b) => a - b)[Math.floor(0.95 * waits.length)] ?? NaN
  const favourite = 100 * mean(gaps.map((gap) => expectedScore(gap, 0)))
  return [`${figure(mean(waits))} s`, `${figure(slowest)} s`, figure(mean(gaps)), `${figure(favourite)}%`]
}

function millisecondsOf(work: () => unknown): number {
  const start = performance.now()
  work()
  return performance.now() - start
}

function slowestSwissRound(players: number, rounds: number): number {
  const random = seededRandom(2)
  let field = Array.from({ length: players }, (_, key): Contender => ({
    key,
    points: 0,
    rating: key,
    met: new Set(),
    sides: [],
    hadBye: false,
  }))
  const after = (own: Contender, other: Contender, side: number, points: number): Contender => ({
    ...own,
    points: own.points + points,
    met: new Set([...own.met, other.key]),
    sides: [...own.sides, side],
  })
  const playRound = (): void => {
    field = (pairSwiss(field)?.pairs ?? []).flatMap(([a, b]) => {
      const score = Math.floor(random() * 3) / 2
      return [after(a, b, 1, score), after(b, a, -1, 1 - score)]
    })
  }
  return Math.max(...Array.from({ length: rounds }, () => millisecondsOf(playRound)))
}

printCells(
  'Arrivals a second',
  'Pairing',
  'Mean wait',
  '95th percentile',
  'Mean gap',
  "Favourite's expected score",
)
printCells(...Array<string>(6).fill('---'))
for (const perSecond of [0.1, 1, 10]) {
  printCells(String(perSecond), 'By rating', ...simulate(perSecond, byRating))
  printCells(String(perSecond), 'First come', ...simulate(perSecond, firstCome))
}
const crowd = arrivals(Infinity)
console.log(
  `\nOne pass with ${figure(ARRIVALS)} waiting: ${figure(millisecondsOf(() => byRating(crowd, 0)))} ms.`,
)
console.log(`The slowest of 9 Swiss rounds with 500 players: ${figure(slowestSwissRound(500, 9))} ms.`)
