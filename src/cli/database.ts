import { existsSync } from 'node:fs'
import type { Command } from 'commander'
import type { Database } from '../db/database.js'
import type { OpenDatabase } from '../db/open.js'
import { quote, SetupError } from '../errors.js'
import { resolveSettings } from '../server/settings.js'
import type { Opened } from './embedded.js'
import { addSettingFlags, DATABASE_SETTINGS } from './flags.js'
import { deferSignals } from './signals.js'

/** Opens the database that a command's flags name, for the length of some work. */
export interface DatabaseAccess {
  /** False where opening would create an embedded database. */
  exists(): boolean
  open<Result>(work: (database: OpenDatabase) => Promise<Result>): Promise<Result>
  /** A signal ends the process, once the database is let go. A command that handles signals itself gives `stop`. */
  use<Result>(work: (db: Database) => Promise<Result>, stop?: AbortSignal): Promise<Result>
}

/** With `mustExist`, a mistyped data folder is an error, and not a new, empty database. */
export function addDatabaseFlags(command: Command, { mustExist = false } = {}): DatabaseAccess {
  const readSettings = addSettingFlags(command, DATABASE_SETTINGS)

  const exists = (): boolean => {
    const { databaseUrl, dataDir } = resolveSettings(readSettings())
    return databaseUrl !== undefined || existsSync(dataDir)
  }

  const reach = async <Result>(
    work: (opened: Opened) => Promise<Result>,
    stop?: AbortSignal,
  ): Promise<Result> => {
    const { databaseUrl, dataDir } = resolveSettings(readSettings())
    if (mustExist && !exists()) {
      throw new SetupError(
        `There is no data folder ${quote(dataDir)}. Name yours with --data-dir, or set DATABASE_URL.`,
      )
    }
    if (databaseUrl === undefined) {
      const { withEmbedded } = await import('./embedded.js')
      return stop
        ? withEmbedded(dataDir, work, stop)
        : deferSignals((own) => withEmbedded(dataDir, work, own))
    }
    // A signal may simply kill us here: the database rolls back by itself.
    const { openDatabase } = await import('../db/open.js')
    const database = await openDatabase({ databaseUrl, dataDir })
    try {
      return await work({ database, ownUrl: database.url })
    } finally {
      await database.close()
    }
  }

  return {
    exists,
    open: (work) => reach(({ database }) => work(database)),
    use: (work, stop) => reach((opened) => withPools(opened, work), stop),
  }
}

async function withPools<Result>(
  { ownUrl, stop }: Opened,
  work: (db: Database) => Promise<Result>,
): Promise<Result> {
  const { Database } = await import('../db/database.js')
  const db = await Database.open(ownUrl)
  let closed: Promise<void> | undefined
  const close = (): Promise<void> => (closed ??= db.close())
  // Work that was given up runs on for a moment, and must not connect again.
  stop?.addEventListener('abort', () => void close().catch(() => undefined))
  try {
    stop?.throwIfAborted()
    return await work(db)
  } finally {
    await close()
  }
}
