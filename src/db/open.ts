import { openEmbedded } from './embedded/open.js'
import { migrate } from './migrate.js'

export interface OpenDatabase {
  url: string
  embedded: boolean
  /** Lets go of the database. The embedded one stops unless another Rungs process still uses it. */
  close(): Promise<void>
}

/** Opens the external database, or else the embedded one in `dataDir`, and brings its tables up to date. */
export async function openDatabase(options: {
  databaseUrl?: string
  dataDir: string
}): Promise<OpenDatabase> {
  const database: OpenDatabase =
    options.databaseUrl === undefined
      ? { ...(await openEmbedded(options.dataDir)), embedded: true }
      : { url: options.databaseUrl, embedded: false, close: () => Promise.resolve() }
  try {
    await migrate(database.url)
    return database
  } catch (error) {
    await database.close()
    throw error
  }
}
