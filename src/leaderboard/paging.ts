import { z } from 'zod'
import { badInput } from '../errors.js'
import { decodeCursor, encodeCursor } from '../input/cursor.js'
import { pageSize } from '../input/page.js'
import type { Maybe } from '../input/parse.js'
import { label } from '../input/text.js'
import type { Variant } from '../variants/variant.js'
import type { BoardPlace, BoardRow, Window } from './scan.js'

export interface Paging {
  first?: Maybe<number>
  after?: Maybe<string>
  last?: Maybe<number>
  before?: Maybe<string>
  around?: Maybe<string>
}

/** Which rows to read, and then which of them make the page. */
export interface PagePlan {
  window: Window
  cut: (rows: readonly BoardRow[]) => [start: number, end: number]
}

const TOP: BoardPlace = [true, Infinity, '']
const BOTTOM: BoardPlace = [false, -Infinity, '']
const PLACE = z.tuple([z.boolean(), z.number(), label])

export function boardCursor(variant: Variant, place: BoardPlace): string {
  return encodeCursor(`board ${variant.id}`, place)
}

/** No id holds a control character, so nothing lies between the two. */
function justPast([ranked, rating, userId]: BoardPlace): BoardPlace {
  return [ranked, rating, `${userId}\u0001`]
}

function precedes(row: BoardRow, [ranked, rating, userId]: BoardPlace): boolean {
  if (row.ranked !== ranked) return row.ranked
  if (row.rating !== rating) return row.rating > rating
  // The database orders ids by their bytes, which JavaScript's own comparison does not.
  return Buffer.compare(Buffer.from(row.id), Buffer.from(userId)) < 0
}

function countOf(rows: readonly BoardRow[], holds: (row: BoardRow) => boolean): number {
  return rows.filter(holds).length
}

export function sizeOf({ first, last, after, before, around }: Paging): number {
  if (first != null && last != null) throw badInput('last', 'cannot go with `first`: give one of them.')
  if (around != null && (after ?? before) != null) {
    throw badInput('around', 'cannot go with `after` or `before`: page on from its cursors without it.')
  }
  return last == null ? pageSize(first, 'first') : pageSize(last, 'last')
}

/** One row more than the page is read on each side, to tell whether the board goes on. */
export function planAround(anchor: BoardPlace, size: number): PagePlan {
  return {
    window: { anchor, preceding: size + 1, following: size + 1 },
    cut: (rows) => {
      const centred = countOf(rows, (row) => !row.follows) - Math.floor(Math.max(0, size - 1) / 2)
      const start = Math.max(0, Math.min(centred, rows.length - size))
      return [start, start + size]
    },
  }
}

export function planByCursors(
  variant: Variant,
  { first, after, last, before }: Paging,
  size: number,
): PagePlan {
  const from = after == null ? TOP : justPast(decodeCursor(`board ${variant.id}`, PLACE, after, 'after'))
  const to = before == null ? BOTTOM : decodeCursor(`board ${variant.id}`, PLACE, before, 'before')
  const isBackward = last != null || (first == null && before != null && after == null)

  return {
    window: isBackward
      ? { anchor: to, preceding: size + 1, following: 1 }
      : { anchor: from, preceding: 1, following: size + 1 },
    cut: (rows) => {
      const start = countOf(rows, (row) => precedes(row, from))
      const end = countOf(rows, (row) => precedes(row, to))
      return isBackward ? [Math.max(start, end - size), end] : [start, Math.min(end, start + size)]
    },
  }
}
