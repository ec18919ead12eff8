import { randomUUID } from 'node:crypto'
import { expect, it } from 'vitest'
import { Prisma } from '../../src/generated/prisma/client.js'
import { runCli } from '../support/cli.js'
import { query } from '../support/database.js'
import { createLeague } from '../support/league.js'
import { useServer } from '../support/server.js'

const server = useServer()
const rungs = (...args) => runCli(['db', ...args], { env: { DATABASE_URL: server.databaseUrl } })
const asOwner = (text) => query(server.databaseUrl, text)
const newRole = () => `reader ${randomUUID()}`

it('prints the URL in use', async () => {
  expect(await rungs('url')).toMatchObject({ code: 0, stdout: `${server.databaseUrl}\n` })
})

it('gives a role reading alone, even against someone who poses as the ledger', async () => {
  await (await createLeague(server)).beats('ann', 'bob')
  const role = newRole()
  const url = (await rungs('grant', role, '--create')).stdout.trim().split('\n').at(-1)
  await asOwner(`GRANT ALL ON "Rating", "ApiKey" TO "${role}"`)
  expect(await rungs('grant', role)).toMatchObject({ code: 0 })

  const denied = { message: expect.stringMatching(/permission denied|must be owner/) }
  expect(await query(url, 'SELECT count(rating)::int FROM "Rating"')).toEqual([{ count: 2 }])
  expect(await query(url, 'SELECT id, name, role FROM "ApiKey"')).toEqual([])
  await expect(query(url, 'SELECT "secretHash" FROM "ApiKey"')).rejects.toMatchObject(denied)
  await expect(query(url, 'ALTER TABLE "Rating" DISABLE TRIGGER read_only')).rejects.toMatchObject(denied)
  for (const table of Object.values(Prisma.ModelName)) {
    const [column] = Object.values(Prisma[`${table}ScalarFieldEnum`])
    for (const write of [
      'DELETE FROM %',
      'TRUNCATE %',
      'INSERT INTO % DEFAULT VALUES',
      `UPDATE % SET "${column}" = NULL`,
    ]) {
      const statement = `SET rungs.writer = 'ledger'; ${write.replace('%', `"${table}"`)}`
      await expect(query(url, statement), statement).rejects.toMatchObject(denied)
    }
  }
})

it('refuses a role that is missing, or that keeps other powers', async () => {
  const member = newRole()
  await asOwner(`CREATE ROLE "${member}" NOINHERIT IN ROLE pg_write_all_data`)
  const [{ owner }] = await asOwner('SELECT current_user AS owner')

  for (const [role, cause] of [
    ['nobody"; --', /--create/],
    [member, /can write/],
    [owner, /superuser|owns/],
  ]) {
    expect(await rungs('grant', role)).toMatchObject({ code: 1, stderr: expect.stringMatching(cause) })
  }
  expect(await asOwner(`SELECT has_table_privilege('${member}', '"Rating"', 'SELECT') AS can`)).toEqual([
    { can: false },
  ])
})

it("prints a URL that connects as the new role, wherever the owner's credentials were given", async () => {
  const { username, password, host, pathname } = new URL(server.databaseUrl)
  const options = encodeURIComponent(`-c role=${username}`)
  const DATABASE_URL = `postgresql://${host}${pathname}?user=${username}&password=${password}&options=${options}`
  const role = `${newRole()} @/:?#%é`
  const { stdout, stderr } = await runCli(['db', 'grant', role, '--create'], { env: { DATABASE_URL } })

  expect(stderr).toBe('')
  expect(stdout).not.toContain(password)
  expect(await query(stdout.trim().split('\n').at(-1), 'SELECT session_user, current_user')).toEqual([
    { session_user: role, current_user: role },
  ])
})
