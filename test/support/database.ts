import { randomBytes } from 'node:crypto'
import type { QueryResultRow } from 'pg'
import { inject } from 'vitest'
import { ADMINISTERING, forSession } from '../../src/db/settings.js'
import { withClient } from './global-setup.js'
import { makeHostile } from './hostile.js'

export interface TestDatabase {
  url: string
  drop(): Promise<void>
}

/** A database of the caller's own, with every migration applied and no rows. */
export async function freshDatabase(): Promise<TestDatabase> {
  const database = await createDatabase(`TEMPLATE ${inject('postgres').template}`)
  if (inject('hostileLocale')) await makeHostile(database.url)
  return database
}

/** A database of the caller's own, with no tables. `options` are those of CREATE DATABASE. */
export function emptyDatabase(options = ''): Promise<TestDatabase> {
  return createDatabase(`TEMPLATE template0 ${options}`)
}

/** Runs SQL on a connection of its own and returns the rows, of the last statement if there are several. */
export async function query<Row extends QueryResultRow = QueryResultRow>(
  url: string,
  text: string,
  values?: unknown[],
): Promise<Row[]> {
  const results = await withClient(url, async (client) => {
    // The hostile defaults are meant for Rungs, and not for a test's own SQL.
    if (inject('hostileLocale')) await client.query(forSession(ADMINISTERING))
    return client.query<Row>(text, values)
  })
  return [results].flat().at(-1)?.rows ?? []
}

async function createDatabase(options: string): Promise<TestDatabase> {
  const { serverUrl, template } = inject('postgres')
  const name = `${template}_${randomBytes(6).toString('hex')}`
  await query(serverUrl, `CREATE DATABASE ${name} ${options}`)
  const url = new URL(serverUrl)
  url.pathname = name
  return {
    url: url.href,
    async drop() {
      await query(serverUrl, `DROP DATABASE IF EXISTS ${name} WITH (FORCE)`)
    },
  }
}
