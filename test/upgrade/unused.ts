import { withClient } from '../support/global-setup.js'

const COLUMNS = `
  SELECT format('%I', table_name) AS "table", format('%I', column_name) AS "column", data_type = 'boolean' AS "isFlag",
         ARRAY(SELECT enumlabel::text FROM pg_enum JOIN pg_type ON pg_type.oid = enumtypid WHERE typname = udt_name) AS labels
  FROM information_schema.columns WHERE table_schema = 'public'`

/** Prisma's, for a migration that failed. */
const NEVER_WRITTEN = ['_prisma_migrations.logs', '_prisma_migrations.rolled_back_at']

/** What no row uses, and so a migration could get wrong unnoticed: columns, and the values of flags and enums. */
export function unusedIn(url: string): Promise<string[]> {
  return withClient(url, async (client) => {
    const { rows: columns } = await client.query(COLUMNS)
    const unused = columns.length === 0 ? ['any table'] : []
    for (const { table, column, isFlag, labels } of columns) {
      const { rows } = await client.query(
        `SELECT DISTINCT ${column}::text AS value FROM ${table} WHERE ${column} IS NOT NULL`,
      )
      if (rows.length === 0) unused.push(`${table}.${column}`)
      for (const value of isFlag ? ['true', 'false'] : labels)
        if (!rows.some((row) => row.value === value)) unused.push(`${table}.${column} = ${value}`)
    }
    return unused.filter((name) => !NEVER_WRITTEN.includes(name))
  })
}
