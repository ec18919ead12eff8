import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { checkServer } from '../../src/db/connect.js'
import { openDatabase } from '../../src/db/open.js'
import { emptyDatabase, query, type TestDatabase } from '../support/database.js'
import { occupyPort, refusal, scratchFolder } from '../support/embedded.js'

let database: TestDatabase
beforeAll(async () => {
  database = await emptyDatabase()
})
afterAll(() => database.drop())

const open = (databaseUrl: string) => openDatabase({ databaseUrl, dataDir: join(scratchFolder(), 'unused') })
const urlWith = (parts: Partial<URL>) => Object.assign(new URL(database.url), parts).href

test('an external database is migrated and left running, and no data folder is made', async () => {
  const dataDir = join(scratchFolder(), 'unused')
  const databaseUrl = urlWith({ search: 'schema=public' })
  const opened = await openDatabase({ databaseUrl, dataDir })
  await opened.close()
  expect(opened).toMatchObject({ url: databaseUrl, embedded: false })
  expect(await query(database.url, 'SELECT id FROM "User"')).toEqual([])
  expect(existsSync(dataDir)).toBe(false)
})

test.for([
  [{ password: 'hunter2' }, /did not accept the password/],
  [{ pathname: 'missing' }, /has no database "missing"\. Create it/],
  [{ search: 'schema=ratings' }, /schema "ratings".*only uses "public"/],
  [{ search: 'sslrootcert=/no/such/file' }, /cannot be used.*no\/such\/file/],
] as const)('a URL with %o is refused', async ([parts, expected]) => {
  const url = urlWith(parts)
  const message = await refusal(open(url))
  expect(message).toMatch(expected)
  expect(message).not.toContain(`:${new URL(url).password}@`)
  expect(message).not.toContain('hunter2')
})

test.for([
  '',
  'hunter2',
  'mysql://ann:hunter2@127.0.0.1/rungs',
  'postgresql://ann:hunter2@127.0.0.1:port/rungs',
  'postgresql://ann:hunter2#@127.0.0.1/rungs',
  'postgresql://ann:12/hunter2@127.0.0.1/rungs',
])('%j is refused as malformed without being repeated', async (url) => {
  const message = await refusal(open(url))
  expect(message).toMatch(/not a PostgreSQL URL/)
  expect(message).not.toContain('hunter2')
})

test('a server that never answers, or is not there, is named', async () => {
  const { port, release } = await occupyPort()
  const url = `postgresql://ann:hunter2@127.0.0.1:${port}/rungs`
  expect(await refusal(open(url))).toMatch(
    `Cannot reach PostgreSQL at "127.0.0.1:${port}" ("timeout expired")`,
  )
  await release()
  expect(await refusal(open(url))).toMatch(/Cannot reach.*ECONNREFUSED/)
})

test('a database that is not UTF8 is refused', async () => {
  const latin = await emptyDatabase("ENCODING 'LATIN1' LOCALE_PROVIDER libc LOCALE 'C'")
  onTestFinished(latin.drop)
  expect(await refusal(open(latin.url))).toMatch(/encoding is LATIN1.*ENCODING 'UTF8'/)
})

test("the search path need not name Rungs' schema, but the schema must be there", async () => {
  const opened = await open(urlWith({ search: 'options=-csearch_path%3Dpg_catalog' }))
  await opened.close()
  expect(await query(database.url, 'SELECT id FROM public."User"')).toEqual([])

  const bare = await emptyDatabase()
  onTestFinished(bare.drop)
  await query(bare.url, 'DROP SCHEMA public')
  expect(await refusal(open(bare.url))).toMatch(/schema "public".*USAGE/)
})

test('PostgreSQL 15 is the oldest that will do', () => {
  const facts = { encoding: 'UTF8', seesSchema: true }
  expect(() => checkServer({ ...facts, majorVersion: 14 })).toThrow(/PostgreSQL 14.*15 or later/)
  expect(() => checkServer({ ...facts, majorVersion: 15 })).not.toThrow()
})
