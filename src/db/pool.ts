import { createHash } from 'node:crypto'
import pg from 'pg'
import { PrismaClient, type Prisma } from '../generated/prisma/client.js'
import { Adapter } from './adapter.js'
import { poolConfig } from './client.js'
import { Session, type Writer } from './session.js'
import { begin, forSession, type Profile } from './settings.js'
import { raw, sql, type Sql } from './sql.js'

/** Prisma would end a transaction after five seconds; restoring a backup takes minutes. */
const TRANSACTION_LIMITS = { maxWait: 30_000, timeout: 24 * 3_600_000 }

export type PrismaWriter = Writer & { prisma: Prisma.TransactionClient }

export interface Connections {
  client: PrismaClient
  rows<Row>(statement: Sql): Promise<Row[]>
  /** For SQL alone. It goes straight to the driver, which can send several statements in one round trip. */
  transaction<Result>(work: (writer: Writer) => Promise<Result>, mode?: string): Promise<Result>
  prismaTransaction<Result>(work: (writer: PrismaWriter) => Promise<Result>): Promise<Result>
  close(): Promise<void>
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
    private readonly profile: Profile,
    private readonly behindPooler: boolean,
  ) {
    const config = poolConfig(url, connections, async (client) => {
      if (!behindPooler) await client.query(forSession(profile))
    })
    this.#pool = new pg.Pool({ ...config, pipeline: !behindPooler }).on('error', ignore)
    this.client = new PrismaClient({ adapter: new Adapter(this.#pool, profile, () => behindPooler) })
  }

  rows<Row>(statement: Sql): Promise<Row[]> {
    if (this.behindPooler) return this.transaction((session) => session.rows(statement))
    return this.#withClient((client) => this.#query(client, statement) as Promise<Row[]>)
  }

  transaction<Result>(work: (writer: Writer) => Promise<Result>, mode = this.profile.mode): Promise<Result> {
    return this.#withClient(async (client) => {
      const session = new Session((statement) => this.#query(client, statement), !this.behindPooler)
      session.send(raw(this.behindPooler ? begin({ ...this.profile, mode }) : `BEGIN ${mode ?? ''}`))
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
