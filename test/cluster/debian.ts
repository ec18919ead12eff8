// Private instances of Debian's programs, each in a temporary folder. The system's services are not used.
import { execFile, spawn } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { existsSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { onTestFinished, vi } from 'vitest'
import { accountFor, handOver } from '../../src/db/embedded/account.js'
import { freePort } from '../server/faults.js'
import { scratchFolder } from '../support/cli.js'
import { query } from '../support/database.js'

const POSTGRES_VERSIONS = '/usr/lib/postgresql'

function installed(debianPackage: string, candidates: string[]) {
  const program = candidates.find((path) => existsSync(path))
  if (program) return program
  throw new Error(`This check needs Debian's ${debianPackage}. Run: sudo apt-get install ${debianPackage}`)
}

function postgresProgram(name: string) {
  const versions = existsSync(POSTGRES_VERSIONS) ? readdirSync(POSTGRES_VERSIONS) : []
  const newestFirst = versions.sort((a, b) => Number(b) - Number(a))
  return installed(
    'postgresql',
    newestFirst.map((version) => join(POSTGRES_VERSIONS, version, 'bin', name)),
  )
}

/** Options that run a program in a new folder with these files, and not as root, which both refuse. */
async function homeWith(files: Record<string, string>) {
  const cwd = scratchFolder()
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text)
  const account = await accountFor(cwd)
  await handOver(cwd, account)
  return { ...account, cwd, env: { LC_ALL: 'C' } }
}

/** Runs a program until the test ends, and resolves once `url` answers. */
async function runUntilTestEnds(program: string, args: string[], home: object, url: string) {
  const child = spawn(program, args, { ...home, stdio: ['ignore', 'ignore', 'pipe'] })
  let log = ''
  child.stderr.on('data', (text) => (log += text))
  const exited = once(child, 'exit')
  onTestFinished(async () => {
    child.kill('SIGINT')
    await exited
  })
  await vi
    .waitFor(() => query(url, 'SELECT'), 30_000)
    .catch((cause) => Promise.reject(new Error(`${program} did not start:\n${log}`, { cause })))
  return url
}

/** Gives the URL of an empty database. */
export async function startPostgres() {
  const password = randomUUID()
  const home = await homeWith({ password })
  const initdb = '-D data -U rungs -E UTF8 -A scram-sha-256 --pwfile password --no-sync'
  await promisify(execFile)(postgresProgram('initdb'), initdb.split(' '), home)
  const port = await freePort()
  const args = ['-D', 'data', '-h', '127.0.0.1', '-p', `${port}`, '-k', '']
  const url = `postgresql://rungs:${password}@127.0.0.1:${port}/postgres`
  return runUntilTestEnds(postgresProgram('postgres'), args, home, url)
}

/** Gives the URL of the same database through a pool so small that all servers share its connections. */
export async function startPgBouncer(databaseUrl: string) {
  const program = installed('pgbouncer', ['/usr/sbin/pgbouncer', '/usr/bin/pgbouncer'])
  const url = new URL(databaseUrl)
  const port = await freePort()
  const home = await homeWith({
    users: `"${url.username}" "${url.password}"\n`,
    'pgbouncer.ini': `[databases]
* = host=${url.hostname} port=${url.port}
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${port}
unix_socket_dir =
auth_type = scram-sha-256
auth_file = users
pool_mode = transaction
default_pool_size = 4
server_round_robin = 1
`,
  })
  url.port = `${port}`
  return runUntilTestEnds(program, ['pgbouncer.ini'], home, url.href)
}
