import { execFileSync, spawn } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createServer, type AddressInfo } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { accountFor, handOver } from '../../../src/db/embedded/account.js'
import { query } from '../../support/database.js'
import { until } from './until.js'

/** The oldest PostgreSQL that Rungs supports, so that every other can load the dump. */
const BIN = process.env.POSTGRES_BIN ?? '/usr/lib/postgresql/15/bin'

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return port
}

/** Runs a private PostgreSQL for the length of some work. */
export async function withPostgres(work: (url: string) => Promise<void>): Promise<void> {
  const cwd = mkdtempSync(join(tmpdir(), 'rungs-format-'))
  const [password, port] = [randomUUID(), await freePort()]
  const url = `postgresql://rungs:${password}@127.0.0.1:${port}/postgres`
  try {
    writeFileSync(join(cwd, 'password'), password)
    const account = await accountFor(cwd)
    await handOver(cwd, account)
    const home = { ...account, cwd, env: { LC_ALL: 'C', TZ: 'UTC' } }
    const initdb = '-D data -U rungs -E UTF8 -A scram-sha-256 --pwfile password --no-sync'
    execFileSync(join(BIN, 'initdb'), initdb.split(' '), home)
    const args = ['-D', 'data', '-h', '127.0.0.1', '-p', `${port}`, '-k', '']
    const server = spawn(join(BIN, 'postgres'), args, { ...home, stdio: 'ignore' })
    const exited = once(server, 'exit')
    try {
      await until('PostgreSQL to start', () => query(url, 'SELECT').catch(() => false))
      await work(url)
    } finally {
      server.kill('SIGINT')
      await exited
    }
  } finally {
    rmSync(cwd, { recursive: true, force: true })
  }
}

/** Plain SQL, without the COPY and the backslash commands that only psql can run. */
export function dump(url: string): string {
  const flags = ['--rows-per-insert=1000', '--no-owner', '--no-privileges']
  const text = execFileSync(join(BIN, 'pg_dump'), [...flags, url], { encoding: 'utf8', maxBuffer: Infinity })
  return text.replace(/^\\(un)?restrict .*\n/gm, '')
}
