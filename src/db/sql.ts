import { Prisma } from '../generated/prisma/client.js'
import { binaryArray, isElementType, type Cell, type ElementType } from './binary-array.js'

export type Sql = Prisma.Sql
export const { sql, join, raw, empty } = Prisma

/** Labels a statement for PostgreSQL's logs and statistics. Labelled statements are also prepared. */
export function named(name: string, statement: Sql): Sql {
  return sql`${raw(`/* ${name} */`)} ${statement}`
}

/** The first rows of a query, under its label. The number is spelled out, or a prepared plan would take it for a small one. */
export function atMost(rows: number, query: Sql): Sql {
  const label = /^\/\* .*? \*\//.exec(query.strings[0] ?? '')?.[0] ?? ''
  return sql`${raw(label)} SELECT * FROM (${query}) whole LIMIT ${raw(String(rows))}`
}

/** Runs writes as one statement, to save round trips. None sees the others, so no two may touch one row. */
export function together(writes: readonly Sql[]): Sql {
  const parts = writes.map((write, index) => sql`${raw(`write${String(index)}`)} AS (${write})`)
  return sql`WITH ${join(parts)} SELECT 1`
}

/** A time in milliseconds, as a timestamp. */
export function timestamp(milliseconds: number): Sql {
  return sql`from_ms(${milliseconds}::float8)`
}

/** `time` is milliseconds in the program and a timestamp in the database. A quoted name is an enum. */
export type ColumnType = ElementType | 'time' | 'json' | `"${string}"`

/** One parameter, whatever the length. Times come as milliseconds. */
export function array(type: ColumnType, cells: readonly Cell[]): Sql {
  if (type === 'time') return array('float8', cells)
  if (isElementType(type)) return sql`${binaryArray(type, cells)}::${raw(type)}[]`
  return sql`${array('text', cells)}::${raw(type)}[]`
}

/** The columns of a table, and how rows of them travel to and from the database in bulk. */
export class Columns<Row extends { [Name in keyof Row]: Cell }> {
  readonly names: Sql
  readonly fields: (keyof Row & string)[]
  readonly #converted: Sql
  readonly #types: [keyof Row & string, ColumnType][]

  constructor(types: Record<keyof Row & string, ColumnType>) {
    this.#types = Object.entries(types) as [keyof Row & string, ColumnType][]
    this.fields = this.#types.map(([name]) => name)
    this.names = this.#list((name) => name)
    this.#converted = this.#list((name, type) => (type === 'time' ? `from_ms(${name}) AS ${name}` : name))
  }

  /** A select list that yields a Row, with times and big integers as plain numbers. */
  of(alias: string): Sql {
    return this.#list((name, type) => {
      if (type === 'time') return `to_ms(${alias}.${name}) AS ${name}`
      if (type === 'bigint') return `${alias}.${name}::float8 AS ${name}`
      return type.startsWith('"') ? `${alias}.${name}::text AS ${name}` : `${alias}.${name}`
    })
  }

  equal(a: Row, b: Row): boolean {
    return this.#types.every(([name]) => a[name] === b[name])
  }

  /** A query that yields these rows. */
  select(rows: readonly Row[]): Sql {
    const arrays = this.#types.map(([name, type]) =>
      array(
        type,
        rows.map((row) => row[name]),
      ),
    )
    return sql`SELECT ${this.#converted} FROM unnest(${join(arrays)}) AS given (${this.names})`
  }

  insert(table: string, rows: readonly Row[]): Sql {
    return sql`INSERT INTO ${raw(`"${table}"`)} (${this.names}) ${this.select(rows)}`
  }

  upsert(table: string, key: readonly (keyof Row & string)[], rows: readonly Row[]): Sql {
    const others = this.#types.filter(([name]) => !key.includes(name))
    const conflict = key.map((name) => `"${name}"`).join(', ')
    const assignments = others.map(([name]) => `"${name}" = excluded."${name}"`).join(', ')
    return sql`${this.insert(table, rows)} ON CONFLICT (${raw(conflict)}) DO UPDATE SET ${raw(assignments)}`
  }

  #list(render: (quotedName: string, type: ColumnType) => string): Sql {
    return raw(this.#types.map(([name, type]) => render(`"${name}"`, type)).join(', '))
  }
}
