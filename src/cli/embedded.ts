import { randomBytes } from 'node:crypto'
import { connect } from '../db/connect.js'
import { openEmbedded } from '../db/embedded/open.js'
import { migrate } from '../db/migrate.js'
import type { OpenDatabase } from '../db/open.js'
import { stopped } from './signals.js'

export interface Opened {
  database: OpenDatabase
  /** For the command's own connections. */
  ownUrl: string
  /** Tells that the work has been given up. */
  stop?: AbortSignal
}

/** Holds the embedded database for some work. On `stop`, it rolls the work back, lets go, and throws. */
export async function withEmbedded<Result>(
  dataDir: string,
  work: (opened: Opened) => Promise<Result>,
  stop: AbortSignal,
): Promise<Result> {
  const database = { ...(await openEmbedded(dataDir, stop)), embedded: true }
  const name = `rungs-${randomBytes(6).toString('hex')}`
  const ownUrl = `${database.url}&application_name=${name}`
  const run = async (): Promise<Result> => {
    stop.throwIfAborted()
    await migrate(ownUrl)
    stop.throwIfAborted()
    return work({ database, ownUrl, stop })
  }
  try {
    // The work is not waited for: it may be stuck behind a lock, or on a pipe that nobody reads.
    return await Promise.race([run(), stopped(stop).then(() => Promise.reject(stop.reason as Error))])
  } finally {
    if (stop.aborted) await endSessions(database.url, name).catch(() => undefined)
    await database.close()
  }
}

/** Where PostgreSQL stays up for a server, their statements would run on, and keep their locks. */
async function endSessions(url: string, name: string): Promise<void> {
  const client = await connect(url)
  try {
    await client.query('SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE application_name = $1', [
      name,
    ])
  } finally {
    await client.end()
  }
}
