import { spawnSync } from 'node:child_process'
import { chownSync, cpSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { expect, test } from 'vitest'
import { query } from '../support/database.js'
import {
  hasStopped,
  isRoot,
  openElsewhere,
  openHere,
  postmasterIn,
  refusal,
  scratchFolder,
} from '../support/embedded.js'

const modeOf = (path: string) => statSync(path).mode & 0o777

test('a new folder gets a private, durable, migrated database that keeps its rows and its URL', async () => {
  const parent = scratchFolder()
  const dataDir = join(parent, 'not yet', "the club's data")
  const first = await openHere(dataDir)
  expect(first.embedded).toBe(true)
  await query(first.url, `INSERT INTO "User" (id) VALUES ('ÉLODIE Ж')`)
  expect(
    await query(
      first.url,
      `SELECT current_setting('fsync') AS fsync, current_setting('listen_addresses') AS listen,
              current_setting('jit') AS jit, lower('ÉЖ'), 'ÉЖ' ILIKE 'éж' AS alike`,
    ),
  ).toEqual([{ fsync: 'on', listen: '127.0.0.1', jit: 'off', lower: 'éж', alike: true }])

  const guess = new URL(first.url)
  guess.password = 'guess'
  await expect(query(guess.href, 'SELECT')).rejects.toMatchObject({ code: '28P01' })
  expect([parent, dataDir, join(dataDir, 'postgres.password')].map(modeOf)).toEqual([0o700, 0o700, 0o600])

  await first.close()
  expect(hasStopped(dataDir)).toBe(true)
  const second = await openHere(dataDir)
  expect(second.url).toBe(first.url)
  expect(await query(second.url, 'SELECT id FROM "User"')).toEqual([{ id: 'ÉLODIE Ж' }])
})

test('processes that start together share one server, and the last to close stops it', async () => {
  const dataDir = scratchFolder()
  const processes = [1, 2, 3, 4].map(() => openElsewhere(dataDir))
  const urls = await Promise.all(processes.map(({ url }) => url))
  expect(urls).toEqual(Array(4).fill(expect.stringMatching(/^postgresql:/)))
  expect(new Set(urls).size).toBe(1)

  expect(await Promise.all(processes.map(({ close }) => close()))).toEqual([0, 0, 0, 0])
  expect(hasStopped(dataDir)).toBe(true)
})

test('the command that started the server leaves it running for one that attached later', async () => {
  const dataDir = scratchFolder()
  const command = openElsewhere(dataDir)
  await command.url
  const postmaster = postmasterIn(dataDir)
  const server = await openHere(dataDir)

  expect(await command.close()).toBe(0)
  expect(await query(server.url, 'SELECT 1 AS one')).toEqual([{ one: 1 }])
  expect(postmasterIn(dataDir)).toBe(postmaster)
  await server.close()
  expect(hasStopped(dataDir)).toBe(true)
})

test('Ctrl-C reaches Rungs but not PostgreSQL', async () => {
  const dataDir = scratchFolder()
  const server = openElsewhere(dataDir)
  const url = await server.url
  const postmaster = postmasterIn(dataDir)

  process.kill(-server.pid, 'SIGINT')
  expect(await server.nextLine()).toBe('interrupted')
  expect(await query(url, 'SELECT 1 AS one')).toEqual([{ one: 1 }])
  expect(postmasterIn(dataDir)).toBe(postmaster)
})

// The account `daemon`. Run by anyone but root, every test in this file is that of an ordinary user.
const ordinary = { uid: 1, gid: 1 }
const ordinaryReadsCheckout =
  isRoot && spawnSync(process.execPath, ['--check', resolve('eslint.config.js')], ordinary).status === 0

test.runIf(ordinaryReadsCheckout)(
  "an ordinary user's folder stays theirs after root has used it",
  async () => {
    const dataDir = scratchFolder('/tmp')
    chownSync(dataDir, ordinary.uid, ordinary.gid)
    const asUser = () => openElsewhere(dataDir, { ...ordinary, env: { TSX_DISABLE_CACHE: '1' } })

    const before = asUser()
    await query(await before.url, `INSERT INTO "User" (id) VALUES ('ann')`)
    await before.close()
    await (await openHere(dataDir)).close()
    expect(await query(await asUser().url, 'SELECT id FROM "User"')).toEqual([{ id: 'ann' }])
  },
)

test.runIf(ordinaryReadsCheckout)('a user without a name is told to get one', async () => {
  const dataDir = scratchFolder('/tmp')
  chownSync(dataDir, 4321, 4321)
  const { url } = openElsewhere(dataDir, { uid: 4321, gid: 4321, env: { TSX_DISABLE_CACHE: '1' } })
  await expect(url).rejects.toThrow(/SetupError.*user 4321.*\/etc\/passwd/)
})

test('a copy of the folder opens, even with the owner and modes lost', async () => {
  const [original, copy] = [scratchFolder(), scratchFolder()]
  const database = await openHere(original)
  await query(database.url, `INSERT INTO "User" (id) VALUES ('ann')`)
  await database.close()
  mkdirSync(join(copy, 'postgres'), { mode: 0o755 })
  cpSync(original, copy, { recursive: true })

  expect(await query((await openHere(copy)).url, 'SELECT id FROM "User"')).toEqual([{ id: 'ann' }])
})

test('a folder from another major version is refused and left as it is', async () => {
  const dataDir = scratchFolder()
  const versionFile = join(dataDir, 'postgres', 'PG_VERSION')
  mkdirSync(join(dataDir, 'postgres'))
  writeFileSync(versionFile, '17\n')
  expect(await refusal(openHere(dataDir))).toMatch(/made by PostgreSQL "17".*embeds 18.*pg_dump/)
  expect(readFileSync(versionFile, 'utf8')).toBe('17\n')
})

test('a folder that cannot be written is refused', async () => {
  const file = join(scratchFolder(), 'a file')
  writeFileSync(file, '')
  expect(await refusal(openHere(file))).toMatch(/Cannot use the data folder .*a file.*RUNGS_DATA_DIR/)
})
