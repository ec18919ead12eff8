import { expect, it, onTestFinished } from 'vitest'
import { Database } from '../../src/db/database.js'
import { sql } from '../../src/db/sql.js'
import { createLeague, leagueOn, twoSides } from '../support/league.js'
import { startTestServer, useServer } from '../support/server.js'

const server = useServer()

async function watch(league, args?, fields?) {
  const subscription = await league.watch(args, fields)
  onTestFinished(subscription.close)
  const updates = async (count) => {
    await expect.poll(() => subscription.received.length, { timeout: 20_000 }).toBeGreaterThanOrEqual(count)
    return subscription.received.map(({ update }) => update)
  }
  return Object.assign(subscription, { updates })
}

it('tells of starting ratings and games, in order', async () => {
  const league = await createLeague(server)
  const subscription = await watch(league)
  await league.start('ann', 1500)
  await league.beats('bob', 'ann', { rated: false })
  const { game } = await league.beats('ann', 'bob')

  expect(await subscription.updates(3)).toMatchObject([
    { reason: 'STARTING_RATING', user: { id: 'ann' }, game: null, before: null, after: { rating: 1500 } },
    {
      reason: 'GAME',
      user: { id: 'ann' },
      game: { id: game.id },
      before: { rating: 1500 },
      after: { rating: expect.closeTo(1662.311, 2) },
    },
    { reason: 'GAME', user: { id: 'bob' }, after: { rating: expect.closeTo(1337.689, 2) } },
  ])
})

it('follows only the users named, even one who does not exist yet, with fresh details each time', async () => {
  const league = await createLeague(server)
  const subscription = await watch(
    league,
    { users: [' latecomer'] },
    `user { rating(variant: "${league.id}") { games } }`,
  )
  for (const games of [1, 2]) {
    await league.beats('ann', 'bob')
    await league.beats('latecomer', 'bob')
    expect((await subscription.updates(games)).at(-1).user).toEqual({ id: 'latecomer', rating: { games } })
  }
})

it('resumes across a restart with no gap and no repeat, from the middle of a commit', async () => {
  const league = await createLeague(server)
  const results = (from, count) =>
    Array.from({ length: count }, (_, index) => ({
      id: `resumed${from + index}`,
      sides: twoSides('ann', 'bob'),
    }))
  const before = await watch(league)
  await league.reportAll(results(0, 10))
  const seen = (await before.updates(20)).slice(0, 5)

  await server.restart()
  await league.reportAll(results(10, 1000))
  const resumed = await watch(league, { after: seen.at(-1).cursor })
  await league.reportAll(results(1010, 5))

  const all = [...seen, ...(await resumed.updates(2025))]
  expect(all.map(({ game, user }) => `${game.id} ${user.id}`)).toEqual(
    results(0, 1015).flatMap(({ id }) => [`${id} ann`, `${id} bob`]),
  )
})

it('hears of games reported to another server', async () => {
  const other = await startTestServer({ databaseUrl: server.databaseUrl })
  onTestFinished(other.stop)
  const league = await createLeague(server)
  const subscription = await watch(league)
  await league.beats('ann', 'bob')
  await subscription.updates(2)

  await leagueOn(other, league.id).beats('cy', 'ann')
  expect((await subscription.updates(4)).map(({ user }) => user.id)).toEqual(['ann', 'bob', 'cy', 'ann'])
})

it('says CURSOR_EXPIRED once the updates are more than a day old', async () => {
  const league = await createLeague(server)
  const { updateCursor } = await league.board()
  await league.beats('ann', 'bob')

  const db = await Database.open(server.databaseUrl)
  onTestFinished(() => db.close())
  await db.write((writer) =>
    writer.run(sql`UPDATE "UpdateBatch" SET "writtenAt" = "writtenAt" - interval '25 hours'`),
  )
  await server.restart()
  await expect.poll(() => db.prisma.updateBatch.count()).toBe(0)
  await league.beats('ann', 'bob')

  const subscription = await watch(league, { after: updateCursor })
  await expect.poll(() => subscription.errors[0]?.extensions.code).toBe('CURSOR_EXPIRED')
  expect(subscription.received).toEqual([])
})

it.each([
  [{ after: 'forged' }, 'BAD_USER_INPUT'],
  [{ variant: 'nowhere' }, 'NOT_FOUND'],
])('refuses %j with %s', async (args, code) => {
  const subscription = await watch(await createLeague(server), args)
  await expect.poll(() => subscription.errors[0]?.extensions.code).toBe(code)
})
