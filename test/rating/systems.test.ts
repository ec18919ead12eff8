import fc from 'fast-check'
import { rate } from 'openskill'
import { describe, expect, it } from 'vitest'
import { ageRating, expectedScore, rateGame, ratePeriod } from '../../src/library/ratings.js'
import { forecast, strengthsOf } from '../../src/rating/forecast.js'
import { DEFAULT_SETTINGS } from '../../src/rating/settings.js'

const between = (min, max) => fc.double({ min, max, noNaN: true })
const result = (rating, deviation, score) => ({ opponent: { rating, deviation }, score })

describe('published values', () => {
  it("gives Glickman's example under GLICKO", () => {
    const results = [result(1400, 30, 1), result(1550, 100, 0), result(1700, 300, 0)]
    expect(ratePeriod({ rating: 1500, deviation: 200 }, results, { system: 'GLICKO' })).toMatchObject({
      rating: expect.closeTo(1464.1, 1),
      deviation: expect.closeTo(151.4, 1),
    })
  })

  it("gives skillratings' period under ELO", () => {
    const results = [result(1000, 0, 1), result(954, 0, 0.5), result(1000, 0, 0)]
    expect(Math.round(ratePeriod({ rating: 1402.1 }, results, { system: 'ELO' }).rating)).toBe(1362)
  })

  it("gives onix's expected score", () => {
    expect(expectedScore({ rating: 1695, deviation: 43 }, { rating: 1630, deviation: 75 })).toBeCloseTo(
      0.5892424,
      6,
    )
  })
})

it('ages GLICKO at the pace of the initial volatility, and ELO not at all', () => {
  const player = { rating: 1500, deviation: 200, volatility: 0.14 }
  expect(ageRating(player, 30, { system: 'GLICKO' }).deviation).toBeCloseTo(200.27142, 5)
  expect(ageRating(player, 30, { system: 'ELO' })).toEqual({ rating: 1500, deviation: 0, volatility: 0 })
})

describe('WENG_LIN', () => {
  // The package's own scale has a sigma of 25/3 where ours has 350.
  const SCALE = 42

  it('equals openskill with its default options, for any teams and ties', () => {
    const player = fc.record({ rating: between(500, 2500), deviation: between(30, 340) })
    const side = fc.record({
      players: fc.array(player, { minLength: 1, maxLength: 4 }),
      place: fc.integer({ min: 1, max: 4 }),
    })
    fc.assert(
      fc.property(fc.array(side, { minLength: 2, maxLength: 6 }), (sides) => {
        const teams = sides.map(({ players }) =>
          players.map(({ rating, deviation }) => ({ mu: rating / SCALE, sigma: deviation / SCALE })),
        )
        const expected = rate(teams, { rank: sides.map(({ place }) => place) })
        expect(rateGame(sides, { settings: { system: 'WENG_LIN', maxChange: 0 } })).toMatchObject(
          expected.map((team) =>
            team.map(({ mu, sigma }) => ({
              rating: expect.closeTo(mu * SCALE, 6),
              deviation: expect.closeTo(sigma * SCALE, 6),
            })),
          ),
        )
      }),
      { seed: 3, numRuns: 200 },
    )
  })

  it('stays finite where the package would overflow', () => {
    const sides = [1e6, -1e6, 0].map((rating, index) => ({
      players: Array(100).fill({ rating, deviation: 1 }),
      place: 3 - index,
    }))
    const after = rateGame(sides, { settings: { system: 'WENG_LIN' } })
    expect(after[0][0].rating).toBeLessThan(1e6)
    expect(after[1][0].rating).toBeGreaterThan(-1e6)
  })
})

it('forecasts chances from 0 to 1 that sum to 1, for any ratings and teams', () => {
  const player = fc.record({
    rating: between(-1e6, 1e6),
    deviation: between(0, 10_000),
    volatility: fc.constant(0),
  })
  const nearby = player.map((value) => ({ ...value, rating: value.rating / 2000 }))
  const side = fc.record({ players: fc.array(fc.oneof(player, nearby), { minLength: 1, maxLength: 5 }) })
  fc.assert(
    fc.property(
      fc.array(side, { minLength: 2, maxLength: 5 }),
      between(0, 1),
      between(0.01, 10),
      (sides, drawRate, predictionScale) => {
        const chances = forecast(strengthsOf(sides, 30), drawRate, { ...DEFAULT_SETTINGS, predictionScale })
        for (const { expectedScore, win, draw, loss } of chances) {
          for (const chance of [expectedScore, win, draw, loss]) expect(chance >= 0 && chance <= 1).toBe(true)
          expect(win + draw + loss).toBeCloseTo(1, 9)
        }
        expect(chances.reduce((sum, { win }) => sum + win, chances[0].draw)).toBeCloseTo(1, 9)
      },
    ),
    { seed: 4, numRuns: 500 },
  )
})
