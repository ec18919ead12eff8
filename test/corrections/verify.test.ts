import { expect, it } from 'vitest'
import { runCli } from '../support/cli.js'
import { useServerAt } from '../support/clock.js'
import { query } from '../support/database.js'
import { createLeague } from '../support/league.js'
import { leagueWith, NOW, season, standingsOf } from './support.js'

const server = useServerAt(NOW)
const rungs = (...args) => runCli(args, { env: { DATABASE_URL: server.databaseUrl } })

function tamper(league, statement) {
  const variant = `"variantKey" = (SELECT key FROM "Variant" WHERE id = '${league.id}')`
  return query(server.databaseUrl, `SET rungs.writer = 'ledger'; ${statement} AND ${variant}`)
}
const keyOf = (id) => `(SELECT key FROM "User" WHERE id = '${id}')`

it('finds no difference while a server takes reports', async () => {
  const parent = await createLeague(server, { period: 'GAME_COUNT' })
  const league = await leagueWith(server, season(), {}, parent.id)
  let result
  const verifying = rungs('verify').then((finished) => (result = finished))
  while (!result) await league.beats('ann', 'bob')
  expect(await verifying).toMatchObject({ code: 0 })
})

it('lists each kind of damage to a player, and recompute mends it', async () => {
  const league = await leagueWith(server, season())
  await league.beats('gus', 'hal', { rated: false })
  const sound = await standingsOf(league)
  await tamper(league, `UPDATE "Rating" SET rating = rating + 0.01 WHERE "userKey" = ${keyOf('ann')}`)
  await tamper(
    league,
    `UPDATE "RatingSnapshot" SET deviation = 99 WHERE games = 1 AND "userKey" = ${keyOf('bob')}`,
  )
  await tamper(league, `DELETE FROM "Rating" WHERE "userKey" = ${keyOf('cat')}`)
  await tamper(league, `DELETE FROM "RatingSnapshot" WHERE games = 1 AND "userKey" = ${keyOf('dan')}`)
  await tamper(
    league,
    `INSERT INTO "Rating"
     SELECT (jsonb_populate_record(r, jsonb_build_object('userKey', ${keyOf('gus')}, 'userId', 'gus'))).*
     FROM "Rating" r WHERE "userId" = 'eve'`,
  )

  const { code, stdout } = await rungs('verify', league.id)
  expect(code).toBe(1)
  expect(new Set(stdout.match(/\b(ann|bob|cat|dan|eve|fay|gus|hal)\b/g))).toEqual(
    new Set(['ann', 'bob', 'cat', 'dan', 'gus']),
  )
  expect(await rungs('recompute', league.id)).toMatchObject({ code: 0 })
  expect(await standingsOf(league)).toEqual(sound)
  expect(await rungs('verify', league.id)).toMatchObject({ code: 0 })
})

it('finds a wrong count, and recompute mends it', async () => {
  const league = await leagueWith(server, season())
  await tamper(league, 'UPDATE "Tally" SET games = 77, players = 88 WHERE true')
  expect(await rungs('verify', league.id)).toMatchObject({ code: 1, stdout: expect.stringMatching(/77/) })
  await rungs('recompute', league.id)
  expect(await server.ask(`{ variant(id: "${league.id}") { gameCount playerCount } }`)).toEqual({
    variant: { gameCount: 5, playerCount: 6 },
  })
})

it('recomputes only from the date given', async () => {
  const league = await leagueWith(server, season())
  const historyOfBob = async () =>
    (await league.ratingOf('bob', 'history { nodes { change } }')).history.nodes
  const sound = await historyOfBob()
  await tamper(league, `UPDATE "RatingSnapshot" SET "ratingBefore" = 0 WHERE "userKey" = ${keyOf('bob')}`)
  const damaged = await historyOfBob()
  expect(await rungs('recompute', league.id, '--from', '2024-01-03')).toMatchObject({ code: 0 })
  expect(await historyOfBob()).toEqual([damaged[0], sound[1], sound[2]])
})

it.each(['verify', 'recompute'])('%s names a variant that does not exist', async (command) => {
  const { code, stderr } = await rungs(command, 'nowhere')
  expect(code).toBeGreaterThan(0)
  expect(stderr).toContain('nowhere')
})
