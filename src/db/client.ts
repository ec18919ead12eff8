import { createHash } from 'node:crypto'
import { PrismaPg } from '@prisma/adapter-pg'
import type pg from 'pg'
import { PrismaClient } from '../generated/prisma/client.js'
import { watchedSockets } from './silence.js'

const CONNECT_TIMEOUT_MS = 10_000

const statementNames = new Map<string, string>()

/** Only `named` statements are prepared. Prisma's own vary with the length of a list, without end. */
function statementName({ sql }: { sql: string }): string {
  if (!sql.startsWith('/* ')) return ''
  let name = statementNames.get(sql)
  if (!name) {
    name = createHash('sha1').update(sql).digest('base64url')
    statementNames.set(sql, name)
  }
  return name
}

/**
 * A client with no guard, and a pool of its own. It never leaves src/db. Given `session`, it keeps state
 * on its connections: those settings, and prepared statements. That cannot work behind a pooler.
 */
export function connect(
  databaseUrl: string,
  connections: number,
  session?: Record<string, string>,
): PrismaClient {
  const pool: pg.PoolConfig = {
    connectionString: databaseUrl,
    max: connections,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    idleTimeoutMillis: 60_000,
    keepAlive: true,
    stream: watchedSockets(databaseUrl),
    application_name: 'rungs',
  }
  if (!session) return new PrismaClient({ adapter: new PrismaPg(pool) })

  const onConnect = (client: pg.ClientBase): Promise<unknown> =>
    client.query('SELECT set_config(key, value, false) FROM json_each_text($1)', [session])
  return new PrismaClient({
    // eslint-disable-next-line @typescript-eslint/no-misused-promises -- the pool awaits it, whatever its type says
    adapter: new PrismaPg({ ...pool, onConnect }, { statementNameGenerator: statementName }),
  })
}
