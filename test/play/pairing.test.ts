import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { evenTeams } from '../../src/play/balance.js'
import { pairSeekers } from '../../src/play/queue/pairing.js'
import { pairRoundRobin } from '../../src/play/tournament/round-robin.js'
import { pairSwiss } from '../../src/play/tournament/swiss.js'
import { DEFAULT_SETTINGS } from '../../src/rating/settings.js'
import { seededRandom } from '../support/random.js'

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0)
const entrant = (key) => ({ key, points: 0, rating: 2500 - key, met: new Set(), sides: [], hadBye: false })
const fieldOf = (size) => Array.from({ length: size }, (_, key) => entrant(key))

/** Checks what holds of any round, and plays it. */
function playRound(field, { pairs, byes }, random) {
  expect([...pairs.flat(), ...byes].map(({ key }) => key).sort()).toEqual(field.map(({ key }) => key).sort())
  for (const [first, second] of pairs) {
    expect(first.met.has(second.key)).toBe(false)
    const score = Math.floor(random() * 3) / 2
    for (const [own, other, side, points] of [
      [first, second, 1, score],
      [second, first, -1, 1 - score],
    ]) {
      own.met.add(other.key)
      own.sides.push(side)
      own.points += points
    }
  }
}

/** Every legal way to pair an even number of players. */
function* allPairings([first, ...rest]) {
  if (!first) yield []
  for (const other of first ? rest.filter(({ key }) => !first.met.has(key)) : []) {
    for (const pairs of allPairings(rest.filter((each) => each !== other))) yield [[first, other], ...pairs]
  }
}

describe('Swiss', () => {
  it('seeds the first round by rating', () => {
    const { pairs, byes } = pairSwiss(fieldOf(9).reverse())
    expect([pairs.map((pair) => pair.map(({ key }) => key)), byes[0].key]).toEqual([
      [
        [0, 4],
        [5, 1],
        [2, 6],
        [7, 3],
      ],
      8,
    ])
  })

  it.each([
    [7, 4],
    [12, 5],
    [17, 6],
    [32, 7],
    [61, 9],
    [150, 7],
    [499, 4],
  ])('keeps its rules with %d players over %d rounds', (size, rounds) => {
    const [random, field] = [seededRandom(size), fieldOf(size)]
    for (let round = 0; round < rounds; round++) {
      if (round === 2) field.splice(3, 1, entrant(size), entrant(size + 1))
      const pairings = pairSwiss(field)
      const lowest = Math.min(...field.filter(({ hadBye }) => !hadBye).map(({ points }) => points))
      expect(pairings.byes).toEqual(
        field.length % 2 ? [expect.objectContaining({ hadBye: false, points: lowest })] : [],
      )
      playRound(field, pairings, random)
      for (const player of pairings.byes) Object.assign(player, { hadBye: true, points: player.points + 1 })
      expect(Math.max(...field.map(({ sides }) => Math.abs(sum(sides))))).toBeLessThanOrEqual(2)
    }
  })

  it('keeps scores as close as any legal pairing could, and gives up only when there is none', () => {
    const distance = (pairs) => sum(pairs.map(([a, b]) => (a.points - b.points) ** 2))
    const strains = (pairs) =>
      pairs.filter(([a, b]) => Math.abs(sum(a.sides)) >= 2 && sum(a.sides) * sum(b.sides) >= 4).length
    fc.assert(
      fc.property(fc.constantFrom(2, 4, 6, 8), fc.nat(), (size, seed) => {
        const [random, field] = [seededRandom(seed), fieldOf(size)]
        for (;;) {
          const [legal, pairings] = [[...allPairings(field)], pairSwiss(field)]
          expect(pairings === undefined).toBe(legal.length === 0)
          if (!pairings) return
          const fewest = Math.min(...legal.map(strains))
          expect(distance(pairings.pairs)).toBe(
            Math.min(...legal.filter((pairs) => strains(pairs) === fewest).map(distance)),
          )
          playRound(field, pairings, random)
        }
      }),
      { seed: 5, numRuns: 40 },
    )
  })
})

describe('round robin', () => {
  function playOut(field, change = () => undefined) {
    for (let round = 0; ; round++) {
      change(round)
      const pairings = pairRoundRobin(field, round)
      if (!pairings) return round
      playRound(field, pairings, seededRandom(round))
    }
  }
  const allHaveMet = (field) =>
    field.every((own) => field.every((other) => own === other || own.met.has(other.key)))

  it.each([2, 3, 4, 5, 8, 11, 14, 21])(
    'has %d players meet once in the fewest rounds, with even sides',
    (size) => {
      const field = fieldOf(size)
      expect([playOut(field), allHaveMet(field)]).toEqual([size - 1 + (size % 2), true])
      expect(Math.max(...field.map(({ sides }) => Math.abs(sum(sides))))).toBe(1 - (size % 2))
    },
  )

  it.each([4, 7, 10])('still has everyone meet when one of %d leaves and two come', (size) => {
    const field = fieldOf(size)
    playOut(field, (round) => round === 2 && field.splice(1, 1, entrant(size), entrant(size + 1)))
    expect(allHaveMet(field)).toBe(true)
  })
})

describe('the queue', () => {
  const seeker = (userKey, rating, fields = {}) => ({
    userKey,
    rating,
    deviation: 50,
    joinedAt: 0,
    lastOpponentKey: null,
    sideBalance: 0,
    ...fields,
  })
  const pairsAt = (seconds, ...seekers) =>
    pairSeekers(seekers, seconds * 1000, DEFAULT_SETTINGS).map((pair) => pair.map(({ userKey }) => userKey))

  it('widens the gap with waiting, faster for uncertain ratings, up to the cap', () => {
    const apart = (gap, fields) => [seeker(1, 1500, fields), seeker(2, 1500 + gap, fields)]
    const met = [
      [0, 100],
      [0, 101],
      [9, 200],
      [10, 200],
      [3, 200, { deviation: 350 }],
      [999, 500],
      [999, 501],
    ]
    expect(met.map(([seconds, gap, fields]) => pairsAt(seconds, ...apart(gap, fields)).length)).toEqual([
      1, 0, 0, 1, 1, 1, 0,
    ])
  })

  it('avoids a rematch while someone else fits, and evens out the first side', () => {
    const rivals = [
      seeker(1, 1500, { lastOpponentKey: 2, sideBalance: 1 }),
      seeker(2, 1501, { lastOpponentKey: 1 }),
    ]
    expect(pairsAt(5, ...rivals, seeker(3, 1590))).toEqual([[3, 1]])
    expect([pairsAt(0, ...rivals), pairsAt(5, ...rivals)]).toEqual([[], [[2, 1]]])
  })
})

describe('even teams', () => {
  const ratingsOf = (minLength, maxLength) =>
    fc.array(fc.integer({ min: 500, max: 2500 }), { minLength, maxLength, size: 'max' })
  function spread(ratings, teams) {
    const means = teams.map((team) => sum(team.map((player) => ratings[player])) / team.length)
    return Math.max(...means) - Math.min(...means)
  }

  it('are the best there are, for two', async () => {
    await fc.assert(
      fc.asyncProperty(ratingsOf(2, 11), async (ratings) => {
        const splits = Array.from({ length: 2 ** ratings.length }, (_, bits) =>
          [0, 1].map((team) => [...ratings.keys()].filter((player) => ((bits >> player) & 1) === team)),
        )
        const best = Math.min(
          ...splits
            .filter(([a, b]) => Math.abs(a.length - b.length) <= 1)
            .map((teams) => spread(ratings, teams)),
        )
        expect(spread(ratings, await evenTeams(ratings, 2))).toBeCloseTo(best, 9)
      }),
      { seed: 6, numRuns: 60 },
    )
  })

  it('hold everyone once, and are no worse than a snake draft', async () => {
    await fc.assert(
      fc.asyncProperty(ratingsOf(6, 60), fc.integer({ min: 2, max: 6 }), async (ratings, count) => {
        const snake = Array.from({ length: count }, () => [])
        const picks = [...snake, ...snake.toReversed()]
        ;[...ratings.keys()]
          .sort((a, b) => ratings[b] - ratings[a])
          .forEach((player, pick) => picks[pick % picks.length].push(player))
        const teams = await evenTeams(ratings, count)
        expect(teams.flat().sort((a, b) => a - b)).toEqual([...ratings.keys()])
        expect(spread(ratings, teams)).toBeLessThanOrEqual(spread(ratings, snake) + 1e-9)
      }),
      { seed: 7, numRuns: 60 },
    )
  })
})
