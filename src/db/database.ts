import type { Prisma, PrismaClient } from '../generated/prisma/client.js'
import { connect } from './client.js'
import { lostRace } from './failures.js'
import { guard, type GuardedClient } from './guard.js'
import { named, sql, type Sql } from './sql.js'

const READ_CONNECTIONS = 10
const WRITE_CONNECTIONS = 6
const WRITE_ATTEMPTS = 8

/** Prisma would end a transaction after five seconds; re-rating a long history takes minutes. */
const TRANSACTION_LIMITS = { maxWait: 30_000, timeout: 24 * 3_600_000 }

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

// Every statement of a write goes by an index. The statistics of a table that is growing fast would
// make a scan look cheaper, and a prepared plan would keep it.
const BEGIN_WRITE = named(
  'begin write',
  sql`SELECT set_config('rungs.writer', 'ledger', true), set_config('enable_seqscan', 'off', true),
             set_config('enable_hashjoin', 'off', true), set_config('enable_mergejoin', 'off', true),
             set_config('jit', 'off', true)`,
)

/** Reads and writes have a pool each, so that neither can starve the other. */
export class Database implements Reader {
  /** For ordinary reads, and for the few fields that are not the ledger's to write. */
  readonly prisma: GuardedClient
  readonly #readers: PrismaClient
  readonly #writers: PrismaClient

  constructor(url: string) {
    this.#readers = connect(url, READ_CONNECTIONS)
    this.#writers = connect(url, WRITE_CONNECTIONS)
    this.prisma = guard(this.#readers)
  }

  rows<Row>(statement: Sql): Promise<Row[]> {
    return this.#readers.$queryRaw(statement)
  }

  /** Every read in `work` sees the database as it was at one instant. */
  snapshot<Result>(work: (reader: Reader) => Promise<Result>): Promise<Result> {
    return this.#readers.$transaction((prisma) => work(sessionOn(prisma)), {
      ...TRANSACTION_LIMITS,
      isolationLevel: 'RepeatableRead',
    })
  }

  /** All or nothing. `work` runs again if it loses a race, so it must have no effects elsewhere. */
  async write<Result>(work: (writer: Writer) => Promise<Result>): Promise<Result> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await this.#writers.$transaction(async (prisma) => {
          await prisma.$executeRaw(BEGIN_WRITE)
          return work(sessionOn(prisma))
        }, TRANSACTION_LIMITS)
      } catch (error) {
        if (attempt === WRITE_ATTEMPTS || !(error instanceof TryAgain || lostRace(error))) throw error
      }
    }
  }

  async close(): Promise<void> {
    await Promise.all([this.#readers.$disconnect(), this.#writers.$disconnect()])
  }
}
