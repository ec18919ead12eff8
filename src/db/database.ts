import { RungsError } from '../errors.js'
import { lostRace, wasCancelled } from './failures.js'
import { guard, type GuardedClient } from './guard.js'
import { Pool, type Connections, type PrismaWriter } from './pool.js'
import { isBehindPooler } from './pooler.js'
import type { Reader, Writer } from './session.js'
import { BY_INDEX, reading, WRITING } from './settings.js'
import { named, sql, type Sql } from './sql.js'

const READ_CONNECTIONS = 10
const WRITE_CONNECTIONS = 10
const WRITE_ATTEMPTS = 8

const USE_INDEXES = named(
  'use indexes',
  sql`SELECT set_config(key, value, true) FROM json_each_text(${JSON.stringify(BY_INDEX)}::json)`,
)

export type { Reader, Writer }

/** Thrown inside `write` to start the transaction over. */
export class TryAgain extends Error {}

/** Reads and writes have a pool each, so that neither can starve the other. */
export class Database implements Reader {
  /** For ordinary reads. */
  readonly prisma: GuardedClient

  private constructor(
    private readonly readers: Connections,
    private readonly writers: Connections,
    private readonly probes: Connections,
    private readonly readTimeoutMs: number,
    private readonly writeAttempts = WRITE_ATTEMPTS,
  ) {
    this.prisma = guard(readers.client)
  }

  /** `readTimeoutMs` limits each statement that is not part of a write. 0 is no limit. */
  static async open(url: string, readTimeoutMs = 0): Promise<Database> {
    const behindPooler = await isBehindPooler(url)
    return new Database(
      new Pool(url, READ_CONNECTIONS, reading(readTimeoutMs), behindPooler),
      new Pool(url, WRITE_CONNECTIONS, WRITING, behindPooler),
      new Pool(url, 1, reading(readTimeoutMs), behindPooler),
      readTimeoutMs,
    )
  }

  /** False inside `atomically`, where one write cannot be undone alone. */
  get canStartOver(): boolean {
    return this.writeAttempts > 1
  }

  rows<Row>(statement: Sql): Promise<Row[]> {
    return this.#explainTimeout(this.readers.rows(statement))
  }

  /** Throws unless the database answers. It has a connection of its own, so that slow reads do not pass for an outage. */
  async probe(): Promise<void> {
    await this.probes.rows(sql`SELECT 1`)
  }

  /** Every read in `work` sees the database as it was at one instant. `byIndex` is for short reads that come often. */
  snapshot<Result>(work: (reader: Reader) => Promise<Result>, { byIndex = false } = {}): Promise<Result> {
    const read = this.readers.transaction((session) => {
      if (byIndex) session.send(USE_INDEXES)
      return work(session)
    }, 'ISOLATION LEVEL REPEATABLE READ READ ONLY')
    return this.#explainTimeout(read)
  }

  /** All or nothing. `work` runs again if it loses a race, so it must have no effects elsewhere. */
  write<Result>(work: (writer: PrismaWriter) => Promise<Result>): Promise<Result> {
    return this.#retrying(() => this.writers.prismaTransaction(work))
  }

  /** As `write`, in SQL alone, which takes fewer round trips. */
  writeSql<Result>(work: (writer: Writer) => Promise<Result>): Promise<Result> {
    return this.#retrying(() => this.writers.transaction(work))
  }

  /** Makes one transaction of all that `work` reads and writes through the database that it is given. */
  atomically<Result>(work: (db: Database) => Promise<Result>): Promise<Result> {
    return this.write((writer) => {
      const within = async <Part>(step: (writer: PrismaWriter) => Promise<Part>): Promise<Part> => {
        const result = await step(writer)
        // Prisma's own calls would overtake what was only sent.
        await writer.run(sql`SELECT 1`)
        return result
      }
      const inside: Connections = {
        client: this.readers.client,
        rows: (statement) => writer.rows(statement),
        transaction: within,
        prismaTransaction: within,
        close: () => Promise.resolve(),
      }
      // Only the whole can be tried again.
      return work(new Database(inside, inside, inside, 0, 1))
    })
  }

  async close(): Promise<void> {
    await Promise.all([this.readers.close(), this.writers.close(), this.probes.close()])
  }

  async #retrying<Result>(transaction: () => Promise<Result>): Promise<Result> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await transaction()
      } catch (error) {
        if (attempt === this.writeAttempts || !(error instanceof TryAgain || lostRace(error))) throw error
      }
    }
  }

  #explainTimeout<Result>(read: Promise<Result>): Promise<Result> {
    return read.catch((error: unknown) => {
      if (!wasCancelled(error)) throw error
      const limit = `the statement time limit of ${String(this.readTimeoutMs)} ms (RUNGS_STATEMENT_TIMEOUT_MS)`
      throw new RungsError('LIMIT_EXCEEDED', `A read took longer than ${limit}. Ask for less at once.`)
    })
  }
}
