import { quote } from '../../errors.js'
import type { Finding } from '../format.js'

const MOST_REMEMBERED = 5000

export interface Row {
  line: number
  cells: string[]
  /** Why the row could not be split into cells. */
  fault?: string
  isLast?: boolean
  /** A second line, which holds the partners of those in this one. */
  below?: Row
}

/** Rows from a text file or a sheet. They start from the top each time that they are asked for. */
export interface Table {
  rows(): AsyncIterable<Row[]>
  serialsFrom1904?: boolean
}

export interface Column {
  index: number
  header: string
  /** The column of last names that goes with this one of first names. */
  surname?: number
  /** What is left out of its cells: the seed in "(3) Otters", the venue in "at Otters", the comment in "Otters # late", the dot in 1.250,
   * the country in "eng Otters", or the wickets in 180-7. */
  dropped?: keyof typeof DROPPED
  /** Its scores are goals and points, as in the Gaelic games: 1-15 is 18. */
  isGaelic?: boolean
  /** A spreadsheet has turned its scores into times: 02:01:00 is 2:1. */
  isClock?: boolean
}

/** Stands in for a value that could not be read. It is not an Error, since a file may hold a million. */
export class Fault {
  readonly cause: string

  constructor(cause: string) {
    this.cause = cause
  }

  at(line: number): Finding {
    return { kind: 'bad', line, cause: this.cause }
  }
}

export function misread(row: Row, column: Column, problem: string): Fault {
  return new Fault(`${quote(cell(row, column))} in column ${quote(column.header)} ${problem}`)
}

export const DROPPED = {
  seed: /^(?:[([](?:\d{1,4}|Q|WC|LL|PR|SE|A[Ll][Tt])[)\]] ?|(?:#|[Nn]o\. ?)\d{1,3} )(?=\p{L})|(?<=[\p{L}.)]) ?[([]\d{1,4}\??[)\]]$/u,
  venue: /^(?:(?:vs\.?|v\.?|at) |@ ?)(?=[\p{L}\d#(])| ?\([HAN]\)$/iu,
  comment: /(?<=\S) # \p{L}.*$/u,
  codeBefore: /^[a-z]{2,3} ?(?=[\p{Lu}\d])/u,
  codeAfter: /(?<=\S{2}) ?(?:eng|sct|wls|nir|[a-z]{2})$/,
  wickets: /(?<=^\d+) ?[-–] ?(?:\d|10)d?$/,
  thousands: /(?<=^-?[1-9]\d{0,2}(?:\.\d{3})*)\.(?=\d{3}(?:[.,]|$))/g,
}

const GAELIC = String.raw`(\d\d?)[-–](\d\d?)(?: ?\(\d+\))?`
const GOALS_AND_POINTS = new RegExp(`^${GAELIC}(?:(?: to | vs? | [-–:] |,? +)${GAELIC})?$`)

/** The goals and the points of one side, as in 1-15, or of both. */
export function goalsAndPoints(text: string): [number, number][] {
  const [, ...numbers] = GOALS_AND_POINTS.exec(text) ?? []
  return [0, 2].flatMap((at) => (numbers[at] ? [[+numbers[at], Number(numbers[at + 1])]] : []))
}

/** The hours and minutes of 02:01, 26:01:00 or 2:01:00 AM. */
export function clockIn(text: string): [number, number] | undefined {
  const [, hours, minutes = '', half] = /^(\d\d?):(\d\d)(?::00)?(?: ([ap])m)?$/i.exec(text) ?? []
  if (hours === undefined) return undefined
  return [half ? (+hours % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : +hours, +minutes]
}

/** A fixture's time of day, in place of its score. */
export const KICK_OFF = /^(?:1\d|2[0-3]):[0-5][05]$/

function scoreFromClock(text: string): string {
  const [hours, minutes] = clockIn(text) ?? []
  if (hours === undefined) return text
  const time = `${String(hours)}:${String(minutes).padStart(2, '0')}`
  return KICK_OFF.test(time) && minutes !== 5 ? time : `${String(hours)}:${String(minutes)}`
}

export function cell(row: Row, column: Column | undefined): string {
  if (!column) return ''
  let text = row.cells[column.index]?.trim() ?? ''
  if (column.surname !== undefined)
    text = [text, row.cells[column.surname]?.trim() ?? ''].filter((part) => !isBlank(part)).join(' ')
  if (column.dropped && text.length < 200)
    text = text.replace(/\s+/g, ' ').replace(DROPPED[column.dropped], '')
  if (column.isClock) text = scoreFromClock(text)
  if (column.isGaelic)
    text =
      goalsAndPoints(text)
        .map(([goals, points]) => 3 * goals + points)
        .join('-') || text
  // The apostrophe that keeps a spreadsheet from taking text for a formula.
  return text.startsWith("'") && /^'[=+\-@]/.test(text) ? text.slice(1) : text
}

export function isBlank(text: string): boolean {
  return /^(?:|n\/?a|#n\/a|nan|null|\\n|[-–—?]+|tb[adc])$/i.test(text)
}

/** What a spreadsheet shows for a formula that failed, in any of its languages. */
export function isErrorCell(text: string): boolean {
  return /^(?:#[¡¿]?[\p{Lu}/_0 ]{2,14}[!?]|#(?:N\/[ADB]|NV|Н\/Д|GETTING_DATA|ERROR)|#{3,}|Err:\d{3})$/u.test(
    text,
  )
}

/** Such an id names one game only, where a short one may start again on another day. */
export function isLongId(text: string): boolean {
  return text.length > 6 && /\d{5}/.test(text)
}

export function isEmpty(row: Row): boolean {
  return row.fault === undefined && row.cells.every((text) => text.trim() === '')
}

/** Reads decimal commas and halves too. */
export function parseNumber(text: string): number | undefined {
  if (/^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d{1,2})?$/i.test(text)) return +text
  if (/^[+-]?[1-9]\d{0,2}(?:,\d{3})+$/.test(text)) return +text.replaceAll(',', '')
  if (/^[+-]?\d*,\d+$/.test(text)) return +text.replace(',', '.')
  if (text === '1/2') return 0.5
  // A plain space may as well stand between two numbers.
  if (/^[+-]?[1-9]\d{0,2}(?:[\u00a0\u202f]\d{3})+(?:[.,]\d+)?$/.test(text))
    return +text.replace(/\s/g, '').replace(',', '.')
  if (/^[０-９]+(?:．[０-９]+)?$/.test(text)) return +text.normalize('NFKC')
  return /^\d* ?½$/.test(text) ? +text.slice(0, -1) + 0.5 : undefined
}

export function parseFlag(text: string): boolean | undefined {
  if (/^(?:true|t|yes|y|x|1|1\.0|wahr|ja|vrai|oui|rated|neutral)$/i.test(text)) return true
  return /^(?:false|f|no|n|0|0\.0|falsch|nein|faux|non|unrated|casual)$/i.test(text) ? false : undefined
}

export function folded(name: string): string {
  return name.toLowerCase().replace(/\s+/g, ' ')
}

export function filledIn(rows: readonly Row[], column: Column | undefined): string[] {
  return rows.map((row) => cell(row, column)).filter((text) => !isBlank(text))
}

export function mostly<T>(values: readonly T[], test: (value: T) => boolean): boolean {
  return values.filter(test).length > values.length / 2
}

/** The same for HomeTeam, home_team and "Home team". */
export function keyOf(header: string): string {
  return header
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '')
    .normalize()
}

/** Remembers answers, since a column repeats few values. */
export function remembering<Value>(valueOf: (text: string) => Value): (text: string) => Value {
  const known = new Map<string, { value: Value }>()
  return (text) => {
    let entry = known.get(text)
    if (!entry) {
      if (known.size >= MOST_REMEMBERED) known.clear()
      known.set(text, (entry = { value: valueOf(text) }))
    }
    return entry.value
  }
}
