import { randomBytes } from 'node:crypto'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import pg from 'pg'
import type { TestProject } from 'vitest/node'
import { openEmbedded } from '../../src/db/embedded/open.js'
import { migrate } from '../../src/db/migrate.js'
import { LOCALES } from './hostile.js'

declare module 'vitest' {
  export interface ProvidedContext {
    /** The names of this run's databases all begin with the template's. */
    postgres: { serverUrl: string; template: string }
    /** If given, every fresh database has this locale and hostile defaults. */
    hostileLocale?: keyof typeof LOCALES
  }
}

/** Gives the run one PostgreSQL server, with a migrated template for tests to clone. */
export default async function setup(project: TestProject) {
  const external = process.env.TEST_DATABASE_URL
  const template = `rungs_test_${randomBytes(4).toString('hex')}`
  const server = external ? externalServer(external, template) : await throwawayServer()
  const { hostileLocale } = project.getProvidedContext()
  const options = hostileLocale ? `TEMPLATE template0 ${LOCALES[hostileLocale]}` : ''
  try {
    await withClient(server.url, (client) => client.query(`CREATE DATABASE ${template} ${options}`))
    const templateUrl = new URL(server.url)
    templateUrl.pathname = template
    await migrate(templateUrl.href)
  } catch (error) {
    await server.close()
    throw error
  }
  project.provide('postgres', { serverUrl: server.url, template })
  return server.close
}

async function throwawayServer() {
  const folder = await mkdtemp(join(tmpdir(), 'rungs-test-'))
  const { url, close } = await openEmbedded(folder)
  return { url, close: () => close().then(() => rm(folder, { recursive: true })) }
}

function externalServer(url: string, prefix: string) {
  const close = () =>
    withClient(url, async (client) => {
      const { rows } = await client.query('SELECT datname FROM pg_database WHERE starts_with(datname, $1)', [
        prefix,
      ])
      for (const { datname } of rows) await client.query(`DROP DATABASE ${datname} WITH (FORCE)`)
    })
  return { url, close }
}

export async function withClient<T>(url: string, work: (client: pg.Client) => Promise<T>): Promise<T> {
  const client = new pg.Client(url)
  // A lost connection also fails the query under way.
  client.on('error', () => undefined)
  await client.connect()
  try {
    return await work(client)
  } finally {
    await client.end()
  }
}
