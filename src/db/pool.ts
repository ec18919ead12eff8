import type { Prisma, PrismaClient } from '../generated/prisma/client.js'
import { connect } from './client.js'
import { connect as connectOnce } from './connect.js'
import { sql, type Sql } from './sql.js'

/** Prisma would end a transaction after five seconds; re-rating a long history takes minutes. */
const TRANSACTION_LIMITS = { maxWait: 30_000, timeout: 24 * 3_600_000 }

/** A pooler such as PgBouncer greets its clients with a process id of its own making. */
export async function isBehindPooler(url: string): Promise<boolean> {
  const client = await connectOnce(url)
  try {
    const { rows } = await client.query<{ pid: number }>('SELECT pg_backend_pid() AS pid')
    return rows[0]?.pid !== (client as { processID?: number }).processID
  } finally {
    await client.end()
  }
}

export interface Connections {
  client: PrismaClient
  rows<Row>(statement: Sql): Promise<Row[]>
  transaction<Result>(
    work: (prisma: Prisma.TransactionClient) => Promise<Result>,
    isolationLevel?: Prisma.TransactionIsolationLevel,
  ): Promise<Result>
}

/** Connections on which some settings always hold: for the session, or behind a pooler for each transaction. */
export class Pool implements Connections {
  readonly client: PrismaClient
  readonly #applySettings: Sql | undefined

  constructor(url: string, connections: number, settings: Record<string, string>, behindPooler: boolean) {
    this.client = connect(url, connections, behindPooler ? undefined : settings)
    if (behindPooler) {
      this.#applySettings = sql`SELECT set_config(key, value, true) FROM json_each_text(${JSON.stringify(settings)}::json)`
    }
  }

  rows<Row>(statement: Sql): Promise<Row[]> {
    if (!this.#applySettings) return this.client.$queryRaw(statement)
    return this.transaction((prisma) => prisma.$queryRaw(statement))
  }

  transaction<Result>(
    work: (prisma: Prisma.TransactionClient) => Promise<Result>,
    isolationLevel?: Prisma.TransactionIsolationLevel,
  ): Promise<Result> {
    return this.client.$transaction(
      async (prisma) => {
        if (this.#applySettings) await prisma.$executeRaw(this.#applySettings)
        return work(prisma)
      },
      { ...TRANSACTION_LIMITS, isolationLevel },
    )
  }
}
