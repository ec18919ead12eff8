import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'

const RUNGS = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url))

export const shared = (path: string) => fileURLToPath(new URL(`../../../shared/${path}`, import.meta.url))

/** Runs the built command with --json. */
export async function rungsOn(databaseUrl: string, ...args: string[]) {
  const env = { ...process.env, DATABASE_URL: databaseUrl }
  return JSON.parse((await promisify(execFile)(process.execPath, [RUNGS, ...args, '--json'], { env })).stdout)
}
