import type { Reader } from '../../db/database.js'
import { array, raw, sql, type Sql } from '../../db/sql.js'
import { Prisma } from '../../generated/prisma/client.js'

/** Every other model is in a backup, so a new one cannot be forgotten. */
const COMPUTED: readonly Prisma.ModelName[] = [
  'Rating',
  'RatingSnapshot',
  'PendingResult',
  'RatingBucket',
  'Tally',
  'UpdateBatch',
]

export interface Column {
  name: string
  /** As written in SQL. */
  type: string
  sequence: string | null
  /** The table that its foreign key points to. */
  references: string | null
}

export interface Table {
  name: string
  columns: Column[]
  primaryKey: string[]
}

export function identifier(name: string): Sql {
  return raw(`"${name.replaceAll('"', '""')}"`)
}

function referencedFirst(tables: readonly Table[]): Table[] {
  if (tables.length === 0) return []
  const waits = (table: Table): boolean =>
    tables.some(
      (other) => other !== table && table.columns.some((column) => column.references === other.name),
    )
  const ready = tables.filter((table) => !waits(table))
  if (ready.length === 0) throw new Error('Foreign keys form a circle, so these tables could not be restored')
  return [...ready, ...referencedFirst(tables.filter(waits))]
}

/** The tables that cannot be computed, each after those that it points to. */
export async function keptTables(reader: Reader): Promise<Table[]> {
  const names = Object.values(Prisma.ModelName).filter((name) => !COMPUTED.includes(name))
  const tables = await reader.rows<Table>(sql`
    SELECT name,
      (SELECT json_agg(json_build_object(
                'name', attname, 'type', format_type(atttypid, atttypmod),
                'sequence', pg_get_serial_sequence(quote_ident(name), attname),
                'references', (SELECT relname FROM pg_constraint JOIN pg_class target ON target.oid = confrelid
                               WHERE conrelid = id AND attnum = ANY(conkey) LIMIT 1)) ORDER BY attnum)
       FROM pg_attribute WHERE attrelid = id AND attnum > 0 AND NOT attisdropped AND attgenerated = '') AS columns,
      (SELECT coalesce(json_agg(attname ORDER BY array_position(conkey, attnum)), '[]')
       FROM pg_constraint JOIN pg_attribute ON attrelid = conrelid AND attnum = ANY(conkey)
       WHERE conrelid = id AND contype = 'p') AS "primaryKey"
    FROM unnest(${array('text', names.sort())}) WITH ORDINALITY AS given (name, place),
         LATERAL (SELECT quote_ident(name)::regclass::oid AS id) relation
    ORDER BY place`)
  return referencedFirst(tables)
}
