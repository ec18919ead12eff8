import {
  appendFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  rmSync,
  utimesSync,
  writeFileSync,
} from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { query } from '../support/database.js'
import {
  hasStopped,
  occupyPort,
  openElsewhere,
  openHere,
  pidFileIn,
  postmasterIn,
  refusal,
  scratchFolder,
} from '../support/embedded.js'

const addAnn = (url: string) => query(url, `INSERT INTO "User" (id) VALUES ('ann')`)
const users = (url: string) => query(url, 'SELECT id FROM "User"')

test('a server left by a killed process is adopted, and stopped on close', async () => {
  const dataDir = scratchFolder()
  const killed = openElsewhere(dataDir)
  await killed.url
  const postmaster = postmasterIn(dataDir)
  await killed.kill()

  const database = await openHere(dataDir)
  expect(postmasterIn(dataDir)).toBe(postmaster)
  await database.close()
  expect(hasStopped(dataDir)).toBe(true)
})

test('a server that dies under two processes comes back at the same URL with its rows', async () => {
  const dataDir = scratchFolder()
  const other = openElsewhere(dataDir)
  const { url } = await openHere(dataDir)
  await other.url
  await addAnn(url)
  const killed = postmasterIn(dataDir)

  process.kill(killed, 'SIGKILL')
  await expect.poll(() => users(url), { timeout: 60_000 }).toEqual([{ id: 'ann' }])
  expect(postmasterIn(dataDir)).not.toBe(killed)
})

test('a start that was killed while it created the database is made again', async () => {
  const dataDir = scratchFolder()
  const killed = openElsewhere(dataDir)
  const initdbHasBegun = () => readdirSync(dataDir).some((name) => existsSync(join(dataDir, name, 'cluster')))
  await expect.poll(initdbHasBegun, { interval: 5 }).toBe(true)
  await killed.kill()
  expect(await users((await openHere(dataDir)).url)).toEqual([])
})

test('a stopped database opens despite what it may find later', async () => {
  const dataDir = scratchFolder()
  const first = await openHere(dataDir)
  await addAnn(first.url)
  await first.close()
  const reopen = async () => {
    const database = await openHere(dataDir)
    expect(await users(database.url)).toEqual([{ id: 'ann' }])
    await database.close()
  }

  // After a reboot, the id in the pid file may be that of another program: here, of this test.
  writeFileSync(pidFileIn(dataDir), `${process.pid}\n/old\n1\n5432\n\n\n\nready   \n`)
  await reopen()
  // A power cut may leave it empty.
  writeFileSync(pidFileIn(dataDir), '')
  await reopen()
  await occupyPort(Number(new URL(first.url).port))
  await reopen()
})

test('damage that needs a person is named', async () => {
  const dataDir = scratchFolder()
  await (await openHere(dataDir)).close()
  appendFileSync(join(dataDir, 'postgres', 'postgresql.conf'), 'work_mem = plenty\n')
  expect(await refusal(openHere(dataDir))).toMatch(/did not start.*postgresql\.conf.*postgres\.log/)
  rmSync(join(dataDir, 'postgres.password'))
  expect(await refusal(openHere(dataDir))).toMatch(/password is missing.*postgres\.password/)
})

test('a folder in use in another container is refused until that one falls silent', async () => {
  const dataDir = scratchFolder()
  const claim = join(dataDir, 'claims', 'use-elsewhere-1-1-1')
  mkdirSync(join(dataDir, 'claims'))
  writeFileSync(claim, '')
  const heartbeat = setInterval(() => utimesSync(claim, new Date(), new Date()), 100)
  onTestFinished(() => clearInterval(heartbeat))
  expect(await refusal(openHere(dataDir))).toMatch(/in another container/)

  clearInterval(heartbeat)
  utimesSync(claim, 0, 0)
  expect(await users((await openHere(dataDir)).url)).toEqual([])
})
