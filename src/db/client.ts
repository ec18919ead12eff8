import { createHash } from 'node:crypto'
import { PrismaPg } from '@prisma/adapter-pg'
import { PrismaClient } from '../generated/prisma/client.js'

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

/** A client with no guard, and a pool of its own. It never leaves src/db. */
export function connect(databaseUrl: string, connections: number): PrismaClient {
  const pool = {
    connectionString: databaseUrl,
    max: connections,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    keepAlive: true,
    application_name: 'rungs',
  }
  return new PrismaClient({ adapter: new PrismaPg(pool, { statementNameGenerator: statementName }) })
}
