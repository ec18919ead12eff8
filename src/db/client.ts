import { PrismaPg } from '@prisma/adapter-pg'
import type pg from 'pg'
import { PrismaClient } from '../generated/prisma/client.js'
import { watchedSockets } from './silence.js'

const CONNECT_TIMEOUT_MS = 10_000

export function poolConfig(databaseUrl: string, connections: number): pg.PoolConfig {
  return {
    connectionString: databaseUrl,
    max: connections,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    idleTimeoutMillis: 60_000,
    keepAlive: true,
    stream: watchedSockets(databaseUrl),
    application_name: 'rungs',
  }
}

/** A client with no guard, and a pool of its own. It never leaves src/db. */
export function connect(databaseUrl: string, connections: number): PrismaClient {
  return new PrismaClient({ adapter: new PrismaPg(poolConfig(databaseUrl, connections)) })
}
