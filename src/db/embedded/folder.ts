import { mkdir, readFile, stat } from 'node:fs/promises'
import { join, resolve } from 'node:path'
import { codeOf } from '../error-code.js'

/** Where everything is in a data folder. */
export interface DataFolder {
  root: string
  /** PostgreSQL's own directory. It exists only once it is complete. */
  cluster: string
  password: string
  port: string
  log: string
  claims: string
}

export async function prepareFolder(dataDir: string): Promise<DataFolder> {
  const root = resolve(dataDir)
  const claims = join(root, 'claims')
  await mkdir(claims, { recursive: true, mode: 0o700 })
  return {
    root,
    claims,
    cluster: join(root, 'postgres'),
    password: join(root, 'postgres.password'),
    port: join(root, 'postgres.port'),
    log: join(root, 'postgres.log'),
  }
}

/** The same by whatever path the directory is reached, and another for a copy of it. */
export async function identityOf(directory: string): Promise<string> {
  const { dev, ino } = await stat(directory, { bigint: true })
  return `${dev}-${ino}`
}

export async function readIfPresent(path: string): Promise<string | undefined> {
  try {
    return (await readFile(path, 'utf8')).trim()
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined
    throw error
  }
}
