import { existsSync } from 'node:fs'
import type { Command } from 'commander'
import type { Database } from '../db/database.js'
import type { OpenDatabase } from '../db/open.js'
import { quote, SetupError } from '../errors.js'
import { resolveSettings } from '../server/settings.js'
import { addSettingFlags, DATABASE_SETTINGS } from './flags.js'

/** Opens the database that a command's flags name, for the length of some work. */
export interface DatabaseAccess {
  /** False where opening would create an embedded database. */
  exists(): boolean
  open<Result>(work: (database: OpenDatabase) => Promise<Result>): Promise<Result>
  use<Result>(work: (db: Database) => Promise<Result>): Promise<Result>
}

/** With `mustExist`, a mistyped data folder is an error, and not a new, empty database. */
export function addDatabaseFlags(command: Command, { mustExist = false } = {}): DatabaseAccess {
  const readSettings = addSettingFlags(command, DATABASE_SETTINGS)

  const exists = (): boolean => {
    const { databaseUrl, dataDir } = resolveSettings(readSettings())
    return databaseUrl !== undefined || existsSync(dataDir)
  }

  const open: DatabaseAccess['open'] = async (work) => {
    const { databaseUrl, dataDir } = resolveSettings(readSettings())
    if (mustExist && !exists()) {
      throw new SetupError(
        `There is no data folder ${quote(dataDir)}. Name yours with --data-dir, or set DATABASE_URL.`,
      )
    }
    const { openDatabase } = await import('../db/open.js')
    const database = await openDatabase({ databaseUrl, dataDir })
    try {
      return await work(database)
    } finally {
      await database.close()
    }
  }

  const use: DatabaseAccess['use'] = (work) =>
    open(async ({ url }) => {
      const { Database } = await import('../db/database.js')
      const db = await Database.open(url)
      try {
        return await work(db)
      } finally {
        await db.close()
      }
    })

  return { exists, open, use }
}
