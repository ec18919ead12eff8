// What must hold on a database with hostile defaults, however Rungs reaches it.
import { randomUUID } from 'node:crypto'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { Database, type Reader } from '../../src/db/database.js'
import { createClient } from '../../src/db/guard.js'
import { migrate } from '../../src/db/migrate.js'
import { sql } from '../../src/db/sql.js'
import { runCli, scratchFolder } from '../support/cli.js'
import { createLeague, twoSides } from '../support/league.js'
import { startTestServer } from '../support/server.js'

const VALUES = sql`
  SELECT 0.1::float8 + 0.2::float8 AS float, '2026-03-04 05:06:07'::timestamp::text AS time,
         '2026-03-04 00:00Z'::timestamptz::text AS zoned, '1 day 2 hours'::interval::text AS span,
         ('2026-03-04'::timestamp AT TIME ZONE 'EST')::text AS abbreviated, 'a'::bytea::text AS bytes,
         length('\\n') AS backslash, ('{NULL}'::text[])[1] AS element, NULL::int = NULL AS unknown,
         chr(321) AS letter, (SELECT count(id)::int FROM "User") AS users`

const PLAIN_VALUES = {
  float: 0.1 + 0.2,
  time: '2026-03-04 05:06:07',
  zoned: '2026-03-04 00:00:00+00',
  span: '1 day 02:00:00',
  abbreviated: '2026-03-04 05:00:00+00',
  bytes: '\\x61',
  backslash: 2,
  element: null,
  unknown: null,
  letter: 'Ł',
  users: 0,
}

const NO_LIMITS = {
  statement_timeout: '0',
  lock_timeout: '0',
  idle_in_transaction_session_timeout: '0',
  idle_session_timeout: '0',
  gin_fuzzy_search_limit: '0',
  exit_on_error: 'off',
}

async function expectPinned(reader: Reader, settings: object) {
  expect(await reader.rows(VALUES)).toEqual([PLAIN_VALUES])
  const rows = await reader.rows<{ name: string; setting: string }>(
    sql`SELECT name, setting FROM pg_settings`,
  )
  const found = Object.fromEntries(rows.map(({ name, setting }) => [name, setting]))
  expect(found).toMatchObject({ ...NO_LIMITS, ...settings })
  expect(found.transaction_timeout ?? '0').toBe('0')
}

/** `hostileDatabase` gives the URL of one that has no tables of Rungs' yet, and lasts until the test ends. */
export function testHostileDefaults(hostileDatabase: (overrides?: object) => Promise<string>) {
  async function migrated(overrides?: object) {
    const url = await hostileDatabase(overrides)
    await migrate(url)
    return url
  }

  async function open(overrides?: object) {
    const db = await Database.open(await migrated(overrides))
    onTestFinished(() => db.close())
    return db
  }

  async function serve() {
    const server = await startTestServer({ databaseUrl: await hostileDatabase() })
    onTestFinished(server.stop)
    return server
  }

  test('every kind of read and write has the settings that Rungs relies on', async () => {
    const db = await open({ default_transaction_isolation: 'serializable' })
    const reading = { transaction_isolation: 'read committed' }
    const writing = { ...reading, transaction_read_only: 'off', synchronous_commit: 'on' }
    const snapshot = { transaction_isolation: 'repeatable read', transaction_read_only: 'on' }

    await expectPinned(db, reading)
    await expectPinned({ rows: (statement) => db.prisma.$queryRaw(statement) }, reading)
    await db.snapshot((reader) => expectPinned(reader, snapshot))
    await db.snapshot((reader) => expectPinned(reader, snapshot), { byIndex: true })
    await db.write((writer) => expectPinned(writer, writing))
    await db.writeSql((writer) => expectPinned(writer, writing))
    await db.atomically((inside) => expectPinned(inside, writing))
  })

  test('a stronger synchronous_commit is kept', async () => {
    const db = await open({ synchronous_commit: 'remote_apply' })
    await db.writeSql((writer) => expectPinned(writer, { synchronous_commit: 'remote_apply' }))
  })

  test('a board pages to its end, and ties share a rank', async () => {
    const league = await createLeague(await serve(), { provisionalDeviation: 400 })
    await league.reportAll(Array.from({ length: 15 }, (_, n) => ({ sides: twoSides(`w${n}`, `l${n}`) })))
    const ranks = []
    for (let after, more = true; more && ranks.length <= 30;) {
      const { nodes, pageInfo } = await league.board({ first: 5, after })
      ranks.push(...nodes.map((node) => node.rank))
      ;({ endCursor: after, hasNextPage: more } = pageInfo)
    }
    expect(ranks).toEqual([...Array(15).fill(1), ...Array(15).fill(16)])
  })

  test('a zone that is also an abbreviation keeps its summer time', async () => {
    const server = await serve()
    const league = await createLeague(server, { timeZone: 'CET' })
    // 23:30 on 1 July, and 00:30 on the 2nd. Without summer time, both would be on the 1st.
    for (const playedAt of ['2024-07-01T21:30:00Z', '2024-07-01T22:30:00Z'])
      await league.beats('ann', 'bob', { playedAt })
    const { user } = await server.ask(
      `{ user(id: "ann") { rating(variant: "${league.id}") { history(every: DAY) { nodes { at } } } } }`,
    )
    expect(user.rating.history.nodes).toHaveLength(2)
  })

  test('keys are listed with their times', async () => {
    const server = await serve()
    const { createApiKey } = await server.ask(
      'mutation { createApiKey(name: "site", role: READER) { apiKey { createdAt } } }',
    )
    expect(await server.ask('{ apiKeys { createdAt } }')).toEqual({ apiKeys: [createApiKey.apiKey] })
  })

  test('one user can be saved by many callers at once', async () => {
    const server = await serve()
    const names = Array.from({ length: 40 }, (_, n) => `Ann ${n}`)
    const save = (name) => server.ask(`mutation { saveUser(input: { id: "ann", name: "${name}" }) { name } }`)
    expect(await Promise.all(names.map(save))).toEqual(names.map((name) => ({ saveUser: { name } })))
  })

  test('the exported client reads exact values, and keeps the limits that it was given', async () => {
    const server = await serve()
    const prisma = createClient(server.databaseUrl)
    onTestFinished(() => prisma.$disconnect())
    expect(await prisma.$queryRaw(VALUES)).toEqual([PLAIN_VALUES])

    const league = await createLeague(server)
    const playedAt = new Date(Date.now() - 1000)
    await league.beats('ann', 'bob', { playedAt: playedAt.toISOString() })
    const expected = { rating: (await league.ratingOf('ann')).rating, lastPlayedAt: playedAt }
    const ann = { where: { userId: 'ann' }, select: { rating: true, lastPlayedAt: true } }
    expect(await prisma.rating.findFirst(ann)).toEqual(expected)
    expect(await prisma.$transaction([prisma.rating.findFirst(ann)])).toEqual([expected])
    expect(await prisma.$transaction((inside) => inside.rating.findFirst(ann))).toEqual(expected)

    await expect(prisma.user.create({ data: { id: 'cy' } })).rejects.toThrow(/read-only transaction/)
    const chosen = sql`SELECT current_setting('transaction_isolation') AS level, current_schemas(false)::text[] AS path`
    expect(
      await prisma.$transaction((inside) => inside.$queryRaw(chosen), { isolationLevel: 'Serializable' }),
    ).toEqual([{ level: 'serializable', path: ['public', 'decoy'] }])
  })

  test('the exported client writes, and goes on after a write has failed', async () => {
    const prisma = createClient(
      await migrated({ default_transaction_read_only: 'off', exit_on_error: 'off' }),
    )
    onTestFinished(() => prisma.$disconnect())
    await prisma.user.create({ data: { id: 'ann' } })
    // More often than there are connections.
    for (let attempt = 0; attempt < 12; attempt++) {
      await expect(prisma.user.create({ data: { id: 'ann' } })).rejects.toMatchObject({ code: 'P2002' })
    }
    expect(await prisma.user.updateMany({ data: { club: 'North' } })).toEqual({ count: 1 })
    expect(await prisma.user.findMany()).toMatchObject([{ id: 'ann', club: 'North' }])
  })

  test('the commands back up, restore, export, verify and grant', async () => {
    const server = await serve()
    const league = await createLeague(server)
    await league.beats('ann', 'bob')
    const file = join(scratchFolder(), 'backup.gz')
    const [from, to] = [server.databaseUrl, await hostileDatabase()]
    async function rungs(DATABASE_URL: string, ...args: string[]) {
      const { code, stdout, stderr } = await runCli(args, { env: { DATABASE_URL } })
      expect(code, stderr).toBe(0)
      return stdout
    }

    await rungs(from, 'backup', file)
    await rungs(to, 'restore', file)
    expect(await rungs(to, 'verify')).toContain('Replayed 1 game')
    const { rating } = await league.ratingOf('ann')
    expect(await rungs(to, 'export', 'history', '--variant', league.id)).toContain(String(rating))
    expect(await rungs(to, 'db', 'grant', `reader ${randomUUID()}`, '--create')).toContain('can read')
  })
}
