import { expect, test } from 'vitest'
import { isBehindPooler } from '../../src/db/pooler.js'
import { expectServersToActAsOne } from './act-as-one.js'
import { startPgBouncer, startPostgres } from './debian.js'

test("servers on Debian's PostgreSQL act as one", async () => {
  await expectServersToActAsOne({ DATABASE_URL: await startPostgres() })
})

test('servers behind PgBouncer in transaction mode act as one', async () => {
  const url = await startPgBouncer(await startPostgres())
  expect(await isBehindPooler(url)).toBe(true)
  await expectServersToActAsOne({ DATABASE_URL: url })
})
