import { z } from 'zod'
import { count } from '../../wording.js'

// An archive is gzipped JSON Lines: a header; for each table a heading, and then a line for each row; and a
// trailer. A row is a list of values as PostgreSQL writes them, so that no number passes through JavaScript.
// It holds no time of its own, so the same data always has the same checksum.

export const FORMAT = 1

/** How the first line begins, in every format. */
export const SIGNATURE = '{"rungs":"backup",'

export const header = z.object({ format: z.int(), migrations: z.string().array().default([]) })
export const heading = z.object({ table: z.string(), columns: z.string().array().min(1) })
/** The checksum is of all the lines before. */
export const trailer = z.object({ sha256: z.string() })

export type Heading = z.infer<typeof heading>

export interface Contents {
  sha256: string
  /** By table. */
  rows: Map<string, number>
}

/** Such as "1,204 games, 31 users and 2 variants". */
export function describeContents({ rows }: Contents): string {
  const of = (table: string): string => count(rows.get(table) ?? 0, table.toLowerCase())
  return `${of('Game')}, ${of('User')} and ${of('Variant')}`
}
