import { expect, it, onTestFinished } from 'vitest'
import { leagueWith, reasonsIn, recordUpdates, win } from '../corrections/support.js'
import { setClock } from '../support/clock.js'
import { freshDatabase } from '../support/database.js'
import { leagueOn } from '../support/league.js'
import { startTestServer } from '../support/server.js'

// Berlin's clocks went forward on this day, so it ended an hour early.
const NOON = '2024-03-31T10:00:00.000Z'
const MIDNIGHT = '2024-03-31T22:00:00.000Z'

async function serve(databaseUrl) {
  const server = await startTestServer({ databaseUrl })
  onTestFinished(server.stop)
  return server
}

async function openDay() {
  const { url, drop } = await freshDatabase()
  onTestFinished(drop)
  await setClock(url, NOON)
  const server = await serve(url)
  const league = await leagueWith(server, [win('ann', 'bob', 0, { playedAt: NOON })], {
    period: 'DAY',
    timeZone: 'Europe/Berlin',
  })
  expect(await league.ratingOf('ann', 'rating pending { score }')).toEqual({
    rating: 1500,
    pending: [{ score: 1 }],
  })
  return { url, server, league }
}

async function expectClosedOnce(league, feed) {
  await expect.poll(() => feed.received().length).toBeGreaterThanOrEqual(2)
  expect(reasonsIn(await feed.all())).toEqual(['PERIOD ann', 'PERIOD bob'])
  const ann = await league.ratingOf(
    'ann',
    'rating games pending { score } history { nodes { at game { id } } }',
  )
  expect(ann).toMatchObject({ rating: expect.closeTo(1662.311, 2), games: 1, pending: [] })
  expect(ann.history.nodes.filter(({ game }) => game === null)).toEqual([{ at: MIDNIGHT, game: null }])
}

it('closes a day at local midnight with no traffic, once, though two servers run', async () => {
  const { url, league } = await openDay()
  const second = await serve(url)
  const feed = await recordUpdates(leagueOn(second, league.id))
  await setClock(url, MIDNIGHT)
  await expectClosedOnce(league, feed)
})

it('closes on the next start, as of midnight, a day that ended while no server ran', async () => {
  const { url, server, league } = await openDay()
  const { updateCursor } = await league.board()
  await server.stop()
  await setClock(url, '2024-04-09T08:00:00Z')
  const reopened = leagueOn(await serve(url), league.id)
  await expectClosedOnce(reopened, await recordUpdates(reopened, { after: updateCursor }))
})

it('closes a day ahead of a game played at midnight', async () => {
  const { url, league } = await openDay()
  await setClock(url, MIDNIGHT)
  await league.beats('cat', 'ann', { playedAt: MIDNIGHT })
  expect(await league.ratingOf('cat', 'rating pending { opponent { rating } }')).toEqual({
    rating: 1500,
    pending: [{ opponent: { rating: expect.closeTo(1662.311, 2) } }],
  })
})
