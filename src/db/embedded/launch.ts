import { spawn } from 'node:child_process'
import { closeSync, fstatSync, openSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { quote, SetupError } from '../../errors.js'
import { accountFor, handOver } from './account.js'
import { findDistribution, runnableBinaries } from './binaries.js'
import type { DataFolder } from './folder.js'

export interface Launched {
  /** Undefined while the program runs. */
  outcome(): 'succeeded' | 'failed' | undefined
  /** What it has written to the log. */
  output(): Promise<string>
}

/** Runs one of PostgreSQL's programs on `directory`. `argsFor` gets the path by which the program reaches it. */
export async function launch(
  folder: DataFolder,
  program: 'initdb' | 'postgres',
  directory: string,
  argsFor: (directory: string) => string[],
): Promise<Launched> {
  const account = await accountFor(folder.cluster)
  const bin = await runnableBinaries(await findDistribution(), account)
  await handOver(directory, account)

  // Another account may not pass through the folders above the directory, but it can inherit it open.
  const inherited = account && process.platform === 'linux' ? [openSync(directory, 'r')] : []
  const log = openSync(folder.log, 'a', 0o600)
  const logStart = fstatSync(log).size
  let outcome: ReturnType<Launched['outcome']>
  let spawnFailure: string | undefined
  try {
    spawn(join(bin, program), argsFor(inherited.length > 0 ? '/proc/self/fd/3' : directory), {
      ...account,
      // In a session of its own it gets no Ctrl-C from the terminal, and can outlive us for others.
      detached: true,
      windowsHide: true,
      cwd: '/',
      // Neither our secrets nor the user's PG* settings are passed on, and messages stay in English.
      env: { PATH: process.env.PATH, SYSTEMROOT: process.env.SYSTEMROOT, LC_ALL: 'C', TZ: 'UTC' },
      stdio: ['ignore', log, log, ...inherited],
    })
      .on('exit', (code) => (outcome = code === 0 ? 'succeeded' : 'failed'))
      .on('error', (error) => {
        outcome = 'failed'
        spawnFailure = error.message
      })
      .unref()
  } finally {
    for (const descriptor of [log, ...inherited]) closeSync(descriptor)
  }
  return {
    outcome: () => outcome,
    output: async () => spawnFailure ?? (await readFile(folder.log)).subarray(logStart).toString(),
  }
}

export function launchFailure(folder: DataFolder, output: string): SetupError {
  const nameless = /could not look up effective user ID (\d+)/.exec(output)?.[1]
  if (nameless !== undefined) {
    return new SetupError(
      `PostgreSQL cannot create a database as user ${nameless}, which has no name. Add that user to /etc/passwd, or set DATABASE_URL.`,
    )
  }
  const reason = /(?:FATAL|PANIC|error): +(.*)/.exec(output)?.[1] ?? output.trim().split('\n').at(-1) ?? ''
  return new SetupError(
    `The embedded PostgreSQL did not start: ${quote(reason)}. See ${quote(folder.log)}, or set DATABASE_URL.`,
  )
}
