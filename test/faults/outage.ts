import { expect, onTestFinished } from 'vitest'
import { freshDatabase } from '../support/database.js'
import { createLeague, type League } from '../support/league.js'
import { startTestServer, type TestServer } from '../support/server.js'
import { openRelay } from './relay.js'

const UNAVAILABLE = { code: 'UNAVAILABLE' }

export const healthOf = async (server: TestServer) => (await fetch(`${server.url}/healthz`)).status

/** A server that reaches its database through a relay, with one game played and one subscriber. */
export async function serverBehindRelay() {
  const database = await freshDatabase()
  onTestFinished(database.drop)
  const relay = await openRelay(database.url)
  const server = await startTestServer({ databaseUrl: relay.url, logLevel: 'silent' })
  onTestFinished(server.stop)
  const league = await createLeague(server)
  const subscriber = await league.watch()
  onTestFinished(subscriber.close)
  await league.beats('ada', 'bo')
  await expect.poll(() => subscriber.received).toHaveLength(2)

  async function expectRecovery() {
    await expect.poll(() => healthOf(server)).toBe(200)
    await expect.poll(() => league.beats('ada', 'bo', { id: 'afterwards' })).toBeDefined()
    expect(await league.ratingOf('ada')).toMatchObject({ wins: 2 })
    await expect.poll(() => subscriber.received).toHaveLength(4)
  }
  return { database, relay, server, league, expectRecovery }
}

/** More callers than there are connections, so that some wait for one. */
export async function expectAllRefused(league: League) {
  const calls = Array.from({ length: 15 }, () => [
    league.beats('ada', 'bo'),
    league.start('cy', 1600),
    league.ratingOf('ada'),
  ]).flat()
  expect(await Promise.allSettled(calls)).toMatchObject(calls.map(() => ({ reason: UNAVAILABLE })))
}
