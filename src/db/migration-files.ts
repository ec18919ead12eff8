import { createHash } from 'node:crypto'
import { readdir, readFile } from 'node:fs/promises'
import { join } from 'node:path'

export interface Migration {
  name: string
  sql: string
}

// src/db and dist/db are equally far from the package's root.
const FOLDER = join(import.meta.dirname, '..', '..', 'prisma', 'migrations')

/** The migrations that this version ships, oldest first. */
export async function readMigrations(): Promise<Migration[]> {
  const entries = await readdir(FOLDER, { withFileTypes: true })
  const names = entries.filter((entry) => entry.isDirectory()).map((entry) => entry.name)
  return Promise.all(
    names
      .sort()
      .map(async (name) => ({ name, sql: await readFile(join(FOLDER, name, 'migration.sql'), 'utf8') })),
  )
}

export function checksumOf(sql: string): string {
  return createHash('sha256').update(sql).digest('hex')
}

/** Git may change line endings on checkout, which does not make it another migration. */
export function matchesChecksum({ sql }: Migration, checksum: string): boolean {
  return (
    ['\n', '\r\n'].some((ending) => checksumOf(sql.replace(/\r?\n/g, ending)) === checksum) ||
    checksumOf(sql) === checksum
  )
}
