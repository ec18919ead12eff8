import { describe, expect, onTestFinished, test } from 'vitest'
import { Database } from '../../src/db/database.js'
import { createClient } from '../../src/db/guard.js'
import { migrate } from '../../src/db/migrate.js'
import { sql } from '../../src/db/sql.js'
import { testHostileDefaults } from '../db/defaults-cases.js'
import { runCli } from '../support/cli.js'
import { query } from '../support/database.js'
import { makeHostile } from '../support/hostile.js'
import { startPgBouncer, startPostgres } from './debian.js'

async function hostilePostgres(overrides?: object) {
  const url = await startPostgres()
  await makeHostile(url, overrides)
  return url
}

describe("on Debian's PostgreSQL", () => {
  testHostileDefaults(hostilePostgres)
})

describe('behind PgBouncer', () => {
  // The pooler's own connections are idle outside any transaction of Rungs'.
  const pooled = async (overrides?: object) =>
    startPgBouncer(await hostilePostgres({ idle_session_timeout: '0', ...overrides }))
  testHostileDefaults(pooled)

  test("no setting is left behind for the pooler's other clients", async () => {
    const url = await pooled()
    const settings = () =>
      query(url, "SELECT name, setting FROM pg_settings WHERE name !~ '^(application_name|plpgsql)'")
    const before = await settings()

    await migrate(url)
    const [db, prisma] = [await Database.open(url), createClient(url)]
    onTestFinished(() => db.close().then(() => prisma.$disconnect()))
    await db.rows(sql`SELECT 1`)
    await db.write((writer) => writer.prisma.user.count())
    await db.writeSql((writer) => writer.run(sql`SELECT 1`))
    await db.prisma.user.count()
    await prisma.user.count()

    // It hands out its four connections in turn.
    for (let turn = 0; turn < 4; turn++) expect(await settings()).toEqual(before)
  })

  test('db grant says so when the pooler does not know the new role', async () => {
    const env = { DATABASE_URL: await startPgBouncer(await startPostgres()) }
    expect(await runCli(['db', 'grant', 'analyst', '--create'], { env })).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('//analyst:'),
      stderr: expect.stringMatching(/does not work yet.*pooler/s),
    })
  })
})
