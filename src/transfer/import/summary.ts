import { RungsError } from '../../errors.js'
import { count } from '../../wording.js'
import { placeIn, type SkipReason } from '../../formats/format.js'
import type { JoinedName } from './names.js'
import type { NamedUser } from './user-option.js'

export const MOST_LISTED = 20

export interface FileSummary {
  path: string
  format: string
  games: number
  /** How the file was understood. */
  layout: string[]
  notes: string[]
}

export interface BadRow {
  file: string
  line: number
  cause: string
}

/** What an import did or, in a dry run, would do. `rungs import --json` prints it, so fields are only ever added. */
export interface Summary {
  variant: string
  variantCreated: boolean
  dryRun: boolean
  files: FileSummary[]
  imported: number
  /** Games that the ledger had already. */
  duplicates: number
  skipped: Partial<Record<SkipReason, number>>
  badRowCount: number
  /** The first few. */
  badRows: BadRow[]
  voided: number
  amended: number
  restored: number
  players: number
  /** Names in the files that mean a user of another id. */
  foundUsers: NamedUser[]
  joinedNames: JoinedName[]
  nearMisses: [string, string][]
  notes: string[]
}

export function emptySummary(variant: string, dryRun: boolean): Summary {
  const counts = {
    imported: 0,
    duplicates: 0,
    voided: 0,
    amended: 0,
    restored: 0,
    players: 0,
    badRowCount: 0,
  }
  const lists = { files: [], badRows: [], foundUsers: [], joinedNames: [], nearMisses: [], notes: [] }
  return { variant, variantCreated: false, dryRun, ...counts, skipped: {}, ...lists }
}

export function addBadRow(summary: Summary, row: BadRow): void {
  if (++summary.badRowCount <= MOST_LISTED) summary.badRows.push(row)
}

export function describeBadRow({ file, line, cause }: BadRow): string {
  return `${placeIn({ path: file }, line)}: ${cause}`
}

/** The first few lines, and how many more there are. */
export function abridged(lines: readonly string[], total = lines.length): string[] {
  const shown = lines.slice(0, MOST_LISTED)
  return total > shown.length ? [...shown, `… and ${count(total - shown.length)} more`] : shown
}

export function refuseBadRows({ badRows, badRowCount }: Summary): void {
  if (badRowCount === 0) return
  const message = `${count(badRowCount, 'row')} cannot be read, so nothing was imported. Correct the file, or add --skip-bad to import the rest.`
  throw new RungsError('BAD_USER_INPUT', message, {
    details: abridged(badRows.map(describeBadRow), badRowCount),
  })
}
