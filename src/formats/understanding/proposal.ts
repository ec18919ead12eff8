import type { Choices } from '../format.js'
import type { Column, Fault } from '../table/cells.js'
import type { Layout } from '../table/layout.js'

/** One way to read a table. */
export interface Proposal extends Omit<Layout, 'details' | 'split'> {
  /** Headers or flags vouch for it, so rows that do not fit are bad rows, and no sign of another shape. */
  isVouched?: boolean
  notes?: string[]
}

/** The table's shape is plain, but the file cannot settle something. Each of `choices` would. */
export class Doubt {
  readonly cause: string
  readonly choices: Choices[]
  /** It is worth raising only if nothing else fits. */
  readonly isFaint: boolean

  constructor(cause: string, choices: Choices[], isFaint = false) {
    this.cause = cause
    this.choices = choices
    this.isFaint = isFaint
  }
}

/** A fault says why this shape nearly fitted. Nothing says that the table has another shape. */
export type Attempt = Proposal | Doubt | Fault | undefined

/** Names columns for --columns by their numbers, which are shown as headers where that is safe. */
export function numbered(...columns: readonly Column[]): string {
  return columns.map(({ index }) => String(index + 1)).join('+')
}
