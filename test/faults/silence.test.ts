import { expect, onTestFinished, test } from 'vitest'
import { Database } from '../../src/db/database.js'
import { sql } from '../../src/db/sql.js'
import { freshDatabase } from '../support/database.js'
import { expectAllRefused, serverBehindRelay } from './outage.js'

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
