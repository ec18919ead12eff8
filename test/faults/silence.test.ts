import { expect, inject, onTestFinished, test } from 'vitest'
import { Database } from '../../src/db/database.js'
import { isUnavailable } from '../../src/db/failures.js'
import { createClient } from '../../src/db/guard.js'
import { sql } from '../../src/db/sql.js'
import { freshDatabase, query } from '../support/database.js'
import { expectAllRefused, serverBehindRelay } from './outage.js'
import { openRelay } from './relay.js'

test('while the database is silent, callers are refused, and then the server recovers', async () => {
  const { relay, league, expectRecovery } = await serverBehindRelay()
  relay.fallSilent()
  await expectAllRefused(league)
  await expectAllRefused(league)

  relay.resume()
  await expectRecovery()
})

test('a long statement is not taken for silence', async () => {
  const database = await freshDatabase()
  onTestFinished(database.drop)
  const db = await Database.open(database.url)
  onTestFinished(() => db.close())
  expect(await db.rows(sql`SELECT true AS done FROM pg_sleep(8)`)).toEqual([{ done: true }])
})

async function clientBehindRelay() {
  const database = await freshDatabase()
  onTestFinished(database.drop)
  const relay = await openRelay(database.url)
  const prisma = createClient(relay.url)
  onTestFinished(() => prisma.$disconnect())
  await prisma.user.count()
  return { database, relay, prisma }
}

test('an idle client opens no connections', async () => {
  const [idle, busy] = [await clientBehindRelay(), await clientBehindRelay()]
  const sessions = async ({ database }: typeof idle) => {
    const name = new URL(database.url).pathname.slice(1)
    const text = 'SELECT sessions::int FROM pg_stat_database WHERE datname = $1'
    return (await query(inject('postgres').serverUrl, text, [name]))[0]!.sessions
  }
  // The checks on a client that does wait show that there was time for some.
  busy.prisma.$executeRaw`SELECT pg_sleep(60)`.catch(() => undefined)
  await expect.poll(() => sessions(busy)).toBeGreaterThan(4)
  busy.relay.cut()
  expect(await sessions(idle)).toBeLessThanOrEqual(1)
})

test('silence is noticed in the middle of a statement, and by a client that was idle when it began', async () => {
  const [idle, busy] = [await clientBehindRelay(), await clientBehindRelay()]
  const statement = busy.prisma.$executeRaw`SELECT pg_sleep(60)`.catch((error: unknown) => error)
  const sleepers =
    "SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'PgSleep'"
  await expect.poll(() => query(busy.database.url, sleepers)).toHaveLength(1)
  for (const { relay } of [idle, busy]) relay.fallSilent()

  const outcomes = await Promise.all([statement, idle.prisma.user.count().catch((error: unknown) => error)])
  expect(outcomes.map(isUnavailable)).toEqual([true, true])

  idle.relay.resume()
  await expect.poll(() => idle.prisma.user.count()).toBe(0)
})
