import { groupBy } from '../../collections.js'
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
  /** Lines of a list of names and ratings. */
  ratings: number
  /** How the file was understood. */
  layout: string[]
  notes: string[]
}

export interface BadRow {
  file: string
  line: number
  cause: string
}

/** A game or a starting rating in words. */
export interface Sample {
  file: string
  line: number
  text: string
}

export interface VariantSummary {
  id: string
  name: string
  created: boolean
  /** In the files. */
  games: number
  imported: number
}

export interface StartsSummary {
  added: number
  changed: number
  unchanged: number
  /** Ratings in games, of players who have another starting rating or earlier games. */
  passedOver: number
  samples: Sample[]
}

/** What an import did or, in a dry run, would do. `rungs import --json` prints it, so fields are only ever added. */
export interface Summary {
  variant: string
  variantCreated: boolean
  /** With --split-by, those that have games in the files. */
  variants: VariantSummary[]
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
  sampleGames: Sample[]
  startingRatings: StartsSummary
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
  const startingRatings = { added: 0, changed: 0, unchanged: 0, passedOver: 0, samples: [] }
  const more = { variants: [], sampleGames: [], startingRatings }
  return { variant, variantCreated: false, dryRun, ...counts, skipped: {}, ...lists, ...more }
}

/** One in which a transaction can count without touching the original. */
export function copyOf(summary: Summary): Summary {
  const { badRows, variants, startingRatings } = summary
  return { ...summary, ...structuredClone({ badRows, variants, startingRatings }) }
}

export function countImported(summary: Summary, games: readonly { report: { variant: string } }[]): void {
  summary.imported += games.length
  if (summary.variants.length === 0) return
  const byVariant = groupBy(games, ({ report }) => report.variant)
  for (const variant of summary.variants) variant.imported += byVariant.get(variant.id)?.length ?? 0
}

/** The games and ratings that have been written, or found to be there already. */
export function understoodIn({ imported, duplicates, amended, restored, startingRatings }: Summary): number {
  const { added, changed, unchanged } = startingRatings
  return imported + duplicates + amended + restored + added + changed + unchanged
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

export function noneUnderstood(where: string, badRows: readonly BadRow[], total: number): RungsError {
  const message = `No row of ${where} can be read, so nothing was imported. Correct the file, or say how to read it: \`rungs import --help\` lists the flags.`
  return new RungsError('BAD_USER_INPUT', message, { details: abridged(badRows.map(describeBadRow), total) })
}

/** Give `understood` once it is known. Where nothing was, not even a skipped game, --skip-bad does not help. */
export function refuseBadRows(
  summary: Summary,
  { skipBad }: { skipBad?: boolean },
  understood?: number,
): void {
  const { badRows, badRowCount, files, skipped } = summary
  if (badRowCount === 0) return
  if (understood === 0 && Object.keys(skipped).length === 0)
    throw noneUnderstood(files.length === 1 ? (files[0]?.path ?? '') : 'the files', badRows, badRowCount)
  if (skipBad) return
  const message = `${count(badRowCount, 'row')} cannot be read, so nothing was imported. Correct the file, or add --skip-bad to import the rest.`
  throw new RungsError('BAD_USER_INPUT', message, {
    details: abridged(badRows.map(describeBadRow), badRowCount),
  })
}
