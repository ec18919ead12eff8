import type pg from 'pg'
import { quote, SetupError } from '../errors.js'
import { connect } from './connect.js'
import { codeOf, messageOf } from './error-code.js'
import { readMigrations, type Migration } from './migration-files.js'
import { applyAndRecord, findPending } from './migration-history.js'
import { ADMINISTERING, begin, reading } from './settings.js'

const MIGRATION_LOCK = [0x52756e00, 0]

const ALREADY_EXISTS = ['42P07', '42710', '42723']
const NO_PRIVILEGE = '42501'
/** PostgreSQL's answer when a standby is asked for a transaction that writes. */
const ON_STANDBY = '0A000'

/** Applies every migration that the database lacks, all or none, and returns their names. */
export async function migrate(url: string, migrations?: Migration[]): Promise<string[]> {
  const known = migrations ?? (await readMigrations())
  const client = await connect(url)
  try {
    await client.query(begin(reading()))
    const upToDate = (await findPending(client, known)).length === 0
    await client.query('COMMIT')
    return upToDate ? [] : await applyPending(client, known)
  } catch (error) {
    throw error instanceof SetupError ? error : new SetupError(explain(error), { cause: error })
  } finally {
    // Also rolls back a transaction that failed.
    await client.end()
  }
}

/** Nothing here outlives the transaction, so it works behind a pooler in transaction mode. */
async function applyPending(client: pg.Client, migrations: Migration[]): Promise<string[]> {
  await client.query(begin(ADMINISTERING))
  await client.query('SELECT pg_advisory_xact_lock($1::int, $2::int)', MIGRATION_LOCK)
  // Another server may have done the work while we waited.
  const pending = await findPending(client, migrations)
  for (const migration of pending) await applyAndRecord(client, migration)
  await client.query('COMMIT')
  return pending.map(({ name }) => name)
}

function explain(error: unknown): string {
  const code = codeOf(error) ?? ''
  const cause = quote(messageOf(error))
  if (ALREADY_EXISTS.includes(code)) {
    return `The database has tables or types that clash with those of Rungs: ${cause}. Give Rungs an empty database of its own.`
  }
  if (code === NO_PRIVILEGE || code === ON_STANDBY) {
    return `This database user cannot check or migrate the tables: ${cause}. Start Rungs once as the database's owner, on the primary server.`
  }
  return `Migrating the database failed: ${cause}. Nothing is half applied, so remove the cause and start again.`
}
