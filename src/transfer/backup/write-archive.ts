import { createHash } from 'node:crypto'
import type { Reader } from '../../db/database.js'
import { readMigrations } from '../../db/migration-files.js'
import { join, sql } from '../../db/sql.js'
import { batchesOf } from '../../db/cursor.js'
import { FORMAT, type Contents } from './format.js'
import { identifier, keptTables, type Table } from './tables.js'

const line = (value: object): string => `${JSON.stringify(value)}\n`

/** The text of an archive of what a snapshot sees. */
export class ArchiveText implements AsyncIterable<string>, Contents {
  /** Known once the text has been read. */
  sha256 = ''
  readonly rows = new Map<string, number>()

  constructor(private readonly reader: Reader) {}

  async *[Symbol.asyncIterator](): AsyncGenerator<string> {
    const hash = createHash('sha256')
    for await (const text of this.#body()) {
      hash.update(text)
      yield text
    }
    this.sha256 = hash.digest('hex')
    yield line({ sha256: this.sha256 })
  }

  async *#body(): AsyncGenerator<string> {
    const migrations = (await readMigrations()).map(({ name }) => name)
    yield line({ rungs: 'backup', format: FORMAT, migrations })
    for (const table of await keptTables(this.reader)) yield* this.#table(table)
  }

  async *#table({ name, columns, primaryKey }: Table): AsyncGenerator<string> {
    const names = columns.map((column) => column.name)
    yield line({ table: name, columns: names })

    const values = join(names.map((column) => sql`${identifier(column)}::text`))
    const order = primaryKey.length > 0 ? join(primaryKey.map((key) => sql`own.${identifier(key)}`)) : sql`1`
    const query = sql`SELECT to_json(ARRAY[${values}])::text AS row FROM ${identifier(name)} own ORDER BY ${order}`
    for await (const rows of batchesOf<{ row: string }>(this.reader, query)) {
      this.rows.set(name, (this.rows.get(name) ?? 0) + rows.length)
      yield rows.map(({ row }) => `${row}\n`).join('')
    }
  }
}
