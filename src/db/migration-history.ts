import { randomUUID } from 'node:crypto'
import type pg from 'pg'
import { quote, SetupError } from '../errors.js'
import { checksumOf, matchesChecksum, type Migration } from './migration-files.js'

// The history is kept as Prisma Migrate keeps it, so either can carry on from the other.

interface Applied {
  name: string
  checksum: string
  finished: boolean
}

/** The migrations that the database still lacks. Refuses a history that they cannot continue. */
export async function findPending(client: pg.Client, migrations: Migration[]): Promise<Migration[]> {
  const history = await readHistory(client)
  const pending = migrations.filter(({ name }) => !history.some((applied) => applied.name === name))
  if (history.length > 0 && pending.length === migrations.length) {
    throw new SetupError(
      'The database holds the Prisma migrations of another application. Give Rungs a database of its own.',
    )
  }
  for (const applied of history) checkApplied(applied, migrations)
  return pending
}

export async function applyAndRecord(client: pg.Client, { name, sql }: Migration): Promise<void> {
  const id = randomUUID()
  await client.query(`
    CREATE TABLE IF NOT EXISTS _prisma_migrations (
      id VARCHAR(36) PRIMARY KEY NOT NULL,
      checksum VARCHAR(64) NOT NULL,
      finished_at TIMESTAMPTZ,
      migration_name VARCHAR(255) NOT NULL,
      logs TEXT,
      rolled_back_at TIMESTAMPTZ,
      started_at TIMESTAMPTZ NOT NULL DEFAULT now(),
      applied_steps_count INTEGER NOT NULL DEFAULT 0
    )`)
  await client.query(
    `INSERT INTO _prisma_migrations (id, checksum, migration_name, started_at)
     VALUES ($1, $2, $3, clock_timestamp())`,
    [id, checksumOf(sql), name],
  )
  await client.query(sql)
  await client.query(
    'UPDATE _prisma_migrations SET finished_at = clock_timestamp(), applied_steps_count = 1 WHERE id = $1',
    [id],
  )
}

async function readHistory(client: pg.Client): Promise<Applied[]> {
  // Not to_regclass: its cache can miss a table that was made while we waited for the lock.
  const table = await client.query(
    "SELECT FROM pg_tables WHERE schemaname = current_schema() AND tablename = '_prisma_migrations'",
  )
  if (table.rowCount === 0) return []
  const { rows } = await client.query<Applied>(`
    SELECT migration_name AS name, checksum, finished_at IS NOT NULL AS finished
    FROM _prisma_migrations WHERE rolled_back_at IS NULL ORDER BY started_at`)
  return rows
}

function checkApplied({ name, checksum, finished }: Applied, migrations: Migration[]): void {
  const migration = migrations.find((known) => known.name === name)
  if (!migration) {
    throw new SetupError(
      `The database is newer than this version of Rungs: it has the migration ${quote(name)}. Upgrade Rungs.`,
    )
  }
  if (!finished) {
    throw new SetupError(
      `The migration ${quote(name)} was started by Prisma and never finished. Settle it with "prisma migrate resolve".`,
    )
  }
  if (!matchesChecksum(migration, checksum)) {
    throw new SetupError(
      `The migration ${quote(name)} has changed since it was applied to this database. Restore the original file, or reinstall Rungs.`,
    )
  }
}
