import { execFile } from 'node:child_process'
import { randomInt } from 'node:crypto'
import { chmod, rename, rm, stat, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { promisify } from 'node:util'
import { quote, SetupError } from '../../errors.js'
import { codeOf } from '../error-code.js'
import { findDistribution } from './binaries.js'
import { identityOf, readIfPresent, type DataFolder } from './folder.js'
import { launch, launchFailure, type Launched } from './launch.js'
import { inspectProcess } from './processes.js'

export const HOST = '127.0.0.1'

/** PostgreSQL's main process. */
export interface Postmaster {
  pid: number
  port: number
  ready: boolean
}

const POLL_MS = 20
const RETRY_FOR_MS = 30_000
const LARGEST_LOG_BYTES = 10_000_000
const NAME_PREFIX = 'cluster_name=rungs-'

const PORT_TAKEN = /could not create any TCP\/IP sockets/
const PREDECESSOR_REMAINS = /shared memory block .*still in use|lock file "postmaster.pid" already exists/

/** The server that runs on this folder now. Its pid file alone proves nothing: ids get reused, folders copied. */
export async function findPostmaster(folder: DataFolder): Promise<Postmaster | undefined> {
  const lines = (await readIfPresent(pidFile(folder)))?.split('\n') ?? []
  const pid = Number(lines[0])
  const running = await inspectProcess(pid)
  if (!running) return undefined
  const { command } = running
  if (command !== undefined && !command.includes(`${await nameSetting(folder)} `)) {
    if (command.includes(NAME_PREFIX) || !/(^|\/)postgres( |$)/.test(command)) return undefined
    throw new SetupError(
      `A PostgreSQL that Rungs did not start (process ${pid}) holds ${quote(pidFile(folder))}. Stop it, or remove that file if it serves another folder.`,
    )
  }
  return { pid, port: Number(lines[3]), ready: lines[7]?.trim() === 'ready' }
}

/** Adopts the running server or starts one, on `requiredPort` if given. Call it under the folder's lock. */
export async function ensureRunning(folder: DataFolder, requiredPort?: number): Promise<Postmaster> {
  // The last port is tried first, as other processes may still hold a URL with it.
  let port = requiredPort ?? (Number(await readIfPresent(folder.port)) || randomPort())
  let launched: Launched | undefined
  const deadline = Date.now() + RETRY_FOR_MS
  for (;;) {
    const postmaster = await findPostmaster(folder)
    if (postmaster?.ready) {
      await writeFile(folder.port, `${postmaster.port}\n`)
      return postmaster
    }
    if (!postmaster && launched?.outcome()) {
      const output = await launched.output()
      const mayMove = requiredPort === undefined && PORT_TAKEN.test(output)
      if (Date.now() > deadline || !(mayMove || PREDECESSOR_REMAINS.test(output)))
        throw launchFailure(folder, output)
      if (mayMove) port = randomPort()
      else await sleep(10 * POLL_MS)
      launched = undefined
    }
    if (!postmaster) launched ??= await start(folder, port)
    await sleep(POLL_MS)
  }
}

/** A fast shutdown: connections are closed and everything is written out. Resolves once the server is gone. */
export async function stop({ pid }: Postmaster): Promise<void> {
  if (process.platform === 'win32') {
    const { native } = await findDistribution()
    await promisify(execFile)(join(native, 'bin', 'pg_ctl'), ['kill', 'INT', `${pid}`])
  } else {
    try {
      process.kill(pid, 'SIGINT')
    } catch (error) {
      if (codeOf(error) !== 'ESRCH') throw error
    }
  }
  while (await inspectProcess(pid)) await sleep(POLL_MS)
}

async function start(folder: DataFolder, port: number): Promise<Launched> {
  // Should children of a killed server still run, PostgreSQL notices by their shared memory and refuses.
  await rm(pidFile(folder), { force: true })
  // PostgreSQL insists on this mode, which copying a folder tends to lose.
  await chmod(folder.cluster, 0o700)
  const log = await stat(folder.log).catch(() => undefined)
  if (log && log.size > LARGEST_LOG_BYTES) await rename(folder.log, `${folder.log}.old`)

  const settings = [
    await nameSetting(folder),
    `listen_addresses=${HOST}`,
    `port=${port}`,
    'unix_socket_directories=',
    'fsync=on',
    'synchronous_commit=on',
  ]
  return launch(folder, 'postgres', folder.cluster, (directory) => [
    ...['-D', directory],
    ...settings.flatMap((setting) => ['-c', setting]),
  ])
}

/** Shows in the server's command line, and ties it to this very directory whatever path leads there. */
async function nameSetting({ cluster }: DataFolder): Promise<string> {
  return `${NAME_PREFIX}${await identityOf(cluster)}`
}

/** Below the ports that systems give to outgoing connections, which could take ours during a restart. */
function randomPort(): number {
  return randomInt(20_000, 30_000)
}

function pidFile({ cluster }: DataFolder): string {
  return join(cluster, 'postmaster.pid')
}
