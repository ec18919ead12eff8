import { createHash } from 'node:crypto'
import { PrismaPg } from '@prisma/adapter-pg'
import pg from 'pg'
import { PrismaClient, type Prisma } from '../generated/prisma/client.js'
import { poolConfig } from './client.js'
import { connect as connectOnce } from './connect.js'
import { Session, type Writer } from './session.js'
import { named, sql, type Sql } from './sql.js'

/** Prisma would end a transaction after five seconds; restoring a backup takes minutes. */
const TRANSACTION_LIMITS = { maxWait: 30_000, timeout: 24 * 3_600_000 }

export type PrismaWriter = Writer & { prisma: Prisma.TransactionClient }

export interface Connections {
  client: PrismaClient
  rows<Row>(statement: Sql): Promise<Row[]>
  /** For SQL alone. It goes straight to the driver, which can send several statements in one round trip. */
  transaction<Result>(work: (writer: Writer) => Promise<Result>, begin?: Sql): Promise<Result>
  prismaTransaction<Result>(work: (writer: PrismaWriter) => Promise<Result>): Promise<Result>
  close(): Promise<void>
}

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

export function applySettings(settings: Record<string, string>, until: 'commit' | 'disconnect'): Sql {
  const statement = sql`SELECT set_config(key, value, ${until === 'commit'}) FROM json_each_text(${JSON.stringify(settings)}::json)`
  return named('apply settings', statement)
}

const statementNames = new Map<string, string>()

/** Only `named` statements are prepared. */
function nameOf(text: string): string | undefined {
  if (!text.startsWith('/* ')) return undefined
  const name = statementNames.get(text) ?? createHash('sha1').update(text).digest('base64url')
  statementNames.set(text, name)
  return name
}

function ignore(): void {
  // A lost connection also fails the statement that needs it, which is where it gets reported.
}

/**
 * Connections on which some settings always hold. Behind a pooler nothing outlives a transaction, so there
 * the settings are sent with each, and statements are neither prepared nor pipelined.
 */
export class Pool implements Connections {
  readonly client: PrismaClient
  readonly #pool: pg.Pool

  constructor(
    url: string,
    connections: number,
    private readonly settings: Record<string, string>,
    private readonly behindPooler: boolean,
  ) {
    const onConnect = (client: pg.ClientBase): Promise<unknown> =>
      this.#query(client, applySettings(settings, 'disconnect'))
    // eslint-disable-next-line @typescript-eslint/no-misused-promises -- the pool awaits it, whatever its type says
    const session: pg.PoolConfig = behindPooler ? {} : { onConnect, pipeline: true }
    this.#pool = new pg.Pool({ ...poolConfig(url, connections), ...session }).on('error', ignore)
    this.client = new PrismaClient({ adapter: new PrismaPg(this.#pool) })
  }

  rows<Row>(statement: Sql): Promise<Row[]> {
    if (this.behindPooler) return this.transaction((session) => session.rows(statement))
    return this.#withClient((client) => this.#query(client, statement) as Promise<Row[]>)
  }

  transaction<Result>(work: (writer: Writer) => Promise<Result>, begin = sql`BEGIN`): Promise<Result> {
    return this.#withClient(async (client) => {
      const session = new Session((statement) => this.#query(client, statement), !this.behindPooler)
      session.send(begin)
      if (this.behindPooler) session.send(applySettings(this.settings, 'commit'))
      try {
        const result = await work(session)
        // After a failed statement, PostgreSQL takes this for a rollback.
        await session.end(sql`COMMIT`)
        return result
      } catch (error) {
        await session.end(sql`ROLLBACK`).catch(ignore)
        throw error
      }
    })
  }

  prismaTransaction<Result>(work: (writer: PrismaWriter) => Promise<Result>): Promise<Result> {
    return this.client.$transaction(async (prisma) => {
      const session = Object.assign(new Session((statement) => prisma.$queryRaw(statement), false), {
        prisma,
      })
      if (this.behindPooler) await session.run(applySettings(this.settings, 'commit'))
      const result = await work(session)
      await session.end()
      return result
    }, TRANSACTION_LIMITS)
  }

  async close(): Promise<void> {
    await this.client.$disconnect()
    await this.#pool.end()
  }

  /** The pool itself discards a connection that has broken. */
  async #withClient<Result>(use: (client: pg.PoolClient) => Promise<Result>): Promise<Result> {
    const client = (await this.#pool.connect()).on('error', ignore)
    try {
      return await use(client)
    } finally {
      client.off('error', ignore).release()
    }
  }

  async #query(client: pg.ClientBase, { text, values }: Sql): Promise<unknown[]> {
    // What is given in one turn leaves in one packet.
    const { stream } = (client as pg.ClientBase & Pick<pg.Client, 'connection'>).connection
    stream.cork()
    process.nextTick(() => {
      stream.uncork()
    })
    return (await client.query<object>({ name: this.behindPooler ? undefined : nameOf(text), text, values }))
      .rows
  }
}
