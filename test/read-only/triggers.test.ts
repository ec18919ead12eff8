import { beforeAll, describe, expect, it } from 'vitest'
import { Prisma } from '../../src/generated/prisma/client.js'
import { query } from '../support/database.js'
import { createLeague } from '../support/league.js'
import { useServer } from '../support/server.js'

// These run as the owner of the tables, through plain pg: only the triggers stand in the way.
const server = useServer()
const psql = (text) => query(server.databaseUrl, text)
const refused = { code: '42501', message: expect.stringContaining('read-only') }
const WRITABLE = { User: ['name', 'club', 'country', 'metadata'], Variant: ['name'] }

beforeAll(async () => {
  const league = await createLeague(server)
  await league.beats('ann', 'bob')
})

describe.each(Object.values(Prisma.ModelName))('%s', (table) => {
  const columns = Object.values(Prisma[`${table}ScalarFieldEnum`])

  it('refuses DELETE and TRUNCATE', async () => {
    await expect(psql(`DELETE FROM "${table}"`)).rejects.toMatchObject(refused)
    await expect(psql(`TRUNCATE "${table}" CASCADE`)).rejects.toMatchObject(refused)
  })

  it('refuses an UPDATE of any column that is not writable', async () => {
    for (const column of columns.filter((each) => !WRITABLE[table]?.includes(each))) {
      const change = `UPDATE "${table}" SET "${column}" = ${column.endsWith('Key') ? '1' : 'NULL'}`
      const changesNothing = table === 'Variant' && column === 'familyKey'
      await expect(psql(changesNothing ? `${change} + 1` : change), column).rejects.toMatchObject(refused)
    }
  })

  it.skipIf(table === 'User')('refuses INSERT', () =>
    expect(psql(`INSERT INTO "${table}" SELECT * FROM "${table}"`)).rejects.toMatchObject(refused),
  )
})

it('lets profiles and names be written, and plain users be added', async () => {
  await psql(`UPDATE "User" SET name = 'Ann', club = 'North' WHERE id = 'ann'; UPDATE "Variant" SET name = 'Renamed';
              INSERT INTO "User" (id) VALUES ('cy')`)
  expect(
    await server.ask('{ variants { name } ann: user(id: "ann") { name } cy: user(id: "cy") { name } }'),
  ).toEqual({
    variants: [{ name: 'Renamed' }],
    ann: { name: 'Ann' },
    cy: { name: 'cy' },
  })
  await expect(psql(`INSERT INTO "User" (id, "mergedIntoKey") VALUES ('alias', 1)`)).rejects.toMatchObject(
    refused,
  )
  await expect(psql(`INSERT INTO "User" (id) VALUES (' spaced')`)).rejects.toMatchObject({ code: '23514' })
})

it('refuses a write that arrives by a cascade, a CTE or MERGE', async () => {
  await psql(`CREATE TABLE mine (key int PRIMARY KEY); INSERT INTO mine SELECT key FROM "User";
              ALTER TABLE "Rating" ADD CONSTRAINT mine FOREIGN KEY ("userKey") REFERENCES mine ON DELETE CASCADE`)
  for (const statement of [
    'DELETE FROM mine',
    'TRUNCATE mine CASCADE',
    'WITH raised AS (UPDATE "Rating" SET rating = 3000 RETURNING 1) SELECT * FROM raised',
    'MERGE INTO "Rating" USING mine ON "userKey" = key WHEN MATCHED THEN UPDATE SET rating = 3000',
  ]) {
    await expect(psql(statement), statement).rejects.toMatchObject(refused)
  }
  expect(await psql('SELECT count(*)::int FROM "Rating" WHERE rating < 2000')).toEqual([{ count: 2 }])
})
