import { randomBytes } from 'node:crypto'
import { existsSync } from 'node:fs'
import { mkdtemp, open, readdir, rename, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { quote, SetupError } from '../../errors.js'
import { findDistribution } from './binaries.js'
import { readIfPresent, type DataFolder } from './folder.js'
import { launch, launchFailure } from './launch.js'

export const USER = 'rungs'

const STAGING_PREFIX = 'postgres.incomplete-'

/** Written to postgresql.conf once, so that the owner can tune them. */
const TUNING = {
  max_connections: '200',
  shared_buffers: '256MB',
  work_mem: '16MB',
  maintenance_work_mem: '128MB',
  max_wal_size: '2GB',
  random_page_cost: '1.1',
  jit: 'off',
  log_checkpoints: 'off',
  // Failed statements and their details would put users' data in the log.
  log_min_error_statement: 'panic',
  log_error_verbosity: 'terse',
}

/** Makes sure that the folder holds a cluster which our PostgreSQL can run, and returns its password. */
export async function ensureCluster(folder: DataFolder): Promise<string> {
  const { majorVersion } = await findDistribution()
  await removeLeftovers(folder)
  if (!existsSync(folder.cluster)) await createCluster(folder)

  const version = await readIfPresent(join(folder.cluster, 'PG_VERSION'))
  if (version === undefined) {
    throw new SetupError(
      `${quote(folder.cluster)} is not a PostgreSQL database. Move it away, or choose another data folder.`,
    )
  }
  if (version !== majorVersion) {
    throw new SetupError(
      `The data folder ${quote(folder.root)} was made by PostgreSQL ${quote(version)}, and this Rungs embeds ${majorVersion}. Use the Rungs that made it, or move the data with pg_dump.`,
    )
  }
  const password = await readIfPresent(folder.password)
  if (!password) {
    throw new SetupError(
      `The database's password is missing. Restore ${quote(folder.password)} from a backup.`,
    )
  }
  return password
}

/** Builds the cluster aside and moves it into place whole, so an interruption leaves nothing half made. */
async function createCluster(folder: DataFolder): Promise<void> {
  const password = randomBytes(24).toString('hex')
  await rm(folder.password, { force: true })
  await writeFile(folder.password, `${password}\n`, { mode: 0o600, flag: 'wx', flush: true })

  const staging = await mkdtemp(join(folder.root, STAGING_PREFIX))
  try {
    await writeFile(join(staging, 'password'), password, { mode: 0o600 })
    const initdb = await launch(folder, 'initdb', staging, (directory) => [
      `--pgdata=${join(directory, 'cluster')}`,
      `--pwfile=${join(directory, 'password')}`,
      `--username=${USER}`,
      '--auth=scram-sha-256',
      '--encoding=UTF8',
      // The builtin provider needs no locale of the system's, yet knows the case of every Unicode letter.
      '--locale=C',
      '--locale-provider=builtin',
      '--builtin-locale=C.UTF-8',
      '--no-instructions',
      ...Object.entries(TUNING).map(([name, value]) => `--set=${name}=${value}`),
    ])
    while (!initdb.outcome()) await sleep(20)
    if (initdb.outcome() === 'failed') throw launchFailure(folder, await initdb.output())
    await rename(join(staging, 'cluster'), folder.cluster)
    await syncDirectory(folder.root)
  } finally {
    await rm(staging, { recursive: true, force: true })
  }
}

async function removeLeftovers({ root }: DataFolder): Promise<void> {
  for (const name of await readdir(root)) {
    if (!name.startsWith(STAGING_PREFIX)) continue
    // An orphaned initdb may still be writing there. What cannot go now goes next time.
    await rm(join(root, name), { recursive: true, force: true, maxRetries: 3 }).catch(() => undefined)
  }
}

async function syncDirectory(path: string): Promise<void> {
  if (process.platform === 'win32') return
  const directory = await open(path)
  await directory.sync().finally(() => directory.close())
}
