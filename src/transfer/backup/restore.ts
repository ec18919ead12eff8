import type { Database, Writer } from '../../db/database.js'
import { join, raw, sql } from '../../db/sql.js'
import { SetupError } from '../../errors.js'
import { restoreLedger } from '../../ledger/restore.js'
import type { Archive, Rows } from './read-archive.js'
import type { Contents } from './format.js'
import { identifier, keptTables, type Column, type Table } from './tables.js'

type OnProgress = (step: 'Loading rows' | 'Rating games', done: number, total: number) => void

/** A server makes this key merely by starting. */
const FIRST_KEY = sql`id = 'first'`

async function claimEmpty(writer: Writer, tables: readonly Table[]): Promise<void> {
  const requireEmpty = async (): Promise<void> => {
    for (const { name } of tables) {
      const counted = name === 'ApiKey' ? sql`NOT ${FIRST_KEY}` : sql`true`
      const rows = await writer.rows(sql`SELECT 1 FROM ${identifier(name)} WHERE ${counted} LIMIT 1`)
      if (rows.length === 0) continue
      throw new SetupError(
        `The database is not empty: its table ${name} has rows. Restore into a new --data-dir, or an empty database.`,
      )
    }
  }
  // Also before the lock, so that a database in use is not held up by a mistake.
  await requireEmpty()
  await writer.run(sql`LOCK TABLE ${join(tables.map(({ name }) => identifier(name)))} IN EXCLUSIVE MODE`)
  await requireEmpty()
}

/** Columns that the archive lacks take their defaults. */
async function insert(writer: Writer, table: string, columns: Column[], rows: string[]): Promise<void> {
  const values = columns.map(({ type }, index) => raw(`(given ->> ${String(index)})::${type}`))
  await writer.run(sql`
    INSERT INTO ${identifier(table)} (${join(columns.map(({ name }) => identifier(name)))})
    SELECT ${join(values)} FROM jsonb_array_elements(${`[${rows.join(',')}]`}::text::jsonb) given`)
}

function columnsOf(archive: Archive, tables: readonly Table[], batch: Rows): Column[] {
  const table = tables.find(({ name }) => name === batch.table)
  return batch.columns.map((name) => {
    const column = table?.columns.find((known) => known.name === name)
    if (!column) throw archive.tooNew()
    return column
  })
}

async function insertAll(
  writer: Writer,
  archive: Archive,
  tables: readonly Table[],
  onRows: (count: number) => void,
): Promise<void> {
  // Rows that point into their own table, such as aliases, go in last and together: their target may follow them.
  let held: { table: string; columns: Column[]; rows: string[] } | undefined
  const release = async (): Promise<void> => {
    if (held?.rows.length) await insert(writer, held.table, held.columns, held.rows)
  }

  for await (const batch of archive) {
    const { table } = batch
    if (held?.table !== table) {
      await release()
      held = { table, columns: columnsOf(archive, tables, batch), rows: [] }
    }
    const inward = held.columns.flatMap(({ references }, index) => (references === table ? [index] : []))
    const ready: string[] = []
    for (const row of batch.rows) {
      const mustWait = inward.some((index) => (JSON.parse(row) as unknown[])[index] !== null)
      ;(mustWait ? held.rows : ready).push(row)
    }
    await insert(writer, table, held.columns, ready)
    onRows(batch.rows.length)
  }
  await release()
}

async function settle(writer: Writer, { name: table, columns }: Table): Promise<void> {
  for (const { name, sequence } of columns.filter((column) => column.sequence !== null)) {
    await writer.run(
      sql`SELECT setval(${sequence}::text::regclass, max(${identifier(name)})) FROM ${identifier(table)}`,
    )
  }
  await writer.run(sql`ANALYZE ${identifier(table)}`)
}

/** Fills an empty database from an archive, given what `check` found in it. All or nothing. */
export function restore(
  db: Database,
  archive: Archive,
  contents: Contents,
  onProgress?: OnProgress,
): Promise<void> {
  const total = [...contents.rows.values()].reduce((sum, rows) => sum + rows, 0)
  const fill = async (writer: Writer): Promise<void> => {
    const tables = await keptTables(writer)
    await claimEmpty(writer, tables)
    if (contents.rows.has('ApiKey')) await writer.run(sql`DELETE FROM "ApiKey" WHERE ${FIRST_KEY}`)

    let done = 0
    await insertAll(writer, archive, tables, (rows) => onProgress?.('Loading rows', (done += rows), total))
    for (const table of tables) await settle(writer, table)
  }
  return restoreLedger(db, fill, (done, games) => onProgress?.('Rating games', done, games))
}
