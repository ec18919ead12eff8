import { describe, expect, it } from 'vitest'
import { createLeague, daysAfter, twoSides } from '../support/league.js'
import { useServer } from '../support/server.js'

const server = useServer()

async function predict(league, sides, args = {}) {
  const query = `query ($id: ID!, $sides: [[ID!]!]!, $neutral: Boolean, $handicap: Float, $at: DateTime) {
    predict(variant: $id, sides: $sides, neutral: $neutral, handicap: $handicap, at: $at) {
      expectedScore win draw loss stakes { user win draw loss }
    }
  }`
  return (await server.ask(query, { id: league.id, sides, ...args })).predict
}

const update = (league, settings) =>
  server.ask(
    'mutation ($id: ID!, $settings: SettingsInput) { updateVariant(id: $id, input: { settings: $settings }) { id } }',
    { id: league.id, settings },
  )

it("gives onix's published values", async () => {
  const league = await createLeague(server)
  for (const [user, rating, deviation] of [
    ['a', 1695, 43],
    ['b', 1630, 75],
    ['c', 1923, 29],
    ['d', 1702, 55],
  ]) {
    await league.start(user, rating, { deviation })
  }
  expect((await predict(league, [['a'], ['b']]))[0].expectedScore).toBeCloseTo(0.5892424, 6)
  expect((await league.ratingOf('c', 'gxe')).gxe).toBeCloseTo(90.4029862, 4)
  expect((await league.ratingOf('d', 'chanceAbove(rating: 1630)')).chanceAbove).toBeCloseTo(0.904748, 5)
})

it('takes unknown users for newcomers, creates nobody, and heeds advantage and handicap', async () => {
  const league = await createLeague(server, {
    system: 'ELO',
    firstSideAdvantage: 400,
    pointsPerHandicap: 200,
    drawRate: 0.3,
  })
  const sides = [['nobody'], ['no one']]
  expect((await predict(league, sides))[0].expectedScore).toBeCloseTo(10 / 11, 6)
  expect((await predict(league, sides, { neutral: true, handicap: -2 }))[0].expectedScore).toBeCloseTo(
    1 / 11,
    6,
  )
  expect((await predict(league, sides, { neutral: true }))[0]).toMatchObject({
    win: 0.35,
    draw: 0.3,
    stakes: [{ win: 16, draw: 0, loss: -16 }],
  })
  expect(await server.ask('{ user(id: "nobody") { id } }')).toEqual({ user: null })
  await expect(predict(league, [['x'], ['x']])).rejects.toMatchObject({ code: 'BAD_USER_INPUT' })
})

it('forecasts no draws until there are some, and then their share', async () => {
  const league = await createLeague(server)
  const between = (from, scores) =>
    Array.from({ length: 30 }, (_, index) => ({
      sides: twoSides(`a${from + index}`, `b${from + index}`, scores),
    }))
  await league.reportAll([...between(0, [1, 0]), ...between(30, [0, 1]), ...between(60, [2, 1])])
  expect((await predict(league, [['x'], ['y']]))[0].draw).toBe(0)
  await league.reportAll(between(90, [1, 1]))
  expect((await predict(league, [['x'], ['y']]))[0].draw).toBeCloseTo(0.25, 6)
})

describe.each([
  { system: 'GLICKO2', firstSideAdvantage: 40 },
  { system: 'GLICKO2', period: 'GAME_COUNT', gamesPerPeriod: 3, teamMethod: 'COMPOSITE_OPPONENT' },
  { system: 'GLICKO', period: 'EVENT' },
  { system: 'ELO', period: 'GAME_COUNT' },
  { system: 'WENG_LIN', firstSideAdvantage: 40 },
])('under %j', (settings) => {
  const history = ['ab', 'cd', 'ac', 'da', 'bc'].map(([winner, loser], day) => ({
    sides: twoSides(winner, loser),
    playedAt: daysAfter('2024-01-01', day),
  }))
  const playedAt = '2024-03-01'

  it.each([
    [
      'win',
      [
        ['a', 'b'],
        ['c', 'd'],
      ],
      [1, 2],
    ],
    ['draw', [['a', 'b'], ['strong']], [1, 1]],
    ['loss', [['a'], ['d']], [2, 1]],
    ['win', [['a'], ['b'], ['c', 'd']], [1, 3, 2]],
  ])('the stake of a %s in %j is what reporting it does', async (outcome, sides, places) => {
    const league = await createLeague(server, settings)
    await league.start('strong', 1700)
    await league.reportAll(history)
    const projected = async () => (await league.ratingOf('a', 'projected { rating }')).projected.rating

    const [{ stakes }] = await predict(league, sides, { at: playedAt })
    const before = await projected()
    await league.report({ playedAt, sides: sides.map((users, index) => ({ users, place: places[index] })) })
    expect(await projected()).not.toBe(before)
    expect(stakes[0][outcome]).toBeCloseTo((await projected()) - before, 9)
  })
})

describe('systems', () => {
  const games = ['ab', 'bc', 'ca', 'ab'].map(([winner, loser], day) => ({
    sides: twoSides(winner, loser),
    playedAt: daysAfter('2024-01-01', day),
  }))
  const FIELDS =
    'user { id } rating deviation volatility status interval { low } history { nodes { rating deviation volatility } }'
  const boardOf = async (league) => (await league.board({ at: '2024-02-01' }, FIELDS)).nodes

  it.each([
    ['GLICKO', true],
    ['ELO', false],
    ['WENG_LIN', true],
  ])('a change to %s, and a correction, rate as if it had always been so', async (system, hasDeviation) => {
    const [changed, fresh] = [
      await createLeague(server, { tau: 0.9 }),
      await createLeague(server, { system }),
    ]
    const [{ id }] = await changed.reportAll([{ ...games[0], sides: twoSides('c', 'a') }, ...games])
    await update(changed, { system })
    await server.ask('mutation ($id: ID!) { voidGame(id: $id) { id } }', { id })
    await fresh.reportAll(games)

    const board = await boardOf(changed)
    expect(board).toEqual(await boardOf(fresh))
    const parts = { deviation: hasDeviation ? expect.any(Number) : null, volatility: null }
    expect(board[0]).toMatchObject({
      ...parts,
      status: hasDeviation ? 'PROVISIONAL' : 'RANKED',
      history: { nodes: [parts, parts, parts] },
    })
  })

  it('gives a child what its parent lacks', async () => {
    const parent = await createLeague(server, { system: 'ELO' })
    await parent.start('heir', 1900)
    const { game } = await (
      await createLeague(server, { inheritsFromParent: true }, parent.id)
    ).beats('heir', 'b')
    expect(game.sides[0].participants[0].before).toEqual({ rating: 1900, deviation: 350 })
  })

  it.each([
    [{ system: 'ELO', tau: 0.3 }, /tau makes no sense for ELO, since its volatility/],
    [{ system: 'ELO', initialDeviation: 200 }, /no deviation/],
    [{ kFactor: 20 }, /kFactor makes no sense for GLICKO2/],
    [{ system: 'WENG_LIN', period: 'DAY' }, /game by game/],
  ])('%j is refused with the reason', (settings, reason) =>
    expect(createLeague(server, settings)).rejects.toThrow(reason),
  )

  it('refuses a change to a system that cannot keep the period', async () => {
    await expect(
      update(await createLeague(server, { period: 'WEEK' }), { system: 'WENG_LIN' }),
    ).rejects.toThrow(/settings.period/)
  })
})
