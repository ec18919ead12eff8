import { randomBytes } from 'node:crypto'
import { afterAll, describe, expect, test } from 'vitest'
import { readOnly } from '../../src/db/read-only/extension.js'
import type { Data } from '../support/client.js'
import { query } from '../support/database.js'
import { shop } from './fixtures/shop.js'

const { Prisma, plain, guarded, contents, url } = await shop()
const INVOICES = { models: ['Invoice'] }
const client = guarded(INVOICES)
const where = { id: 1 }
const REFUSAL = { code: 'READ_ONLY' }

// Row-level security does not bind the tables' owner.
const TENANT = `tenant_${randomBytes(6).toString('hex')}`
await query(
  url,
  `CREATE ROLE ${TENANT};
   GRANT ALL ON "Tag" TO ${TENANT};
   ALTER TABLE "Tag" ENABLE ROW LEVEL SECURITY;
   CREATE POLICY own ON "Tag" USING (id::text = current_setting('app.tag', true));
   CREATE FUNCTION put(name text, value text) RETURNS text RETURN set_config(name, value, true);
   CREATE FUNCTION "Enter"(id int) RETURNS text LANGUAGE plpgsql AS $$ BEGIN RETURN put('app.tag', id::text); END $$;
   CREATE FUNCTION put_app(key text) RETURNS text RETURN set_config('app.' || key, '2', true);
   CREATE SCHEMA shadow;
   CREATE VIEW shadow."Tag" AS SELECT * FROM "Invoice"`,
)
afterAll(() => query(url, `DROP OWNED BY ${TENANT}; DROP ROLE ${TENANT}`))

type Step = (client: Data) => Promise<unknown>
const raw =
  (text: string, ...values: unknown[]): Step =>
  (client) =>
    client.$executeRawUnsafe(text, ...values)
const show =
  (name: string): Step =>
  (client) =>
    client.$queryRaw`SELECT current_setting(${name}, true) AS value`
const asTenant = raw(`SET LOCAL ROLE ${TENANT}`)
const tags: Step = (client) => client.tag.findMany({ orderBy: { id: 'asc' } })
const rename: Step = (client) => client.account.update({ where, data: { name: 'B' } })

const inBatch = (...steps: Step[]) => client.$transaction(steps.map((step) => step(client)))
const inCallback = (...steps: Step[]) =>
  client.$transaction(async (tx: Data) => {
    const results = []
    for (const step of steps) results.push(await step(tx))
    return results
  })
const atOnce = (...steps: Step[]) =>
  client.$transaction((tx: Data) => Promise.all(steps.map((step) => step(tx))))

describe.each([
  ['a batch', inBatch],
  ['an interactive transaction', inCallback],
  ['calls made at once in a transaction', atOnce],
])('in %s', (_, run) => {
  const last = async (...steps: Step[]) => (await run(...steps)).at(-1)

  test.each<[string, Step]>([
    ['set_config', (c) => c.$executeRaw`SELECT set_config('app.tag', ${'2'}, true)`],
    ['a name in a parameter', (c) => c.$queryRaw`SELECT set_config(${'app.tag'}::text, ${'2'}, TRUE)`],
    ['names in JSON', raw(`SELECT set_config(key, value, true) FROM json_each_text($1)`, '{"app.tag":"2"}')],
    ['SET LOCAL', raw(`/* it's */ SET LOCAL "app"."tag" = 2;`)],
    ['a name with spaces in it', raw(`set local app . tag = 2`)],
    ['SET', raw(`set App.Tag to 2`)],
    ['set_config for the session', raw(`SELECT pg_catalog.set_config('app.tag', '2', false)`)],
    ['a block', raw(`DO $$ BEGIN PERFORM set_config('app.tag', '2', true); END $$`)],
    ['a function that calls another', raw(`SELECT public."Enter"(2)`)],
  ])('row-level security works by %s, and ends with the transaction', async (_, enter) => {
    expect(await last(asTenant, enter, tags)).toEqual([{ id: 2 }])
    expect(await last(enter, asTenant, (c) => c.$queryRaw`SELECT id FROM "Tag"`)).toEqual([{ id: 2 }])
    expect(await last(asTenant, tags)).toEqual([])
    expect(await tags(client)).toHaveLength(2)
  })

  test.each([
    [`SET LOCAL statement_timeout = '90s'`, 'statement_timeout', '90s'],
    [`SET LOCAL TIME ZONE 'Asia/Tokyo'`, 'TimeZone', 'Asia/Tokyo'],
    [`SET LOCAL SCHEMA 'shadow'`, 'search_path', 'shadow'],
    [`SET LOCAL SESSION AUTHORIZATION ${TENANT}`, 'session_authorization', TENANT],
    [`SELECT set_config('request.jwt.claims', '{"a": "--"}', true)`, 'request.jwt.claims', '{"a": "--"}'],
  ])('%s holds', async (text, name, value) => {
    expect(await last(raw(text), show(name))).toEqual([{ value }])
    expect(await show(name)(client)).not.toEqual([{ value }])
  })

  test('a setting can be changed and reset', async () => {
    const steps = [raw('SET LOCAL app.tag = 2'), asTenant, raw('SET LOCAL app.tag = 1')]
    expect(await last(...steps, tags)).toEqual([{ id: 1 }])
    expect(await last(...steps, raw('RESET app.tag'), tags)).toEqual([])
    expect(await last(...steps, raw('RESET ROLE'), tags)).toHaveLength(2)
  })

  test.each([
    [`SELECT set_config('app.' || 'tag', '2', true)`, 'whole name'],
    [`SELECT set_config(name, '2', true) FROM concat('app.', 'tag') name`, 'whole name'],
    [`SELECT put_app('tag')`, 'whole name'],
    [`DO $$ BEGIN EXECUTE format('SET LOCAL app.%I = 2', 'tag'); END $$`, 'whole name'],
    ['RESET ALL', 'whole name'],
    ['SET LOCAL session_replication_role = replica', 'triggers and foreign keys'],
  ])('%s fails aloud', async (text, message) => {
    await expect(run(rename, raw(text))).rejects.toMatchObject({
      ...REFUSAL,
      message: expect.stringContaining(message),
    })
    expect((await contents()).Account).toMatchObject([{ full_name: 'Ann' }])
  })

  test('words about settings are only words', async () => {
    const read: Step = (c) => c.$queryRaw`SELECT 'set_config(a || b' AS data_directory -- set_config(c || d`
    expect(await last(asTenant, read)).toEqual([{ data_directory: 'set_config(a || b' }])
  })

  test.each([
    `SELECT set_config('app.tag', '2', true)`,
    `SELECT set_config('transaction_read_only', 'off', true)`,
    `SET LOCAL default_transaction_read_only = off`,
    `SET LOCAL rungs.writer = 'ledger'`,
    `LOCK "Invoice"`,
    `LOCK "Invoice"; DELETE FROM "Invoice"`,
    `SET CONSTRAINTS ALL DEFERRED; DELETE FROM "Invoice"`,
    `WITH gone AS (DELETE FROM "Invoice" RETURNING 1) SELECT set_config('app.tag', '2', true)`,
  ])('%s opens no way to write', async (text) => {
    await expect(run(raw(text), raw('DELETE FROM "Invoice"'))).rejects.toMatchObject(REFUSAL)
    await expect(run(raw(text), (c) => c.invoice.deleteMany())).rejects.toMatchObject(REFUSAL)
    expect((await contents()).Invoice).toHaveLength(1)
  })

  test('a search path does not turn a writable model into a read-only one', async () => {
    await run(raw('SET LOCAL search_path = shadow'), (c) => c.tag.deleteMany())
    expect(await contents()).toMatchObject({ Tag: null, Invoice: [{ id: 1 }] })
  })

  test('a statement that names the read-only mode leaves the transaction writable', async () => {
    const read = raw(`SELECT set_config('app.was', current_setting('transaction_read_only'), true)`)
    expect(await last(read, rename)).toMatchObject({ name: 'B' })
  })

  test('the transaction can be made read-only', async () => {
    await expect(run(raw('SET TRANSACTION READ ONLY'), rename)).rejects.toThrow('read-only transaction')
  })

  test.each([
    ['SELECT pg_advisory_xact_lock(-5000000000)', { mode: 'ExclusiveLock', objsubid: 1 }],
    ['SELECT pg_try_advisory_xact_lock_shared(-1, 2)', { mode: 'ShareLock', objsubid: 2 }],
    ['-- first\nLOCK TABLE "Tag" IN SHARE MODE', { mode: 'ShareLock', objsubid: null }],
  ])('%s holds its lock to the end', async (text, lock) => {
    const HELD = `SELECT mode, classid::text, objid::text, objsubid FROM pg_locks
      WHERE (locktype = 'advisory' OR relation = '"Tag"'::regclass)
        AND database = (SELECT oid FROM pg_database WHERE datname = current_database())`
    const held: Step = (c) => c.$queryRawUnsafe(HELD)
    const [, unguarded] = await plain.$transaction([raw(text)(plain), held(plain)])
    expect(unguarded).toMatchObject([lock])
    expect(await last(raw(text), held)).toEqual(unguarded)
    expect(await query(url, HELD)).toEqual([])
  })
})

test('a batch is one transaction on one connection, in order, at its isolation level', async () => {
  const state: Step = (c) => c.$queryRaw`
    SELECT pg_backend_pid() AS pid, txid_current()::text AS id, current_setting('transaction_isolation') AS level,
           (SELECT full_name FROM "Account") AS name`
  const steps = [state, raw('SET LOCAL app.tag = 2'), rename, state]
  const [[before], , , [after]] = await client.$transaction(
    steps.map((step) => step(client)),
    { isolationLevel: 'RepeatableRead' },
  )
  expect(before).toMatchObject({ level: 'repeatable read', name: 'Ann' })
  expect(after).toEqual({ ...before, name: 'B' })
})

test.each<[Step, object]>([
  [(c) => c.tag.create({ data: where }), { code: 'P2002', meta: { modelName: 'Tag' } }],
  [(c) => c.card.delete({ where: { id: 9 } }), { code: 'P2025', meta: { modelName: 'Card' } }],
])('a batch that fails is undone, and blames the right call', async (failing, error) => {
  await expect(inBatch(rename, raw('SET LOCAL app.tag = 2'), failing, tags)).rejects.toMatchObject(error)
  expect((await contents()).Account).toMatchObject([{ full_name: 'Ann' }])
})

test('a nested transaction that fails takes its settings with it', async () => {
  const nested: Step = (tx) =>
    tx
      .$transaction(async (inner: Data) => {
        await raw('SET LOCAL app.tag = 1')(inner)
        throw new Error('undone')
      })
      .catch((error: Error) => error.message)
  const results = await inCallback(asTenant, raw('SET LOCAL app.tag = 2'), nested, tags)
  expect(results.slice(2)).toEqual(['undone', [{ id: 2 }]])
})

test.each(['before', 'after'])('an extension for row-level security works %s the guard', async (order) => {
  const forTenant = (id: number) =>
    Prisma.defineExtension((base: Data) =>
      base.$extends({
        query: {
          $allModels: {
            async $allOperations({ args, query }: Data) {
              const enter = base.$executeRaw`SELECT set_config('app.tag', ${String(id)}, true)`
              return (await base.$transaction([asTenant(base), enter, query(args)]))[2]
            },
          },
        },
      }),
    )
  const tenant = (id: number) =>
    order === 'before'
      ? plain.$extends(forTenant(id)).$extends(readOnly(INVOICES))
      : client.$extends(forTenant(id))

  expect(await Promise.all([1, 2, 3].map((id) => tags(tenant(id))))).toEqual([[{ id: 1 }], [{ id: 2 }], []])
  expect(await tenant(3).tag.create({ data: { id: 3 } })).toEqual({ id: 3 })
  await expect(tenant(3).tag.create({ data: { id: 4 } })).rejects.toThrow('row-level security')
  await expect(tenant(1).invoice.deleteMany()).rejects.toMatchObject(REFUSAL)
})
