import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { resolve } from 'node:path'
import { promisify } from 'node:util'
import { connect, type TestClient } from '../../support/client.js'
import { setClock } from '../../support/clock.js'
import { until } from './until.js'

/** A built checkout of Rungs, reached only through its command line and its API. */
export class Release {
  /** The key that its first start printed. */
  adminKey = ''
  readonly #main: string
  readonly #env: NodeJS.ProcessEnv

  constructor(
    checkout: string,
    private readonly databaseUrl: string,
  ) {
    this.#main = resolve(checkout, 'dist/cli/main.js')
    this.#env = { DATABASE_URL: databaseUrl, PORT: '0', RUNGS_LOG_LEVEL: 'error' }
  }

  /** Gives what the command printed. */
  async run(...args: string[]): Promise<string> {
    return (await promisify(execFile)(process.execPath, [this.#main, ...args], { env: this.#env })).stdout
  }

  /** Serves for the length of some work, with the clock held. */
  async serveAt<Result>(moment: string, work: (client: TestClient) => Promise<Result>): Promise<Result> {
    await setClock(this.databaseUrl, moment)
    const server = spawn(process.execPath, [this.#main, 'serve'], {
      env: this.#env,
      stdio: ['ignore', 'pipe', 'inherit'],
    })
    const exited = once(server, 'exit')
    let output = ''
    server.stdout.on('data', (text) => (output += text))
    const url = () => /listening on (\S+)\n/.exec(output)?.[1]
    try {
      await until('the server to start', url)
      this.adminKey ||= /Admin key: (\S+)/.exec(output)![1]!
      return await work(connect(url()!, this.adminKey))
    } finally {
      server.kill()
      await exited
    }
  }
}
