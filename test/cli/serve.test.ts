import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { freePort, lockUsers, occupyPort } from '../server/faults.js'
import { runCli, scratchFolder, startCli } from '../support/cli.js'
import { connect } from '../support/client.js'
import { freshDatabase, query } from '../support/database.js'

const LISTENING = /listening on (\S+)\n/
const ADMIN_KEY = /Admin key: (\S+)\n/
const SAVE_USER = 'mutation { saveUser(input: { id: "ada" }) { id } }'

/** PostgreSQL keeps this file for as long as it runs. */
const postgresRunsIn = (folder) =>
  readdirSync(folder, { recursive: true }).some((path) => path.endsWith('postmaster.pid'))

async function serveExternal(env = {}, flags = []) {
  const database = await freshDatabase()
  onTestFinished(database.drop)
  const cli = startCli(['serve', ...flags], {
    env: { PORT: '0', DATABASE_URL: database.url, RUNGS_ADMIN_KEY: 'right-key', ...env },
  })
  return { cli, databaseUrl: database.url, ...connect(await cli.waitFor(LISTENING), 'right-key') }
}

test('with no settings it keeps its data in ./rungs-data, and prints the first key once', async () => {
  const options = {
    cwd: scratchFolder(),
    env: { PORT: '0', DATABASE_URL: '', RUNGS_ADMIN_KEY: '', HOST: '' },
  }
  const first = startCli(['serve'], options)
  const key = await first.waitFor(ADMIN_KEY)
  await connect(await first.waitFor(LISTENING), key).ask(SAVE_USER)
  expect(postgresRunsIn(join(options.cwd, 'rungs-data'))).toBe(true)
  const { code, stderr } = await first.stop('SIGINT')
  expect(code).toBe(0)
  expect(stderr).not.toContain(key)
  expect(postgresRunsIn(options.cwd)).toBe(false)

  const second = startCli(['serve'], options)
  const { ask } = connect(await second.waitFor(LISTENING), key)
  expect(await ask('{ user(id: "ada") { id } }')).toEqual({ user: { id: 'ada' } })
  expect((await second.stop()).stdout).toMatch(/^Rungs is listening on http:\/\/127\.0\.0\.1:\d+\/graphql\n$/)
})

test('a flag wins over its variable', async () => {
  const { ask } = await serveExternal({ PORT: 'nonsense', RUNGS_ADMIN_KEY: 'old' }, [
    ...['--port', '0'],
    ...['--admin-key', 'right-key'],
  ])
  await expect(ask(SAVE_USER)).resolves.toEqual({ saveUser: { id: 'ada' } })
  await expect(ask(SAVE_USER, {}, { key: 'old' })).rejects.toMatchObject({ code: 'UNAUTHENTICATED' })
})

test('the log is JSON, explains an internal error under its id, and holds no key', async () => {
  const { cli, databaseUrl, send } = await serveExternal({
    RUNGS_LOG_LEVEL: 'trace',
    NODE_ENV: 'development',
  })
  await send(SAVE_USER, {}, { key: 'wrong-key' })
  await query(databaseUrl, 'ALTER TABLE "User" RENAME TO "Mislaid"')
  const { errors } = await send(SAVE_USER)
  const { stdout, stderr } = await cli.stop()

  expect(Object.keys(errors[0].extensions)).toEqual(['code', 'errorId'])
  const entries = stderr
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line))
  expect(entries.find(({ errorId }) => errorId === errors[0].extensions.errorId).err.message).toContain(
    'User',
  )
  expect(stdout + stderr).not.toMatch(/right-key|wrong-key/)
})

describe('SIGTERM', () => {
  test('lets accepted work finish, even when it comes twice', async () => {
    const { cli, databaseUrl, ask, send } = await serveExternal()
    const lock = await lockUsers(databaseUrl)
    const accepted = ask(SAVE_USER)
    await lock.waitForBlocked(1)

    void cli.stop()
    await expect.poll(async () => (await send('{ __typename }')).status).toBe(503)
    void cli.stop()
    await lock.release()
    expect(await accepted).toEqual({ saveUser: { id: 'ada' } })
    expect((await cli.exited).code).toBe(0)
  })

  test('during start-up leaves no database running, and does not lose the key', async () => {
    const dataDir = join(scratchFolder(), 'data')
    const cli = startCli(['serve', '--port', '0', '--data-dir', dataDir])
    await expect.poll(() => existsSync(dataDir)).toBe(true)

    expect(await cli.stop()).toMatchObject({ code: 0, stdout: expect.stringMatching(ADMIN_KEY) })
    expect(postgresRunsIn(dataDir)).toBe(false)
  })
})

describe('one line and exit code 1', () => {
  async function failureOf(flags, env = {}) {
    const { code, stdout, stderr } = await runCli(['serve', ...flags], { env })
    expect({ code, stdout, stderr }).toEqual({
      code: 1,
      stdout: '',
      stderr: expect.stringMatching(/^rungs: .+\n$/),
    })
    expect(stderr).not.toContain('hunter')
    return stderr
  }

  test.each([
    [[], { PORT: 'abc' }, 'PORT must be a whole number from 0 to 65535, not "abc"'],
    [['--port', '65536'], {}, '--port must be'],
    [[], { HOST: 'http://localhost' }, 'HOST must be'],
    [[], { RUNGS_LOG_LEVEL: 'lo\u001b[2J\nud' }, 'not "lo\\u001b[2J\\nud"'],
    [[], { RUNGS_ADMIN_KEY: 'hunter 2' }, 'RUNGS_ADMIN_KEY must be'],
    [[], { DATABASE_URL: 'mysql://root:hunter2@127.0.0.1/rungs' }, 'DATABASE_URL must be'],
    [['--prot', '1'], {}, 'Did you mean --port?'],
  ])('for %j %j', async (flags, env, message) => {
    expect(await failureOf(flags, env)).toContain(message)
  })

  test('for a port in use', async () => {
    const { port } = await occupyPort()
    expect(await failureOf(['--port', String(port)])).toContain(`Port ${port} on 127.0.0.1 is in use`)
  })

  test('for a database that cannot be reached', async () => {
    const address = `127.0.0.1:${await freePort()}`
    const env = { PORT: '0', DATABASE_URL: `postgresql://rungs:hunter2@${address}/rungs` }
    expect(await failureOf([], env)).toContain(address)
  })
})
