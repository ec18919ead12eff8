import { describe, expect, test } from 'vitest'
import { ageRating, expectedScore, rateGame, ratePeriod } from '../../src/library/ratings.js'
import { useServer } from '../support/server.js'

describe('published values', () => {
  test("Glickman's example", () => {
    const after = ratePeriod({ rating: 1500, deviation: 200, volatility: 0.06 }, [
      { opponent: { rating: 1400, deviation: 30 }, score: 1 },
      { opponent: { rating: 1550, deviation: 100 }, score: 0 },
      { opponent: { rating: 1700, deviation: 300 }, score: 0 },
    ])
    expect(after.rating).toBeCloseTo(1464.0507, 3)
    expect(after.deviation).toBeCloseTo(151.5165, 3)
    expect(after.volatility).toBeCloseTo(0.059996, 6)
  })

  test('one empty period, from Elixir glicko', () => {
    expect(ageRating({ deviation: 200 }, 30).deviation).toBeCloseTo(200.27142, 5)
  })

  test("a newcomer's win, from skillratings", () => {
    const loser = { rating: 1325, deviation: 230, volatility: 0.05932 }
    const [[winner]] = rateGame([
      { players: [{}], place: 1 },
      { players: [loser], place: 2 },
    ])
    expect(Math.round(winner.rating)).toBe(1612)
  })

  test('an expected score, from onix', () => {
    expect(expectedScore({ rating: 1695, deviation: 43 }, { rating: 1630, deviation: 75 })).toBeCloseTo(
      0.5892424,
      6,
    )
  })
})

describe('against the server', () => {
  const server = useServer()

  test.each([
    { id: 'plain', settings: {}, terms: {} },
    { id: 'neutral', settings: { firstSideAdvantage: 80, outcome: 'SCORE_SHARE' }, terms: { neutral: true } },
    {
      id: 'tuned',
      settings: {
        initialRating: 1000,
        agingDays: 2,
        firstSideAdvantage: 40,
        pointsPerHandicap: 25,
        outcome: 'SCORE_MARGIN',
        teamMethod: 'COMPOSITE_OPPONENT',
      },
      terms: { handicap: 2, weight: 3 },
    },
  ] as const)('games ten days apart give the same ratings: $id', async ({ id, settings, terms }) => {
    await server.ask('mutation ($input: CreateVariantInput!) { createVariant(input: $input) { id } }', {
      input: { id, settings },
    })
    const games = [
      [
        ['a', 'b'],
        ['c', 'd'],
      ],
      [['c'], ['a', 'd'], ['b']],
      [['d', 'b', 'a'], ['c']],
    ]
    const known = new Map()

    for (const [index, teams] of games.entries()) {
      const sides = teams.map((users, side) => ({ users, score: (3 * side + 2 * index) % 5 }))
      const { reportResult } = await server.ask(
        `mutation ($input: ResultInput!) { reportResult(input: $input) {
          game { sides { participants { after { rating deviation volatility } } } } } }`,
        { input: { id: `${id}-${index}`, variant: id, playedAt: `2024-01-${index}1`, sides, ...terms } },
      )
      const aged = (user) => (known.has(user) ? ageRating(known.get(user), 10, settings) : {})
      const after = rateGame(
        sides.map(({ users, score }) => ({ players: users.map(aged), score })),
        { ...terms, settings },
      )

      expect(after).toEqual(
        reportResult.game.sides.map((side) => side.participants.map((each) => each.after)),
      )
      teams.flat().forEach((user, position) => known.set(user, after.flat()[position]))
    }
  })
})

const won = { players: [{}], score: 1 }

test.each(
  [
    [() => rateGame([won]), 'sides needs at least two sides'],
    [() => rateGame([won, { players: [], score: 0 }]), 'sides[1].players is empty'],
    [() => rateGame([won, { players: [{}], place: 2 }]), 'sides must all have a score'],
    [() => rateGame([{ players: [{}] }, { players: [{}] }]), 'sides must all have a score'],
    [
      () => rateGame([won, { players: [{ rating: NaN }], score: 0 }]),
      'sides[1].players[0].rating must be a number',
    ],
    [
      () => rateGame([won, { ...won, score: -1 }], { settings: { outcome: 'SCORE_SHARE' } }),
      'negative score',
    ],
    [() => rateGame([won, won], { weight: 1e9 }), 'options.weight must be a whole number'],
    [() => ratePeriod({}, [{ opponent: {}, score: 2 }]), 'results[0].score must be a number from 0 to 1'],
    [() => ratePeriod({}, [], { tau: Infinity }), 'settings.tau must be a number'],
    [() => ratePeriod({}, [], { taw: 1 }), 'settings has no field "taw"'],
    [() => ageRating({}, -1), 'days must be a number'],
    [() => ageRating({ rd: 50 }, 1), 'player has no field "rd"'],
    [() => expectedScore({}, undefined), 'opponent is missing'],
  ].map(([call, message]) => ({ call, message })),
)('refuses bad input: $message', ({ call, message }) => {
  expect(call).toThrow(
    expect.objectContaining({ code: 'BAD_USER_INPUT', message: expect.stringContaining(message) }),
  )
})
