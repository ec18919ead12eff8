import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import {
  closeSync,
  createReadStream,
  existsSync,
  mkdirSync,
  openSync,
  readdirSync,
  symlinkSync,
  watch,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import pg from 'pg'
import { expect, onTestFinished, test } from 'vitest'
import { exclusively } from '../../src/db/embedded/claims.js'
import { prepareFolder } from '../../src/db/embedded/folder.js'
import { CLI_ARGUMENTS, startCli, type RunningCli } from '../support/cli.js'
import { query } from '../support/database.js'
import { claimsIn, hasStopped, openHere, postmasterIn, scratchFolder } from '../support/embedded.js'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const
const BACKUP = join(import.meta.dirname, '../transfer/fixtures/format-1.backup.gz')

/** A folder to run commands in, with some files to read, and a data folder and a TMPDIR of its own. */
function workplace(games = 3) {
  const [cwd, TMPDIR] = [scratchFolder(), scratchFolder()]
  const dataDir = join(cwd, 'rungs-data')
  const rows = Array.from({ length: games }, (_, n) => `2024-01-01,a${n % 47},b${n % 53},1-0\n`)
  writeFileSync(join(cwd, 'games.csv'), `date,white,black,result\n${rows.join('')}`)
  writeFileSync(join(cwd, 'league.yaml'), 'variants: [{ id: other }]\n')
  mkdirSync(join(cwd, 'out'))
  // Without its cache, tsx would compile everything for each command.
  for (const cache of readdirSync(tmpdir()).filter((name) => name.startsWith('tsx-')))
    symlinkSync(join(tmpdir(), cache), join(TMPDIR, cache))
  // Where PostgreSQL has to run from a copy, that is kept for the next time.
  const temporary = () => readdirSync(TMPDIR).filter((name) => !/^(tsx|rungs-postgres)-/.test(name))
  return {
    cwd,
    dataDir,
    start: (command: string) =>
      startCli(
        command.split(' ').map((word) => (word === 'BACKUP' ? BACKUP : word)),
        { cwd, env: { TMPDIR } },
      ),
    leftovers: () => [...claimsIn(dataDir), ...readdirSync(join(cwd, 'out')), ...temporary()],
  }
}

/** Keeps every use of the tables waiting, until it is released or PostgreSQL stops. */
async function lock(url: string, tables: string) {
  const holder = new pg.Client(url).on('error', () => undefined)
  await holder.connect()
  await holder.query(`BEGIN; LOCK TABLE ${tables}`)
  onTestFinished(() => holder.end())
  const waiters = () =>
    query(url, `SELECT DISTINCT application_name FROM pg_stat_activity WHERE wait_event_type = 'Lock'`)
  return {
    release: () => holder.end(),
    waitFor: (commands: number) => expect.poll(waiters, { timeout: 100_000 }).toHaveLength(commands),
  }
}

/** Signals again and again, as an impatient person does, and tells how the command ended. */
async function interrupt({ child, exited }: RunningCli, signal: NodeJS.Signals) {
  const again = setInterval(() => child.kill(signal), 20)
  const { stderr } = await exited.finally(() => clearInterval(again))
  return { end: child.signalCode ?? child.exitCode, stderr }
}

test('commands let go of the database on a signal, and the last one stops it', async () => {
  const { dataDir, start, leftovers } = workplace()
  const database = await openHere(dataDir)
  const locked = await lock(database.url, '"Variant", "User", "ApiKey"')
  const commands = ['load league.yaml', 'verify', 'keys create site --role admin'].map((command, index) => ({
    command,
    cli: start(command),
    signal: SIGNALS[index]!,
  }))
  const writers = ['backup out/all.gz', 'export games club --output out/games.csv'].map(start)
  await locked.waitFor(commands.length + writers.length)
  await database.close()

  for (const writer of writers) {
    expect(await writer.stop('SIGINT')).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^rungs: Stopped before "out.+\n$/),
    })
  }
  for (const { command, cli, signal } of commands) {
    expect(hasStopped(dataDir), command).toBe(false)
    expect(await interrupt(cli, signal), command).toEqual({ end: signal, stderr: '' })
  }
  expect([hasStopped(dataDir), leftovers()]).toEqual([true, []])
})

test.each(['import games.csv --variant club', 'restore BACKUP'])(
  '%s, stopped halfway beside a server, leaves no games and no locks',
  async (command) => {
    const { dataDir, start, leftovers } = workplace()
    const { url } = await openHere(dataDir)
    const [postmaster, serversClaims] = [postmasterIn(dataDir), claimsIn(dataDir)]
    const locked = await lock(url, '"RatingSnapshot"')
    const cli = start(command)
    await locked.waitFor(1)

    expect((await interrupt(cli, 'SIGINT')).end).toBe('SIGINT')
    await locked.waitFor(0)
    await locked.release()
    expect(await query(url, 'SELECT id FROM "Game"')).toEqual([])
    expect([postmasterIn(dataDir), leftovers()]).toEqual([postmaster, serversClaims])
  },
)

test('a signal while PostgreSQL is being made or started leaves it whole and stopped', async () => {
  const { dataDir, start, leftovers } = workplace()
  const isBeingMade = () =>
    existsSync(dataDir) && readdirSync(dataDir).some((name) => name.includes('incomplete'))
  for (const hasBegun of [isBeingMade, () => !hasStopped(dataDir)]) {
    const cli = start('import games.csv --variant club')
    await expect.poll(hasBegun, { interval: 5, timeout: 100_000 }).toBe(true)
    expect((await interrupt(cli, 'SIGINT')).end).toBe('SIGINT')
    expect([hasStopped(dataDir), isBeingMade(), leftovers()]).toEqual([true, false, []])
  }
  expect(await query((await openHere(dataDir)).url, 'SELECT id FROM "Game"')).toEqual([])
})

test('a signal ends the wait for a process that is starting the database', async () => {
  const { dataDir, start } = workplace()
  const folder = await prepareFolder(dataDir)
  await exclusively(folder, async () => {
    const cli = start('verify')
    await new Promise<void>((resolve) => {
      const watcher = watch(folder.claims, (_, name) => name?.includes(`-${cli.child.pid}-`) && resolve())
      onTestFinished(() => watcher.close())
    })
    expect((await interrupt(cli, 'SIGTERM')).end).toBe('SIGTERM')
  })
  expect(claimsIn(dataDir)).toEqual([])
})

test('a named pipe gets the whole export, and one signal ends the wait for its reader', async () => {
  const { cwd, dataDir, start } = workplace(2000)
  await start('import games.csv --variant club').exited
  execFileSync('mkfifo', [join(cwd, 'pipe')])
  const command = 'export games club --output pipe'

  const read = start(command)
  const lines = (await text(createReadStream(join(cwd, 'pipe')))).trim().split('\n')
  // A header, and a row for each player of each game.
  expect([lines.length, (await read.exited).code]).toEqual([4001, 0])

  const unread = start(command)
  await expect.poll(() => claimsIn(dataDir), { timeout: 30_000 }).not.toEqual([])
  await expect.poll(() => hasStopped(dataDir), { timeout: 30_000 }).toBe(false)
  const { url } = await openHere(dataDir)
  const others = `SELECT FROM pg_stat_activity WHERE backend_type = 'client backend' AND state = 'idle in transaction'`
  await expect.poll(() => query(url, others), { timeout: 30_000 }).toHaveLength(1)
  unread.child.kill('SIGINT')
  expect(await unread.exited).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Stopped before "pipe"'),
  })
})

test('output that is closed, stalled or full leaves no database running', async () => {
  const { cwd, dataDir, start, leftovers } = workplace(2000)
  const importing = start('import games.csv --variant club')
  importing.child.stdout.destroy()
  importing.child.stderr.destroy()
  expect([(await importing.exited).code, hasStopped(dataDir)]).toEqual([0, true])

  const command = 'export history club --format jsonl'
  const closed = start(command)
  await closed.waitFor(/userId/)
  closed.child.stdout.destroy()
  expect([(await closed.exited).code, hasStopped(dataDir)]).toEqual([0, true])

  const stalled = start(command)
  await stalled.waitFor(/userId/)
  stalled.child.stdout.pause()
  stalled.child.kill('SIGINT')
  expect([await once(stalled.child, 'exit'), hasStopped(dataDir)]).toEqual([[null, 'SIGINT'], true])
  expect((await stalled.exited).stderr).toBe('')

  if (!existsSync('/dev/full')) return
  const full = openSync('/dev/full', 'w')
  onTestFinished(() => closeSync(full))
  const child = spawn(process.execPath, [...CLI_ARGUMENTS, ...command.split(' ')], {
    cwd,
    env: {},
    stdio: ['ignore', full, 'pipe'],
  })
  const [[code], stderr] = await Promise.all([once(child, 'exit'), text(child.stderr!)])
  expect([code, stderr]).toEqual([
    1,
    expect.stringMatching(/^rungs: Cannot write the output \(ENOSPC\).+\n$/),
  ])
  expect([hasStopped(dataDir), leftovers()]).toEqual([true, []])
})
