import { spawn, type ChildProcessByStdio } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Readable } from 'node:stream'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { onTestFinished } from 'vitest'
import { SETTINGS } from '../../src/server/settings.js'

const MAIN = fileURLToPath(new URL('../../src/cli/main.ts', import.meta.url))
const TSX = pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href

const BUILT = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url))

/** What `node` takes in order to run the command line. The build starts in a third of the time, but may be stale. */
export const CLI_ARGUMENTS = process.env.TEST_THE_BUILD ? [BUILT] : ['--import', TSX, MAIN]

export interface CliOptions {
  /** Of Rungs's own variables, only these reach the command. */
  env?: Record<string, string>
  /** A new, empty folder unless given. */
  cwd?: string
}

export interface CliResult {
  /** Null if a signal killed it. */
  code: number | null
  stdout: string
  stderr: string
}

export interface RunningCli {
  child: ChildProcessByStdio<null, Readable, Readable>
  /** Waits for the pattern on stdout, and gives its first group. Throws if the command ends before. */
  waitFor: (pattern: RegExp) => Promise<string>
  exited: Promise<CliResult>
  stop: (signal?: NodeJS.Signals) => Promise<CliResult>
}

/** A folder that is removed when the running test ends. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'rungs-test-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

/** Starts the real command line. It is stopped when the running test ends. */
export function startCli(args: string[], { env, cwd = scratchFolder() }: CliOptions = {}): RunningCli {
  const unset = Object.fromEntries(Object.values(SETTINGS).map(({ variable }) => [variable, undefined]))
  const child = spawn(process.execPath, [...CLI_ARGUMENTS, ...args], {
    cwd,
    env: { ...process.env, ...unset, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  })
  const output = { stdout: '', stderr: '' }
  child.stdout.setEncoding('utf8').on('data', (text: string) => (output.stdout += text))
  child.stderr.setEncoding('utf8').on('data', (text: string) => (output.stderr += text))
  const exited = once(child, 'close').then(() => ({ code: child.exitCode, ...output }))

  async function waitFor(pattern: RegExp): Promise<string> {
    for (let ended = false; ;) {
      const match = pattern.exec(output.stdout)
      if (match) return match[1] ?? match[0]
      if (ended) throw new Error(`The command ended without printing ${pattern}:\n${output.stderr}`)
      ended = await Promise.race([once(child.stdout, 'data').then(() => false), exited.then(() => true)])
    }
  }

  function stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<CliResult> {
    child.kill(signal)
    return exited
  }

  onTestFinished(async () => void (await stop()))
  return { child, waitFor, exited, stop }
}

export function runCli(args: string[], options?: CliOptions): Promise<CliResult> {
  return startCli(args, options).exited
}

/** How a server ended. On a busy machine any request may be slow, so that warning is left out. */
export function ending({ code, stderr }: CliResult) {
  return { code, stderr: stderr.replace(/^.*"msg":"Slow request".*\n/gm, '') }
}
