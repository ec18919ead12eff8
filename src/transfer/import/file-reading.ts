import { quote, refusalOf } from '../../errors.js'
import { unreadable, type Finding, type InputFile } from '../../formats/format.js'
import { count } from '../../wording.js'
import {
  addBadRow,
  MOST_LISTED,
  noneUnderstood,
  type BadRow,
  type FileSummary,
  type Summary,
} from './summary.js'
import type { Timeline } from './timeline.js'

/** Keeps count of what one file turns out to hold. */
export class FileReading {
  readonly #own: FileSummary
  readonly #badRows: BadRow[] = []
  readonly #namedVariants = new Set<string>()
  #badRowCount = 0
  #skipped = 0
  #hasGroups = false

  constructor(
    private readonly file: InputFile,
    format: string,
    private readonly summary: Summary,
  ) {
    this.#own = { path: file.path, format, games: 0, ratings: 0, layout: [], notes: [] }
    summary.files.push(this.#own)
  }

  /** A refusal from `stage` makes a bad row. */
  take(finding: Finding, stage: () => void): void {
    if (finding.kind === 'game') {
      const { native, group } = finding.game
      if (native?.variant !== undefined) this.#namedVariants.add(native.variant)
      this.#hasGroups ||= group !== undefined
      if (this.#accepts(finding.line, stage)) this.#own.games++
    } else if (finding.kind === 'rating') {
      if (this.#accepts(finding.line, stage)) this.#own.ratings++
    } else if (finding.kind === 'skipped') {
      stage()
      this.#skipped++
      this.summary.skipped[finding.reason] = (this.summary.skipped[finding.reason] ?? 0) + 1
    } else if (finding.kind === 'bad') {
      this.#addBad(finding.line, finding.cause)
    } else {
      this.#own[finding.kind === 'note' ? 'notes' : 'layout'].push(finding.text)
    }
  }

  end({ undated, isNewestFirst }: ReturnType<Timeline['endFile']>, splitBy: string | undefined): void {
    const { games, ratings, format, notes } = this.#own
    // A file of one record, among a thousand such in a folder, is no more than a bad row.
    if (games + ratings + this.#skipped === 0 && this.#badRowCount > 1)
      throw noneUnderstood(this.file.path, this.#badRows, this.#badRowCount)
    if (splitBy !== undefined && games > 0 && !this.#hasGroups) {
      const cause = `Read as ${format}, its games have no ${quote(splitBy)} to split by`
      throw unreadable(this.file, `${cause}. Check the name, or import this file without --split-by.`)
    }

    this.#namedVariants.delete(this.summary.variant)
    const variants = [...this.#namedVariants].slice(0, 5).map(quote).join(', ')
    if (undated > 0 && undated === games)
      notes.push('It has no dates, so its games count as played now, in the order of the file.')
    if (undated > 0 && undated < games)
      notes.push(`${count(undated, 'game')} without a date got that of the game before.`)
    if (isNewestFirst)
      notes.push('It runs from newest to oldest, so games of one date count from the bottom up.')
    if (variants !== '' && splitBy === undefined)
      notes.push(
        `Games that name the variant ${variants} went into ${quote(this.summary.variant)} all the same.`,
      )
  }

  #accepts(line: number, stage: () => void): boolean {
    const refusal = refusalOf(stage)
    if (refusal) this.#addBad(line, refusal.message)
    return !refusal
  }

  #addBad(line: number, cause: string): void {
    const row = { file: this.file.path, line, cause }
    addBadRow(this.summary, row)
    if (++this.#badRowCount <= MOST_LISTED) this.#badRows.push(row)
  }
}
