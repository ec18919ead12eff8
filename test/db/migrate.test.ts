import { execFile } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { readdirSync } from 'node:fs'
import { promisify } from 'node:util'
import { expect, onTestFinished, test } from 'vitest'
import { migrate } from '../../src/db/migrate.js'
import { emptyDatabase, freshDatabase, query } from '../support/database.js'
import { refusal } from '../support/embedded.js'
import { withClient } from '../support/global-setup.js'

const shipped = readdirSync('prisma/migrations')
  .filter((name) => /^\d/.test(name))
  .sort()
const one = { name: '1_one', sql: 'CREATE TABLE one ();\n' }
const two = { name: '2_two', sql: 'CREATE TABLE two ();\n' }

async function urlOf(creating = emptyDatabase()) {
  const { url, drop } = await creating
  onTestFinished(drop)
  return url
}

async function tablesIn(url: string) {
  const rows = await query(url, "SELECT tablename FROM pg_tables WHERE schemaname = 'public' ORDER BY 1")
  return rows.map((row) => row.tablename)
}

const withSetting = (url: string, setting: string) =>
  Object.assign(new URL(url), { search: `options=${encodeURIComponent(`-c${setting}`)}` }).href

test('servers that start together apply each migration once', async () => {
  const url = withSetting(await urlOf(), 'default_transaction_isolation=serializable')
  const applied = await Promise.all([1, 2, 3, 4, 5].map(() => migrate(url)))
  expect(applied.flat()).toEqual(shipped)
})

test('the history is the one that Prisma writes, and Rungs carries on from it', async ({ skip }) => {
  const engines = 'node_modules/@prisma/engines'
  const engine = readdirSync(engines).find((name) => name.startsWith('schema-engine-'))
  if (!engine) skip("Prisma's native schema engine is not installed, and does not come from the npm registry")
  const [ours, theirs] = [await urlOf(freshDatabase()), await urlOf()]
  await promisify(execFile)('node_modules/.bin/prisma', ['migrate', 'deploy'], {
    env: {
      ...process.env,
      DATABASE_URL: theirs,
      CHECKPOINT_DISABLE: '1',
      PRISMA_SCHEMA_ENGINE_BINARY: `${engines}/${engine}`,
    },
  })
  for (const description of [
    `SELECT migration_name, checksum, logs, rolled_back_at, applied_steps_count, length(id),
            finished_at >= started_at AS finished FROM _prisma_migrations ORDER BY started_at`,
    `SELECT column_name, data_type, character_maximum_length, is_nullable, column_default
     FROM information_schema.columns WHERE table_name = '_prisma_migrations' ORDER BY ordinal_position`,
  ]) {
    expect(await query(ours, description)).toEqual(await query(theirs, description))
  }
  expect(await migrate(theirs)).toEqual([])
})

test('an upgrade applies only what is new', async () => {
  const url = await urlOf()
  await migrate(url, [one])
  expect(await migrate(url, [one, two])).toEqual(['2_two'])
  expect(await tablesIn(url)).toEqual(['_prisma_migrations', 'one', 'two'])
})

test('a migration that fails takes those before it along', async () => {
  const url = await urlOf()
  expect(await refusal(migrate(url, [one, { name: '2_bad', sql: 'SELECT 1 / 0' }]))).toMatch(
    /division by zero/,
  )
  expect(await tablesIn(url)).toEqual([])
})

test('an up-to-date database needs neither a write nor the lock', async () => {
  const url = await urlOf()
  const reader = `reader_${randomBytes(6).toString('hex')}`
  await query(url, `CREATE ROLE ${reader} IN ROLE pg_read_all_data`)
  const readOnly = withSetting(url, `role=${reader}`)
  expect(await refusal(migrate(readOnly, [one]))).toMatch(/permission denied.*owner/)
  await migrate(url, [one])
  await withClient(url, async (holder) => {
    await holder.query('SELECT pg_advisory_lock($1::int, 0)', [0x52756e00])
    expect(await migrate(readOnly, [one])).toEqual([])
  })
})

test('a history that cannot be continued is refused', async () => {
  const url = await urlOf()
  await migrate(url, [one, two])
  expect(await refusal(migrate(url, [one]))).toMatch(/newer than this version.*"2_two".*Upgrade/)
  expect(await refusal(migrate(url, [one, { ...two, sql: 'SELECT' }]))).toMatch(/"2_two" has changed/)
  expect(await refusal(migrate(url))).toMatch(/another application/)
  await query(url, "UPDATE _prisma_migrations SET finished_at = NULL WHERE migration_name = '2_two'")
  expect(await refusal(migrate(url, [one, two]))).toMatch(/never finished.*prisma migrate resolve/)
})

test('other line endings do not make another migration', async () => {
  const url = await urlOf()
  await migrate(url, [one])
  expect(await migrate(url, [{ ...one, sql: one.sql.replace('\n', '\r\n') }])).toEqual([])
})

test('a clashing table is named, and the database left as it was', async () => {
  const url = await urlOf()
  await query(url, 'CREATE TABLE "Game" ()')
  expect(await refusal(migrate(url))).toMatch(/clash.*Game.*empty database/)
  expect(await tablesIn(url)).toEqual(['Game'])
})
