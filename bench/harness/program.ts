import { spawn, type ChildProcess } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'

/** A Node.js process of our own. */
export class Program {
  readonly #child: ChildProcess
  readonly #ended: Promise<void>
  #running = true
  #stdout = ''
  #stderr = ''

  constructor(args: string[], env: Record<string, string>) {
    this.#child = spawn(process.execPath, args, {
      env: { PATH: process.env.PATH, NODE_ENV: 'production', ...env },
      stdio: ['ignore', 'pipe', 'pipe'],
    })
    this.#child.stdout?.on('data', (chunk: Buffer) => (this.#stdout += chunk.toString()))
    this.#child.stderr?.on('data', (chunk: Buffer) => {
      this.#stderr = (this.#stderr + chunk.toString()).slice(-2000)
    })
    this.#ended = new Promise((resolve) => {
      this.#child.on('close', () => {
        this.#running = false
        resolve()
      })
    })
  }

  /** Undefined for as long as it runs. */
  get lastWords(): string | undefined {
    return this.#running ? undefined : this.#stderr
  }

  /** Resident memory, now or at its peak so far. NaN once the process has ended, and without Linux's /proc. */
  megabytes(field: 'VmRSS' | 'VmHWM'): number {
    try {
      const status = readFileSync(`/proc/${this.#child.pid}/status`, 'utf8')
      return Number(new RegExp(`${field}:\\s*(\\d+)`).exec(status)?.[1]) / 1024
    } catch {
      return NaN
    }
  }

  async listening(): Promise<URL> {
    while (this.#running) {
      const url = /listening on (\S+)\n/.exec(this.#stdout)?.[1]
      if (url) return new URL(url)
      await sleep(20)
    }
    throw new Error(`A server did not start: ${this.#stderr}`)
  }

  async finished(): Promise<{ output: string; seconds: number; peakMegabytes: number }> {
    const start = performance.now()
    let peakMegabytes = NaN
    const watch = setInterval(() => (peakMegabytes = this.megabytes('VmHWM') || peakMegabytes), 50)
    await this.#ended
    clearInterval(watch)
    if (this.#child.exitCode !== 0) throw new Error(`A command failed: ${this.#stderr}`)
    return { output: this.#stdout, seconds: (performance.now() - start) / 1000, peakMegabytes }
  }

  async stop(): Promise<void> {
    // Its data is thrown away, so there is nothing to wait for.
    this.#child.kill('SIGKILL')
    await this.#ended
  }
}
