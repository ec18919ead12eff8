import { expect, onTestFinished, test } from 'vitest'
import { startServer } from '../../src/server/start.js'
import { connect } from '../support/client.js'
import { scratchFolder } from '../support/embedded.js'
import { createLeague } from '../support/league.js'
import { crashPostgres } from './crash.js'
import { expectAllRefused, healthOf, serverBehindRelay } from './outage.js'

test('while the database refuses connections, callers are refused, and then the server recovers', async () => {
  const { database, relay, server, league, expectRecovery } = await serverBehindRelay()
  relay.pointAt(undefined)
  relay.cut()
  await expectAllRefused(league)
  expect(await healthOf(server)).toBe(503)

  relay.pointAt(database.url)
  await expectRecovery()
})

test('while the database is silent, /healthz says 503, and then the server recovers', async () => {
  const { relay, server, expectRecovery } = await serverBehindRelay()
  relay.fallSilent()
  expect(await healthOf(server)).toBe(503)

  relay.resume()
  await expectRecovery()
})

test('a server restarts its embedded database, which has kept what was answered', async () => {
  const dataDir = scratchFolder()
  const server = await startServer({ dataDir, port: 0, adminKey: 'test-admin-key', logLevel: 'silent' })
  onTestFinished(server.stop)
  const league = await createLeague(connect(server.graphqlUrl, 'test-admin-key'))
  await league.beats('ada', 'bo')

  await crashPostgres(dataDir, server.databaseUrl)
  await expect.poll(() => league.beats('ada', 'bo', { id: 'afterwards' })).toBeDefined()
  expect(await league.ratingOf('ada')).toMatchObject({ wins: 2 })
})
