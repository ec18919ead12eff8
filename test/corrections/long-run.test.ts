import { expect, it, onTestFinished } from 'vitest'
import { chunksOf } from '../../src/collections.js'
import { Database } from '../../src/db/database.js'
import { verifyLedger } from '../../src/ledger/verify/verify.js'
import { lockTable } from '../server/faults.js'
import { createLeague, daysAfter, twoSides } from '../support/league.js'
import { rateWithPackage } from '../support/package-oracle.js'
import { useServer } from '../support/server.js'
import { recordUpdates, reportInto } from './support.js'

const server = useServer()

it('takes new results while a long correction runs, and has them in its outcome', async () => {
  const league = await createLeague(server, { agingDays: 0, tau: 1.2 })
  const history = Array.from({ length: 5200 }, (_, index) => [
    `p${index % 11}`,
    `q${index % 7}`,
    index % 3 ? 1 : 0,
  ])
  const results = history.map(([first, second, score], index) => ({
    playedAt: daysAfter('2020-01-02', index / 100),
    sides: twoSides(first, second, [score, 1 - score]),
  }))
  for (const batch of chunksOf(results, 1000)) await reportInto(league, batch)
  const updates = await recordUpdates(league)

  // Only a run from the beginning reads this table, so the correction stops there, under way.
  const lock = await lockTable(server.databaseUrl, 'StartingRating')
  const correction = server.ask(
    'mutation ($id: ID!) { updateVariant(id: $id, input: { settings: { tau: 0.5 } }) { id } }',
    league,
  )
  await lock.waitForBlocked(1)
  await league.beats('loner', 'hermit')
  const late = league.beats('hermit', 'loner', { playedAt: '2020-01-01' })
  await lock.waitForBlocked(2)

  const meanwhile = [
    ['p1', 'q1', 1],
    ['newcomer', 'p1', 1],
    ['q2', 'newcomer', 1],
  ]
  for (const [winner, loser] of meanwhile) await league.beats(winner, loser)
  expect(await league.ratingOf('newcomer', 'games')).toEqual({ games: 2 })
  await lock.release()
  await Promise.all([correction, late])

  const expected = rateWithPackage([['hermit', 'loner', 1], ['loner', 'hermit', 1], ...history, ...meanwhile])
  const ratings = Object.fromEntries([...expected].map(([id, { rating }]) => [id, expect.closeTo(rating, 5)]))
  const { nodes } = await league.board()
  expect(Object.fromEntries(nodes.map(({ user, rating }) => [user.id, rating]))).toEqual(ratings)
  expect(Object.fromEntries((await updates.all()).map(({ user, after }) => [user.id, after.rating]))).toEqual(
    ratings,
  )

  const db = await Database.open(server.databaseUrl)
  onTestFinished(() => db.close())
  expect(await verifyLedger(db, {})).toMatchObject({ differences: [] })
})
