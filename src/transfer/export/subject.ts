import type { Caller } from '../../access/caller.js'
import type { Reader } from '../../db/database.js'
import type { View } from '../../leaderboard/entries.js'

export type Cell = string | number | boolean | null | undefined

export interface Selection extends View {
  caller: Caller
  /** Null for everyone. */
  userKey: number | null
}

/** Something that can be exported: its records, and how they lie in a table. */
export interface Subject<Item> {
  read(reader: Reader, selection: Selection): AsyncIterable<Item[]>
  header: readonly string[]
  rowsOf(item: Item): Cell[][]
}

/** The layout for records without nesting: a row for each, with `userId` headed `user_id`. */
export function flat<Field extends string>(
  fields: readonly Field[],
): Omit<Subject<Record<Field, Cell>>, 'read'> {
  return {
    header: fields.map((field) => field.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`)),
    rowsOf: (item) => [fields.map((field) => item[field])],
  }
}
