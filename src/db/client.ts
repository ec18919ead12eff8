import type pg from 'pg'
import { PrismaClient } from '../generated/prisma/client.js'
import { Adapter } from './adapter.js'
import { reachesPooler } from './pooler.js'
import { EXPORTED, forSession } from './settings.js'
import { watchedClient } from './silence.js'

const CONNECT_TIMEOUT_MS = 10_000

/** No connection is used before `prepare` has finished with it. */
export function poolConfig(
  databaseUrl: string,
  connections: number,
  prepare: (client: pg.ClientBase) => Promise<void>,
): pg.PoolConfig {
  return {
    connectionString: databaseUrl,
    max: connections,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    idleTimeoutMillis: 60_000,
    keepAlive: true,
    Client: watchedClient(databaseUrl),
    // eslint-disable-next-line @typescript-eslint/no-misused-promises -- the pool awaits it, whatever its type says
    onConnect: prepare,
    application_name: 'rungs',
  }
}

/** A client with no guard, and a pool of its own. It never leaves src/db. */
export function connect(databaseUrl: string, connections: number): PrismaClient {
  let behindPooler: boolean | undefined
  const config = poolConfig(databaseUrl, connections, async (client) => {
    behindPooler ??= await reachesPooler(client)
    if (!behindPooler) await client.query(forSession(EXPORTED))
  })
  return new PrismaClient({ adapter: new Adapter(config, EXPORTED, () => behindPooler) })
}
