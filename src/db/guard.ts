import type { PrismaClient } from '../generated/prisma/client.js'
import { connect } from './client.js'
import type { GuardedClient } from './read-only/client-type.js'
import { readOnly } from './read-only/extension.js'
import { remedy, WRITABLE } from './read-only/rungs-policy.js'

export type { GuardedClient }

const CONNECTIONS = 10

/** Refuses every write but those to users' profiles and variants' names. */
export function guard(client: PrismaClient): GuardedClient {
  return client.$extends(readOnly({ writable: WRITABLE, remedy })) as unknown as GuardedClient
}

/** A guarded Prisma client for a Rungs database, with a pool of its own. End it with `$disconnect()`. */
export function createClient(databaseUrl: string): GuardedClient {
  // The driver would fall back on whatever database its environment names.
  if (!databaseUrl) throw new Error('createClient needs the URL of a database. `rungs db url` prints it.')
  return guard(connect(databaseUrl, CONNECTIONS))
}
