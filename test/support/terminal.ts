import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { stripVTControlCharacters } from 'node:util'
import { expect, onTestFinished } from 'vitest'
import { CLI_ARGUMENTS, type CliOptions } from './cli.js'

const IN_A_TERMINAL = 'import os, pty, sys; sys.exit(os.waitstatus_to_exitcode(pty.spawn(sys.argv[1:])))'

/** Starts the real command line in a pseudo-terminal. */
export function startInTerminal(args: string[], { env, cwd }: CliOptions) {
  const child = spawn('python3', ['-c', IN_A_TERMINAL, process.execPath, ...CLI_ARGUMENTS, ...args], {
    cwd,
    env: { ...process.env, ...env },
    stdio: ['pipe', 'pipe', 'inherit'],
  })
  let [raw, seen] = ['', 0]
  child.stdout.setEncoding('utf8').on('data', (text: string) => (raw += text))
  const screen = () => stripVTControlCharacters(raw).replaceAll('\r', '')
  const exited = once(child, 'close').then(() => ({ code: child.exitCode, screen: screen() }))
  onTestFinished(() => void child.kill())

  return {
    exited,
    /** Waits until the prompt has appeared since the last answer, and presses the keys. */
    async answer(prompt: string, keys: string) {
      await expect.poll(() => screen().slice(seen)).toContain(prompt)
      seen = screen().length
      child.stdin.write(keys)
    },
  }
}
