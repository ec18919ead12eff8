import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { age, DAY } from '../../src/rating/ageing.js'
import { Family } from '../../src/rating/family.js'
import { Replay } from '../../src/rating/replay.js'
import { DEFAULT_SETTINGS } from '../../src/rating/settings.js'
import { rankedUntil, statusAt } from '../../src/rating/status.js'
import { rateResults } from '../../src/rating/update.js'
import { seededRandom } from '../support/random.js'

const player = (rating, deviation, volatility = 0.06) => ({ rating, deviation, volatility })
const against = (opponentRating, opponentDeviation, score, weight = 1) => ({
  opponentRating,
  opponentDeviation,
  opponentVolatility: 0.06,
  score,
  weight,
})
const rate = (own, results, settings = {}) => rateResults(own, results, { ...DEFAULT_SETTINGS, ...settings })

describe('published Glicko-2 values', () => {
  it("gives Glickman's worked example", () => {
    const after = rate(player(1500, 200), [
      against(1400, 30, 1),
      against(1550, 100, 0),
      against(1700, 300, 0),
    ])
    expect(after.rating).toBeCloseTo(1464.0507, 3)
    expect(after.deviation).toBeCloseTo(151.5165, 3)
    expect(after.volatility).toBeCloseTo(0.059996, 6)
  })

  it("ages through one empty period as Elixir's glicko does", () => {
    const aged = age({ ...player(1500, 200), lastPlayedAt: 0 }, 30 * DAY, DEFAULT_SETTINGS)
    expect(aged.deviation).toBeCloseTo(200.27142, 5)
  })

  it('rates a newcomer as skillratings does', () => {
    expect(Math.round(rate(player(1500, 350), [against(1325, 230, 1)]).rating)).toBe(1612)
  })

  it.each([
    [player(2800, 5), [against(2100, 10, 1)], [2800, 12]],
    [player(2100, 10), [against(2800, 5, 0)], [2100, 14]],
    [player(1600, 179), [against(800, 38, 0), against(1400, 100, 1)], [1484, 164]],
    [player(800, 38), [against(1600, 179, 1)], [808, 39]],
    [player(1400, 100), [against(1600, 179, 0)], [1387, 98]],
  ])('rates %o as go-glicko does', (own, results, expected) => {
    const { rating, deviation } = rate(own, results)
    expect([Math.round(rating), Math.round(deviation)]).toEqual(expected)
  })
})

describe('limits', () => {
  it.each([0, -200, 1500, -10_000])('moves a rating of %d as it moves any other', (rating) => {
    // One win between newcomers: Glickman's formulas give 1662.3109.
    expect(rate(player(rating, 350), [against(rating, 350, 1)]).rating - rating).toBeCloseTo(162.3109, 3)
  })

  it('rates an upset across 10,000 points as one across 3,000', () => {
    const [far, near] = [11_500, 4500].map((giant) =>
      rate(player(1500, 350), [against(giant, 30, 1)], { maxChange: 0 }),
    )
    expect(far).toEqual(near)
    // With E near 0 the deviation stays, and the gain is φ² × g × 173.7178.
    const gain = ((350 ** 2 + (173.7178 * far.volatility) ** 2) / 173.7178) * 0.9955
    expect(far.rating).toBeCloseTo(1500 + gain, 1)
  })

  it('holds the change, the floor and the deviation', () => {
    expect(rate(player(1500, 350), [against(4000, 30, 1)], { maxChange: 50 }).rating).toBe(1550)
    expect(rate(player(1500, 350), [against(1500, 30, 0)], { ratingFloor: 1490 }).rating).toBe(1490)
    expect(rate(player(1500, 350), [against(-1500, 30, 1)]).deviation).toBe(350)
  })

  it('counts a weight as that many equal results', () => {
    const result = against(1600, 80, 1)
    expect(rate(player(1500, 90), [{ ...result, weight: 3 }])).toEqual(
      rate(player(1500, 90), [result, result, result]),
    )
  })

  it('stays finite across the whole range of inputs and settings', () => {
    const between = (min, max) => fc.double({ min, max, noNaN: true })
    const results = fc.tuple(
      between(-1e6, 1e6),
      between(0.001, 10_000),
      between(0, 1),
      fc.integer({ min: 1, max: 10 }),
    )
    fc.assert(
      fc.property(
        fc.tuple(between(-1e6, 1e6), between(0.001, 10_000), between(0.000001, 1)),
        fc.array(results, { minLength: 1, maxLength: 40 }),
        fc.record({ tau: between(0.01, 5), maxVolatility: between(0.000001, 1) }),
        (own, games, settings) => {
          const after = rate(
            player(...own),
            games.map((game) => against(...game)),
            settings,
          )
          expect(Math.abs(after.rating - own[0])).toBeLessThanOrEqual(700.001)
          expect(after.deviation).toBeGreaterThan(0)
          expect(after.volatility).toBeGreaterThan(0)
          expect(after.volatility).toBeLessThanOrEqual(settings.maxVolatility)
        },
      ),
      { seed: 1, numRuns: 3000 },
    )
  })

  it('stays bounded through 300,000 coin flips between two players', () => {
    const replay = new Replay(new Family([{ key: 1, parentKey: null, settings: DEFAULT_SETTINGS }]))
    const random = seededRandom(7)
    let [furthest, mostVolatile] = [0, 0]
    for (let key = 1; key <= 300_000; key++) {
      const score = Number(random() < 0.5)
      const sides = [
        { users: [1], score },
        { users: [2], score: 1 - score },
      ]
      replay.play({
        key,
        variantKey: 1,
        playedAt: key * 1000,
        sides,
        neutral: false,
        handicap: 0,
        weight: 1,
        eventKey: null,
      })
      for (const { rating, volatility } of replay.takeHistory().snapshots) {
        furthest = Math.max(furthest, Math.abs(rating - 1500))
        mostVolatile = Math.max(mostVolatile, volatility)
      }
    }
    expect(replay.career(1, 1).standing?.games).toBe(300_000)
    expect(furthest).toBeLessThan(700)
    expect(mostVolatile).toBeLessThanOrEqual(0.15)
  })
})

describe('status', () => {
  it('ends a rank just when the aged deviation or the idle time reaches its limit', () => {
    fc.assert(
      fc.property(
        fc.double({ min: 30, max: 109, noNaN: true }),
        fc.integer({ min: 1, max: 60 }),
        (deviation, agingDays) => {
          const settings = { ...DEFAULT_SETTINGS, agingDays }
          const idle = { ...player(1500, deviation), games: 9, lastPlayedAt: 0 }
          const days = Math.min(365, ((110 ** 2 - deviation ** 2) / (173.7178 * 0.06) ** 2) * agingDays)
          const end = rankedUntil(idle, settings) ?? NaN
          expect(end / DAY).toBeCloseTo(days, 6)
          expect(statusAt(idle, end - 1, settings)).toBe('RANKED')
          expect(statusAt(idle, end, settings)).toBe(days === 365 ? 'INACTIVE' : 'PROVISIONAL')
        },
      ),
      { seed: 2 },
    )
  })
})
