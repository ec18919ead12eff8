import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { expect, onTestFinished } from 'vitest'
import { SETTINGS } from '../../../src/server/settings.js'

/** Runs `npx rungs …` until the test ends, and gives its output once that matches `ready`. */
export async function npxRungs(folder: string, args: string[], ready: RegExp): Promise<string> {
  const unset = Object.fromEntries(Object.values(SETTINGS).map(({ variable }) => [variable, undefined]))
  const env = { ...process.env, ...unset }
  const child = spawn('npx', ['--no', '--', 'rungs', ...args], { cwd: folder, env, detached: true })
  const closed = once(child, 'close')
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk))

  onTestFinished(async () => {
    // Like Ctrl-C, this reaches both npx and the command under it.
    if (child.pid && child.exitCode === null) process.kill(-child.pid, 'SIGINT')
    await closed
  })
  await expect.poll(() => output).toMatch(ready)
  return output
}
