import { beforeEach, describe, expect, test } from 'vitest'
import { ReadOnlyError } from '../../src/db/read-only/error.js'
import { query } from '../support/database.js'
import { watchedClient } from './fixtures/watched-client.js'

const { plain, prisma, seed, url } = await watchedClient()
type Client = Pick<typeof prisma, 'user' | '$queryRaw'>

const rename = (client: Client, name: string, id = 'a') =>
  client.user.update({ where: { id }, data: { name } })
const readName = (client: Client) => client.$queryRaw`SELECT name FROM "User" WHERE id = ${'a'}`
const names = async () => (await query(url, 'SELECT name FROM "User" ORDER BY id')).map(({ name }) => name)
const notes = () => query(url, 'SELECT text FROM "Note"')

const UPDATE = `UPDATE "Note" SET text = 'changed'`

beforeEach(seed)

describe.each([
  UPDATE,
  `INSERT INTO "Note" VALUES ('new')`,
  'TRUNCATE "Note"',
  'DROP TABLE "Note"',
  `WITH changed AS (${UPDATE} RETURNING 1) SELECT * FROM changed`,
  `EXPLAIN ANALYZE ${UPDATE}`,
  `DO $$ BEGIN ${UPDATE}; END $$`,
  `DO $$ BEGIN COMMIT; ${UPDATE}; END $$`,
  `COMMIT; ${UPDATE}`,
  `ROLLBACK; ${UPDATE};`,
  `SET TRANSACTION READ WRITE; ${UPDATE}`,
  'SET TRANSACTION READ WRITE',
  'ROLLBACK',
  'COMMIT AND CHAIN',
])('%s', (text) => {
  test.each(['$queryRawUnsafe', '$executeRawUnsafe'] as const)('is refused by %s', async (method) => {
    await expect(prisma[method](text)).rejects.toThrow(ReadOnlyError)
    await expect(prisma.$transaction([prisma.user.count(), prisma[method](text)])).rejects.toThrow(
      ReadOnlyError,
    )
    await expect(prisma.$transaction(async (tx) => tx[method](text))).rejects.toThrow(ReadOnlyError)
    expect(await notes()).toEqual([{ text: 'kept' }])
  })
})

test('it is PostgreSQL that refuses, and only for the guarded client', async () => {
  await expect(prisma.$executeRaw`UPDATE "Note" SET text = ${'x'}`).rejects.toMatchObject({
    code: 'READ_ONLY',
    message: expect.stringContaining('reportResult'),
    cause: { message: expect.stringContaining('read-only transaction') },
  })
  await expect(prisma.$queryRaw`DELETE FROM "Note" RETURNING text`).rejects.toThrow(ReadOnlyError)
  await expect(prisma.$executeRawUnsafe(`COMMIT; UPDATE "Note" SET text = $1`, 'x')).rejects.toThrow(
    ReadOnlyError,
  )
  expect(await plain.$executeRaw`UPDATE "Note" SET text = ${'x'}`).toBe(1)
})

test('a read works whatever its words, and other errors stay what they are', async () => {
  expect(await prisma.$queryRaw`SELECT 'COMMIT; DELETE' AS text; -- ; UPDATE`).toEqual([
    { text: 'COMMIT; DELETE' },
  ])
  await expect(prisma.$queryRaw`SELEC ';' AS text`).rejects.toMatchObject({ code: 'P2010' })
  await expect(prisma.$queryRaw`SELECT 1 / 0`).rejects.toThrow('division by zero')
})

test('no setting lingers on the connection', async () => {
  const set = `SET default_transaction_read_only = on`
  await prisma.$executeRawUnsafe(set)
  await prisma.$transaction(async (tx) => tx.$executeRawUnsafe(set))
  await prisma.$queryRaw`SELECT set_config('application_name', 'lingers', false)`
  expect(await plain.$queryRaw`SELECT current_setting('application_name') = 'lingers' AS lingers`).toEqual([
    { lingers: false },
  ])
  expect(await rename(prisma, 'A')).toMatchObject({ name: 'A' })
})

test('a batch reads its own writes, and keeps its isolation level', async () => {
  const [, read, , level] = await prisma.$transaction(
    [
      rename(prisma, 'A'),
      readName(prisma),
      rename(prisma, 'B', 'b'),
      prisma.$queryRaw`SHOW transaction_isolation`,
    ],
    { isolationLevel: 'Serializable' },
  )
  expect(read).toEqual([{ name: 'A' }])
  expect(level).toEqual([{ transaction_isolation: 'serializable' }])
  expect(await names()).toEqual(['A', 'B'])
})

test('a raw write undoes its batch, even one shared with the unguarded client', async () => {
  const batch = [plain.$executeRawUnsafe(UPDATE), rename(prisma, 'A'), prisma.$executeRawUnsafe(UPDATE)]
  await expect(prisma.$transaction(batch)).rejects.toMatchObject({ code: 'READ_ONLY' })
  expect(await names()).toEqual([null, null])
  expect(await notes()).toEqual([{ text: 'kept' }])
})

test('an interactive transaction reads its own writes, and goes on after a refusal', async () => {
  await prisma.$transaction(async (tx) => {
    await rename(tx, 'A')
    expect(await readName(tx)).toEqual([{ name: 'A' }])
    expect(await names()).toEqual([null, null])
    await expect(tx.$executeRawUnsafe(`COMMIT; ${UPDATE}`)).rejects.toThrow(ReadOnlyError)
    await tx.$transaction(async (inner) => expect(await readName(inner)).toEqual([{ name: 'A' }]))
    await rename(tx, 'B', 'b')
  })
  expect(await names()).toEqual(['A', 'B'])
})

test('writes made alongside raw queries are neither refused nor lost', async () => {
  const outcomes = await prisma.$transaction((tx) =>
    Promise.allSettled([readName(tx), rename(tx, 'A'), tx.$executeRawUnsafe(UPDATE), rename(tx, 'B', 'b')]),
  )
  expect(outcomes.map(({ status }) => status)).toEqual(['fulfilled', 'fulfilled', 'rejected', 'fulfilled'])
  expect(await names()).toEqual(['A', 'B'])
})

test('a raw COMMIT does not open the way for the next statement', async () => {
  await prisma.$transaction(async (tx) => {
    await expect(tx.$executeRaw`COMMIT`).rejects.toThrow(ReadOnlyError)
    await expect(tx.$executeRawUnsafe(UPDATE)).rejects.toThrow(ReadOnlyError)
  })
  expect(await notes()).toEqual([{ text: 'kept' }])
})
