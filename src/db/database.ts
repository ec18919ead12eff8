import { RungsError } from '../errors.js'
import type { Prisma } from '../generated/prisma/client.js'
import { lostRace, wasCancelled } from './failures.js'
import { guard, type GuardedClient } from './guard.js'
import { isBehindPooler, Pool, type Connections } from './pool.js'
import type { Sql } from './sql.js'

const READ_CONNECTIONS = 10
const WRITE_CONNECTIONS = 10
const WRITE_ATTEMPTS = 8

const WRITER_SETTINGS = {
  // What the triggers look for before they let a write through.
  'rungs.writer': 'ledger',
  // The ledger relies on each statement seeing what was committed before it.
  default_transaction_isolation: 'read committed',
  statement_timeout: '0',
  jit: 'off',
  // Every statement of a write goes by an index. The statistics of a table that is growing fast would
  // make a scan look cheaper, and a prepared plan would keep it.
  enable_seqscan: 'off',
  enable_hashjoin: 'off',
  enable_mergejoin: 'off',
  // That leaves little to choose, and planning the ledger's statements takes longer than running them.
  plan_cache_mode: 'force_generic_plan',
}

export interface Reader {
  rows<Row>(statement: Sql): Promise<Row[]>
}

export interface Writer extends Reader {
  /** Answers the number of rows changed. */
  run(statement: Sql): Promise<number>
  prisma: Prisma.TransactionClient
}

/** Thrown inside `write` to start the transaction over. */
export class TryAgain extends Error {}

function sessionOn(prisma: Prisma.TransactionClient): Writer {
  return {
    rows: (statement) => prisma.$queryRaw(statement),
    run: (statement) => prisma.$executeRaw(statement),
    prisma,
  }
}

/** Reads and writes have a pool each, so that neither can starve the other. */
export class Database implements Reader {
  /** For ordinary reads. */
  readonly prisma: GuardedClient

  private constructor(
    private readonly readers: Connections,
    private readonly writers: Connections,
    private readonly readTimeoutMs: number,
    private readonly writeAttempts = WRITE_ATTEMPTS,
  ) {
    this.prisma = guard(readers.client)
  }

  /** `readTimeoutMs` limits each statement that is not part of a write. 0 is no limit. */
  static async open(url: string, readTimeoutMs = 0): Promise<Database> {
    const behindPooler = await isBehindPooler(url)
    const readerSettings = { statement_timeout: String(readTimeoutMs), jit: 'off' }
    return new Database(
      new Pool(url, READ_CONNECTIONS, readerSettings, behindPooler),
      new Pool(url, WRITE_CONNECTIONS, WRITER_SETTINGS, behindPooler),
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

  /** Every read in `work` sees the database as it was at one instant. */
  snapshot<Result>(work: (reader: Reader) => Promise<Result>): Promise<Result> {
    return this.#explainTimeout(
      this.readers.transaction((prisma) => work(sessionOn(prisma)), 'RepeatableRead'),
    )
  }

  /** All or nothing. `work` runs again if it loses a race, so it must have no effects elsewhere. */
  async write<Result>(work: (writer: Writer) => Promise<Result>): Promise<Result> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await this.writers.transaction((prisma) => work(sessionOn(prisma)))
      } catch (error) {
        if (attempt === this.writeAttempts || !(error instanceof TryAgain || lostRace(error))) throw error
      }
    }
  }

  /** Makes one transaction of all that `work` reads and writes through the database that it is given. */
  atomically<Result>(work: (db: Database) => Promise<Result>): Promise<Result> {
    return this.write(({ prisma }) => {
      const inside: Connections = {
        client: this.readers.client,
        rows: (statement) => prisma.$queryRaw(statement),
        transaction: (step) => step(prisma),
      }
      // Only the whole can be tried again.
      return work(new Database(inside, inside, 0, 1))
    })
  }

  async close(): Promise<void> {
    await Promise.all([this.readers.client.$disconnect(), this.writers.client.$disconnect()])
  }

  #explainTimeout<Result>(read: Promise<Result>): Promise<Result> {
    return read.catch((error: unknown) => {
      if (!wasCancelled(error)) throw error
      const limit = `the statement time limit of ${String(this.readTimeoutMs)} ms (RUNGS_STATEMENT_TIMEOUT_MS)`
      throw new RungsError('LIMIT_EXCEEDED', `A read took longer than ${limit}. Ask for less at once.`)
    })
  }
}
