import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { quote, SetupError } from '../../errors.js'
import { codeOf, messageOf } from '../error-code.js'
import { claim, exclusively, liveClaims, type Claim } from './claims.js'
import { ensureCluster, USER } from './cluster.js'
import { prepareFolder, type DataFolder } from './folder.js'
import { ensureRunning, findPostmaster, HOST, stop } from './postmaster.js'

export interface EmbeddedDatabase {
  url: string
  close: () => Promise<void>
}

const WATCH_EVERY_MS = 500
const RETRY_RESTART_AFTER_MS = 3000

/**
 * Starts the PostgreSQL in `dataDir`, or joins the one that runs there. The last process to close stops it.
 * `giveUp` ends the wait for another process. A start that has begun runs to its end.
 */
export async function openEmbedded(dataDir: string, giveUp?: AbortSignal): Promise<EmbeddedDatabase> {
  try {
    const folder = await prepareFolder(dataDir)
    return await exclusively(folder, () => attach(folder), giveUp)
  } catch (error) {
    const code = codeOf(error)
    if (code === undefined) throw error
    throw new SetupError(
      `Cannot use the data folder ${quote(resolve(dataDir))} (${code}). Make it a folder that this user can write to, with room to spare, or set RUNGS_DATA_DIR to one.`,
      { cause: error },
    )
  }
}

async function attach(folder: DataFolder): Promise<EmbeddedDatabase> {
  // Refuses a folder that is in use where we cannot see, before anything in it is touched.
  await liveClaims(folder, 'use')
  const password = await ensureCluster(folder)
  const { port } = await ensureRunning(folder)
  const use = await claim(folder, 'use')

  const closing = new AbortController()
  const watching = keepRunning(folder, port, closing.signal)
  let closed: Promise<void> | undefined
  return {
    url: `postgresql://${USER}:${encodeURIComponent(password)}@${HOST}:${port}/postgres?sslmode=disable`,
    close(): Promise<void> {
      closing.abort()
      return (closed ??= watching.then(() => detach(folder, use)))
    },
  }
}

async function detach(folder: DataFolder, use: Claim): Promise<void> {
  // PostgreSQL stops by itself when its folder is removed.
  if (!existsSync(folder.claims)) return use.release()
  await exclusively(folder, async () => {
    await use.release()
    if ((await liveClaims(folder, 'use')).length > 0) return
    const postmaster = await findPostmaster(folder)
    if (postmaster) await stop(postmaster)
  })
}

/** Restarts a server that died, on the same port so that its URL stays valid. */
async function keepRunning(folder: DataFolder, port: number, signal: AbortSignal): Promise<void> {
  let failing = false
  while (await pause(failing ? RETRY_RESTART_AFTER_MS : WATCH_EVERY_MS, signal)) {
    try {
      const running =
        (await findPostmaster(folder)) ?? (await exclusively(folder, () => ensureRunning(folder, port)))
      if (running.ready && running.port !== port)
        throw new Error('Another program took its port. Restart Rungs.')
      failing = false
    } catch (error) {
      if (!failing) process.emitWarning(`The embedded database is out of reach. ${messageOf(error)}`)
      failing = true
    }
  }
}

/** False if aborted. It does not keep the process alive. */
function pause(ms: number, signal: AbortSignal): Promise<boolean> {
  return sleep(ms, true, { signal, ref: false }).catch(() => false)
}
