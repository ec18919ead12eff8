import { badInput, RungsError } from '../errors.js'
import type { Maybe } from './parse.js'

export const DEFAULT_PAGE_SIZE = 50
export const LARGEST_PAGE = 500

export interface PageRequest {
  first?: Maybe<number>
  after?: Maybe<string>
}

export interface Page<Item> {
  items: Item[]
  hasNextPage: boolean
  hasPreviousPage: boolean
  cursorOf: (item: Item) => string
}

export function pageSize(size: Maybe<number>, field: string, otherwise = DEFAULT_PAGE_SIZE): number {
  if (size == null) return otherwise
  if (size >= 0 && size <= LARGEST_PAGE) return size
  throw badInput(
    field,
    `must be from 0 to ${String(LARGEST_PAGE)}: for more, follow the cursor page by page.`,
  )
}

/** `rows` was read with a limit of `size` + 1, which tells whether more follow. */
export function forwardPage<Item>(
  rows: Item[],
  size: number,
  { after }: PageRequest,
  cursorOf: (item: Item) => string,
): Page<Item> {
  return {
    items: rows.slice(0, size),
    hasNextPage: rows.length > size,
    hasPreviousPage: after != null,
    cursorOf,
  }
}

export function limitLength(list: readonly unknown[], most: number, field: string, remedy: string): void {
  if (list.length <= most) return
  const sizes = `${String(list.length)} entries, and the limit is ${String(most)}`
  throw new RungsError('LIMIT_EXCEEDED', `${field} has ${sizes}: ${remedy}.`)
}
