import type { Row } from '../table/cells.js'
import type { Parts } from './parts.js'

/** Cells that are merged down a column. Only the first holds the value. */
export interface Span {
  column: number
  first: number
  last: number
}

const MERGE = /<(?:\w{1,20}:)?mergeCell\s+ref=["']([A-Z]{1,3})(\d{1,7}):[A-Z]{1,3}(\d{1,7})["']/g
const LONGEST_MERGE = 200
const MOST_SPANS = 1_000_000
const DATE = /^\d{1,4}[-./]\d\d?[-./]\d{1,4}(?!\d)/

export function columnOf(reference: string): number {
  let column = 0
  for (const letter of reference.replace(/[^A-Z]/g, '')) column = column * 26 + letter.charCodeAt(0) - 64
  return column - 1
}

/** They are listed after the rows. Searching the text for them is many times faster than parsing it twice. */
export async function spansIn(parts: Parts, part: string): Promise<Span[]> {
  const spans: Span[] = []
  let rest = ''
  for await (const chunk of parts.text(part)) {
    const text = rest + chunk
    let end = text.length - LONGEST_MERGE
    if (text.includes('mergeCell')) {
      for (const { 0: whole, 1: letters = '', 2: first = '', 3: last = '', index } of text.matchAll(MERGE)) {
        if (+last > +first && spans.length < MOST_SPANS)
          spans.push({ column: columnOf(letters), first: +first, last: +last })
        end = Math.max(end, index + whole.length)
      }
    }
    rest = text.slice(Math.max(0, end))
  }
  return spans.sort((one, other) => one.first - other.first)
}

/** Repeats a merged value in the rows beside it. Cells merged across are titles and notes, and stay one cell. */
export class MergedCells {
  readonly #open = new Map<number, { text: string; last: number }>()
  #next = 0

  constructor(private readonly spans: readonly Span[]) {}

  fill({ line, cells }: Row): void {
    for (const [column, { last }] of this.#open) if (last < line) this.#open.delete(column)
    const missing = [...this.#open].filter(([column]) => !cells[column])
    // A game without a date takes that of the game before, and must keep the id that it got that way.
    const isOnlyDate = missing.every(([, { text }]) => DATE.test(text))
    // A row with nothing of its own is the lower half of the row above.
    if (cells.length > 0 && !isOnlyDate) {
      for (const [column, { text }] of missing) {
        while (cells.length < column) cells.push('')
        cells[column] = text
      }
    }
    for (let span; (span = this.spans[this.#next]) && span.first <= line; this.#next += 1) {
      const text = span.first === line ? cells[span.column] : undefined
      if (text) this.#open.set(span.column, { text, last: span.last })
    }
  }
}
