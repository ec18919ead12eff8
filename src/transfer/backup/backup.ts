import { mkdir, readdir, rm, stat } from 'node:fs/promises'
import { join, sep } from 'node:path'
import type { Database } from '../../db/database.js'
import { explainWriteFailure, writeWhole } from '../export/output.js'
import type { Contents } from './format.js'
import { Archive } from './read-archive.js'
import { ArchiveText } from './write-archive.js'

const ARCHIVES_KEPT = 30
const DATED_NAME = /^rungs-\d{4}-\d\d-\d\dT\d\d-\d\d-\d\d\.\d{3}Z\.backup\.gz$/

export interface Backup {
  /** The archive that holds the present data. */
  path: string
  /** False if the folder's newest archive already did. */
  isNew: boolean
  contents: Contents
  /** How many older archives were deleted. */
  removed: number
}

function writeArchive(
  db: Database,
  path: string,
  signal: AbortSignal | undefined,
  isWanted: (contents: Contents) => boolean = () => true,
): Promise<Contents> {
  return db.snapshot(async (reader) => {
    const text = new ArchiveText(reader)
    await writeWhole(path, text, { gzip: true, mode: 0o600, signal, keep: () => isWanted(text) })
    return text
  })
}

/** Oldest first. */
async function archivesIn(folder: string): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true })
  const ours = entries.filter((entry) => entry.isFile() && DATED_NAME.test(entry.name))
  return ours.map(({ name }) => join(folder, name)).sort()
}

async function backUpInto(db: Database, folder: string, signal?: AbortSignal): Promise<Backup> {
  await mkdir(folder, { recursive: true, mode: 0o700 })
  const earlier = await archivesIn(folder)
  const newest = earlier.at(-1)
  // Read whole, since a damaged archive is no reason to do without a new one.
  const previous = newest === undefined ? undefined : await new Archive(newest).check().catch(() => undefined)
  const differs = ({ sha256 }: Contents): boolean => sha256 !== previous?.sha256

  const path = join(folder, `rungs-${new Date().toISOString().replaceAll(':', '-')}.backup.gz`)
  const contents = await writeArchive(db, path, signal, differs)
  if (newest !== undefined && !differs(contents)) return { path: newest, isNew: false, contents, removed: 0 }

  const surplus = earlier.slice(0, -(ARCHIVES_KEPT - 1))
  for (const old of surplus) await rm(old, { force: true })
  return { path, isNew: true, contents, removed: surplus.length }
}

/** Writes an archive to a file, or by time into a folder: one that exists, or a path that ends in a slash. */
export async function backUp(db: Database, path: string, signal?: AbortSignal): Promise<Backup> {
  const existing = await stat(path).catch(() => undefined)
  if (existing?.isDirectory() || path.endsWith('/') || path.endsWith(sep)) {
    return backUpInto(db, path, signal).catch((error: unknown) => {
      throw explainWriteFailure(path, error)
    })
  }
  return { path, isNew: true, contents: await writeArchive(db, path, signal), removed: 0 }
}
