import { randomBytes, randomInt } from 'node:crypto'
import { readdir, rm, stat, utimes, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { quote, SetupError } from '../../errors.js'
import { identityOf, type DataFolder } from './folder.js'
import { findPostmaster } from './postmaster.js'
import { inspectProcess, processScope } from './processes.js'

// Node has no file locks, so processes tell each other what they do through empty files named after them.
// A name is never used twice, which makes it safe for anyone to remove the claim of a dead process.
// It ends with the folder's identity, since a copy of the folder has the claims on the original.

/** `use`: I need PostgreSQL running. `lock`: I am creating, starting or stopping it. */
type Kind = 'use' | 'lock'

export interface Claim {
  name: string
  release(): Promise<void>
}

const HEARTBEAT_MS = 1000
const SILENCE_OF_THE_DEAD_MS = 10_000
const LOCK_PATIENCE_MS = 10 * 60_000

export async function claim(folder: DataFolder, kind: Kind): Promise<Claim> {
  const self = await inspectProcess(process.pid)
  const owner = [await processScope(), process.pid, self?.birth]
  const name = [kind, ...owner, randomBytes(6).toString('hex'), await identityOf(folder.claims)].join('-')
  const path = join(folder.claims, name)
  await writeFile(path, '', { flag: 'wx' })
  const heartbeat = setInterval(() => {
    utimes(path, new Date(), new Date()).catch(() => undefined)
  }, HEARTBEAT_MS).unref()
  return {
    name,
    release(): Promise<void> {
      clearInterval(heartbeat)
      return rm(path, { force: true })
    },
  }
}

/** The claims of one kind that running processes have on this very folder. Clears away the others. */
export async function liveClaims(folder: DataFolder, kind: Kind): Promise<string[]> {
  const ourScope = await processScope()
  const live: string[] = []
  for (const name of await readdir(folder.claims)) {
    const [claimed, scope] = name.split('-')
    if (claimed !== kind) continue
    const alive = scope === ourScope ? await isHeld(folder, name) : await isBeating(join(folder.claims, name))
    if (alive && scope !== ourScope && kind === 'use') throw inUseElsewhere(folder)
    if (alive) live.push(name)
    else await rm(join(folder.claims, name), { force: true })
  }
  return live
}

/** Runs `work` while no other process does. Of two that claim together, at least one sees the other and yields. */
export async function exclusively<T>(
  folder: DataFolder,
  work: () => Promise<T>,
  giveUp?: AbortSignal,
): Promise<T> {
  const deadline = Date.now() + LOCK_PATIENCE_MS
  while (Date.now() < deadline) {
    giveUp?.throwIfAborted()
    const lock = await claim(folder, 'lock')
    try {
      if ((await liveClaims(folder, 'lock')).every((name) => name === lock.name)) return await work()
    } finally {
      await lock.release()
    }
    await sleep(randomInt(20, 120))
  }
  throw new SetupError(
    `Another Rungs process has been starting or stopping the database in ${quote(folder.root)} for ten minutes. End it and try again.`,
  )
}

/** For the claim of a process that we can see. */
async function isHeld(folder: DataFolder, name: string): Promise<boolean> {
  const [kind, , pid, birth, , ...identity] = name.split('-')
  if ((await inspectProcess(Number(pid)))?.birth !== birth) return false
  if (identity.length > 0) return identity.join('-') === (await identityOf(folder.claims))
  // Rungs 0.1.0 names no folder. A copy of its folder has neither a server nor a heartbeat.
  if (kind === 'use' && (await findPostmaster(folder))) return true
  return isBeating(join(folder.claims, name))
}

/** A process in another container cannot be seen. Only its heartbeat tells it from one that has ended. */
async function isBeating(path: string): Promise<boolean> {
  const lastBeat = async (): Promise<number | undefined> => (await stat(path).catch(() => undefined))?.mtimeMs
  const first = await lastBeat()
  if (first === undefined) return false
  const deadline = Math.min(first, Date.now()) + SILENCE_OF_THE_DEAD_MS
  while (Date.now() < deadline) {
    await sleep(HEARTBEAT_MS / 4)
    const latest = await lastBeat()
    if (latest !== first) return latest !== undefined
  }
  return false
}

/** Its PostgreSQL is out of our sight as well, and a second one on the same files would destroy them. */
function inUseElsewhere({ root }: DataFolder): SetupError {
  return new SetupError(
    `The data folder ${quote(root)} is in use by Rungs in another container or on another machine. Run this command there, or share a database through DATABASE_URL.`,
  )
}
