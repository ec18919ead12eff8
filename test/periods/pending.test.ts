import { describe, expect, it } from 'vitest'
import {
  correctionsOn,
  day,
  leagueWith,
  NOW,
  reasonsIn,
  recordUpdates,
  refusal,
  reportInto,
  standingsOf,
  win,
} from '../corrections/support.js'
import { useServerAt } from '../support/clock.js'
import { createLeague, unique } from '../support/league.js'

const server = useServerAt(NOW)
const { finishEvent } = correctionsOn(server)
const VALUE = 'rating deviation volatility'

async function waitingIn({ id }) {
  const { game } = await server.ask(`{ game(id: "${id}") { sides { participants { pending } } } }`)
  return game.sides.map(({ participants }) => participants[0].pending)
}

describe('GAME_COUNT', () => {
  const settings = { period: 'GAME_COUNT', gamesPerPeriod: 2 }

  it("closes on each player's own count, and keeps the opponent as they were at the game", async () => {
    const first = win('ann', 'bob', 1)
    const league = await leagueWith(server, [first], settings)
    expect(await waitingIn(first)).toEqual([true, true])
    await league.report(win('ann', 'cat', 1))

    expect(await waitingIn(first)).toEqual([false, true])
    const ann = await league.ratingOf('ann', 'rating pending { score }')
    expect(ann.pending).toEqual([])
    expect(ann.rating).toBeGreaterThan(1700)
    expect(
      await league.ratingOf(
        'bob',
        'rating games projected { rating } pending { game { id } score opponent { rating deviation } }',
      ),
    ).toEqual({
      rating: 1500,
      games: 1,
      projected: { rating: expect.closeTo(1337.689, 2) },
      pending: [{ game: { id: first.id }, score: 0, opponent: { rating: 1500, deviation: 350 } }],
    })
  })

  it('keeps pending results through a restart, and counts each once', async () => {
    const games = () => [win('ann', 'bob', 1), win('ann', 'bob', 2), win('bob', 'ann', 3)]
    const [first, ...rest] = games()
    const league = await leagueWith(server, [first], settings)
    await server.restart()
    await reportInto(league, rest)
    expect(await standingsOf(league)).toEqual(await standingsOf(await leagueWith(server, games(), settings)))
    expect(await league.ratingOf('ann', 'games pending { score }')).toEqual({
      games: 3,
      pending: [{ score: 0 }],
    })
  })
})

describe('EVENT', () => {
  it('gives on finishing what was projected, once', async () => {
    const event = unique('event')
    const league = await leagueWith(
      server,
      [win('ann', 'bob', 1, { event }), win('ann', 'cat', 2, { event })],
      { period: 'EVENT', agingDays: 0 },
    )
    const { rating, projected } = await league.ratingOf('ann', `rating projected { ${VALUE} }`)
    expect(rating).toBe(1500)
    const feed = await recordUpdates(league)

    expect(await finishEvent({ id: event })).toEqual({ id: event, finished: true })
    await finishEvent({ id: event })
    expect(await league.ratingOf('ann', VALUE)).toEqual(projected)
    expect(await league.ratingOf('bob', 'rating', day(1.5))).toEqual({ rating: 1500 })
    expect(await league.ratingOf('bob', 'rating', day(2))).toEqual({ rating: expect.closeTo(1337.689, 2) })
    expect(reasonsIn(await feed.all())).toEqual(['PERIOD ann', 'PERIOD bob', 'PERIOD cat'])
  })

  it('rates a game in no event at once, and leaves other events pending', async () => {
    const games = [
      win('ann', 'bob', 1, { event: 'spring' }),
      win('ann', 'bob', 2, { event: 'summer' }),
      win('ann', 'bob', 3),
    ]
    await leagueWith(server, games, { period: 'EVENT' })
    const waiting = async () => (await Promise.all(games.map(waitingIn))).map(([ann]) => ann)
    expect(await waiting()).toEqual([true, true, false])
    await finishEvent({ id: 'summer' })
    expect(await waiting()).toEqual([true, false, false])
  })

  it('refuses an unknown event, and one that would span two families', async () => {
    const event = unique('event')
    await expect(finishEvent({ id: event })).rejects.toMatchObject(refusal('NOT_FOUND'))
    await leagueWith(server, [win('ann', 'bob', 1, { event })])
    await expect((await createLeague(server)).beats('ann', 'bob', { event })).rejects.toMatchObject(
      refusal('CONFLICT', event),
    )
  })
})

it("gives Glickman's worked example through a DAY period", async () => {
  const league = await createLeague(server, { period: 'DAY', agingDays: 0 })
  await league.start('ann', 1500, { deviation: 200 })
  await league.start('bob', 1400, { deviation: 30 })
  await league.start('cat', 1550, { deviation: 100 })
  await league.start('dan', 1700, { deviation: 300 })
  for (const game of [win('ann', 'bob', 1), win('cat', 'ann', 1.25), win('dan', 'ann', 1.5)])
    await league.report(game)
  expect(await league.ratingOf('ann', VALUE)).toEqual({
    rating: expect.closeTo(1464.0507, 3),
    deviation: expect.closeTo(151.5165, 3),
    volatility: expect.closeTo(0.059996, 6),
  })
})
