import { randomBytes } from 'node:crypto'
import type { QueryResultRow } from 'pg'
import { inject } from 'vitest'
import { withClient } from './global-setup.js'

export interface TestDatabase {
  url: string
  drop(): Promise<void>
}

/** A database of the caller's own, with every migration applied and no rows. */
export function freshDatabase(): Promise<TestDatabase> {
  return createDatabase(`TEMPLATE ${inject('postgres').template}`)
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
  const results = await withClient(url, (client) => client.query<Row>(text, values))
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
