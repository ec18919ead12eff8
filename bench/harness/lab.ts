import { randomUUID } from 'node:crypto'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import pg from 'pg'
import { openDatabase, type OpenDatabase } from '../../dist/db/open.js'
import type { Endpoint } from './client.js'
import type { Phase } from './load.js'
import { Program } from './program.js'

export interface Server extends Endpoint {
  program: Program
}

export const pathTo = (file: string): string => fileURLToPath(new URL(`../../${file}`, import.meta.url))

export async function runSql<Row extends object>(databaseUrl: string, text: string): Promise<Row[]> {
  const client = new pg.Client(databaseUrl)
  await client.connect()
  try {
    return (await client.query<Row>(text)).rows
  } finally {
    await client.end()
  }
}

/** Does now what PostgreSQL would otherwise do in the middle of a measure. */
export async function settle(databaseUrl: string): Promise<void> {
  await runSql(databaseUrl, 'VACUUM ANALYZE')
  await runSql(databaseUrl, 'CHECKPOINT')
}

/** One throwaway PostgreSQL, and all the databases, processes and fixtures of a run. */
export class Lab {
  readonly #key = randomUUID()
  readonly #programs: Program[] = []
  readonly #fixtures = new Map<string, Promise<unknown>>()
  #databases = 0
  #closed: Promise<void> | undefined

  private constructor(
    readonly scale: number,
    readonly folder: string,
    readonly postgres: OpenDatabase,
  ) {}

  static async open(scale: number): Promise<Lab> {
    const folder = await mkdtemp(join(tmpdir(), 'rungs-bench-'))
    return new Lab(scale, folder, await openDatabase({ dataDir: join(folder, 'data') }))
  }

  get phase(): Phase {
    return this.scale < 1 ? { warmUpMs: 1000, measureMs: 1000 } : { warmUpMs: 2000, measureMs: 5000 }
  }

  scaled(size: number): number {
    return Math.max(100, Math.round(size * this.scale))
  }

  /** Makes a fixture for the first measure that asks, and keeps it for the others. */
  shared<Fixture>(name: string, make: () => Promise<Fixture>): Promise<Fixture> {
    if (!this.#fixtures.has(name)) this.#fixtures.set(name, make())
    return this.#fixtures.get(name) as Promise<Fixture>
  }

  async emptyDatabase(): Promise<string> {
    const name = `bench_${++this.#databases}`
    await runSql(this.postgres.url, `CREATE DATABASE ${name}`)
    const url = new URL(this.postgres.url)
    url.pathname = name
    return url.href
  }

  async rungsDatabase(): Promise<string> {
    return (await openDatabase({ databaseUrl: await this.emptyDatabase(), dataDir: this.folder })).url
  }

  rungs(databaseUrl: string, ...args: string[]): Program {
    return this.#start([pathTo('dist/cli/main.js'), ...args], databaseUrl)
  }

  serveRungs(databaseUrl: string): Promise<Server> {
    return this.#serve(this.rungs(databaseUrl, 'serve', '--port', '0'))
  }

  serveRungsInHeap(databaseUrl: string, megabytes: number): Promise<Server> {
    const args = [`--max-old-space-size=${megabytes}`, pathTo('dist/cli/main.js'), 'serve', '--port', '0']
    return this.#serve(this.#start(args, databaseUrl))
  }

  serveScript(file: string, databaseUrl = ''): Promise<Server> {
    return this.#serve(this.#start(['--import', 'tsx', pathTo(file)], databaseUrl))
  }

  close(): Promise<void> {
    return (this.#closed ??= this.#tearDown())
  }

  async #tearDown(): Promise<void> {
    await Promise.all(this.#programs.map((program) => program.stop()))
    await this.postgres.close()
    await rm(this.folder, { recursive: true, force: true })
  }

  #start(args: string[], databaseUrl: string): Program {
    if (this.#closed) throw new Error('The run was stopped.')
    const program = new Program(args, { DATABASE_URL: databaseUrl, RUNGS_ADMIN_KEY: this.#key })
    this.#programs.push(program)
    return program
  }

  async #serve(program: Program): Promise<Server> {
    return { url: await program.listening(), key: this.#key, program }
  }
}
