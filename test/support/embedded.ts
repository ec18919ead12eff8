import { spawn, type SpawnOptions } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { createServer, type AddressInfo } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { expect, onTestFinished } from 'vitest'
import { openDatabase } from '../../src/db/open.js'
import { SetupError } from '../../src/errors.js'

export const isRoot = process.getuid?.() === 0

/** A private folder with a space in its name, removed after the test. */
export function scratchFolder(parent = tmpdir()) {
  const folder = mkdtempSync(join(parent, 'rungs data '))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }))
  return folder
}

export async function openHere(dataDir: string) {
  const database = await openDatabase({ dataDir })
  onTestFinished(() => database.close())
  return database
}

/** Opens the database in a process of its own, which leads a process group as a shell's job does. */
export function openElsewhere(dataDir: string, options: SpawnOptions = {}) {
  const child = spawn(process.execPath, ['--import', 'tsx', 'test/support/hold-database.ts', dataDir], {
    ...options,
    detached: true,
    stdio: ['pipe', 'pipe', 'inherit'],
  })
  const exited = once(child, 'exit')
  const lines = createInterface({ input: child.stdout! })[Symbol.asyncIterator]()
  const nextLine = async () => String((await lines.next()).value)
  const close = async () => {
    child.stdin!.end()
    return (await exited)[0]
  }
  const kill = async () => {
    child.kill('SIGKILL')
    await exited
  }
  const url = nextLine().then((line) =>
    line.startsWith('postgresql://') ? line : Promise.reject(new Error(line)),
  )
  // A test that kills the process early never asks for the URL.
  url.catch(() => undefined)
  onTestFinished(close)
  return { pid: child.pid!, url, nextLine, close, kill }
}

export const pidFileIn = (dataDir: string) => join(dataDir, 'postgres', 'postmaster.pid')
export const postmasterIn = (dataDir: string) => parseInt(readFileSync(pidFileIn(dataDir), 'utf8'))

export const claimsIn = (dataDir: string) => readdirSync(join(dataDir, 'claims'))

/** PostgreSQL removes its pid file as the last step of shutting down. */
export const hasStopped = (dataDir: string) => !existsSync(pidFileIn(dataDir))

/** Holds a loopback port, accepting connections and saying nothing, until the test ends. */
export async function occupyPort(port = 0) {
  const server = createServer((socket) => socket.on('error', () => undefined).resume()).listen(
    port,
    '127.0.0.1',
  )
  await once(server, 'listening')
  const release = () => new Promise<void>((resolve) => server.close(() => resolve()))
  onTestFinished(release)
  return { port: (server.address() as AddressInfo).port, release }
}

/** The message of the one-line SetupError with which `attempt` must fail. */
export async function refusal(attempt: Promise<unknown>) {
  const error = await attempt.then(
    () => undefined,
    (reason) => reason,
  )
  expect(error).toBeInstanceOf(SetupError)
  expect(error.message).not.toContain('\n')
  return error.message as string
}
