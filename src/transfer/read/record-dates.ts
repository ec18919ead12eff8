import { quote, type RungsError } from '../../errors.js'
import { unreadable, type InputFile, type ReadOptions } from './format.js'

/** What a date means if the day comes first, and if the month does. Most dates mean the same both ways. */
export interface Readings {
  dmy?: number
  mdy?: number
}

/** 1928, 1928.??.??, 1996-05, 2025年6月12日, and the first of a list such as 1996-05-06,07. */
const YEAR_FIRST =
  /^(\d{4})(?![\d?])(?: ?[-./年년] ?(\d\d?|\?\??)(?: ?[-./月월] ?(\d\d?|\?\??))?)?(?![\d?]| ?[a-z]{3})/i
const YEAR_LAST = /^(\d\d?)[-./] ?(\d\d?)[-./] ?(\d{4})/
const TIME = /^[日일]?[ T,]+([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d))?/
const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec']

export function dayOf(year: number, month: number, day: number): number | undefined {
  const date = new Date(Date.UTC(year, month - 1, day))
  const exists =
    date.getUTCFullYear() === year && date.getUTCMonth() === month - 1 && date.getUTCDate() === day
  return exists ? date.getTime() : undefined
}

function bothWays(time: number | undefined): Readings {
  return { dmy: time, mdy: time }
}

function yearFirst(text: string): Readings | undefined {
  const [date, year, month, day] = YEAR_FIRST.exec(text) ?? []
  if (date === undefined) return undefined
  const midnight = dayOf(Number(year), Number(month) || 1, Number(day) || 1)
  const [, hours = 0, minutes = 0, seconds = 0] = TIME.exec(text.slice(date.length)) ?? []
  const sinceMidnight = ((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000
  return bothWays(midnight === undefined ? undefined : midnight + sinceMidnight)
}

function otherForm(text: string): Readings {
  const [, a, b, year] = (YEAR_LAST.exec(text) ?? []).map(Number)
  if (a && b && year) return { dmy: dayOf(year, b, a), mdy: dayOf(year, a, b) }
  const month = MONTHS.findIndex((name) => text.toLowerCase().includes(name)) + 1
  return bothWays(dayOf(Number(/\d{4}/.exec(text)?.[0]), month, Number(/\b\d\d?\b/.exec(text)?.[0])))
}

export function readingsOf(text: string): Readings {
  return yearFirst(text.replace(/^(\d{4})(\d\d)(\d\d)\b/, '$1-$2-$3')) ?? otherForm(text)
}

function orderShownBy(text: string): ReadOptions['dateOrder'] {
  const { dmy, mdy } = readingsOf(text)
  if (dmy === undefined) return mdy === undefined ? undefined : 'mdy'
  return mdy === undefined ? 'dmy' : undefined
}

export function badDate(text: string): string {
  return `${quote(text)} is not a date: write the year, month and day, as in 2024-01-31.`
}

export function ambiguousDate(file: InputFile, text: string, line: number | undefined): RungsError {
  return unreadable(
    file,
    `${quote(text)} may have the day or the month first: say which with --date-order dmy or mdy.`,
    line,
  )
}

/** Reads the dates of game records, whose standards put the year first and let any part be unknown. */
export class RecordDates {
  readonly #file: InputFile
  #order: ReadOptions['dateOrder']

  constructor(file: InputFile, { dateOrder }: ReadOptions) {
    this.#file = file
    this.#order = dateOrder
  }

  /** Passes records on. At the first date that ends with its year, it searches the file for the order. */
  async *settling<Item>(
    open: () => AsyncIterable<Item[]>,
    dateIn: (item: Item) => string,
  ): AsyncIterable<Item[]> {
    let searched = false
    for await (const items of open()) {
      if (!searched && !this.#order && items.some((item) => YEAR_LAST.test(dateIn(item)))) {
        searched = true
        for await (const others of open()) {
          this.#order = others.map((item) => orderShownBy(dateIn(item))).find(Boolean)
          if (this.#order) break
        }
      }
      yield items
    }
  }

  read(text: string, line: number): number | 'unknown' | 'unreadable' {
    if (!/[1-9]/.test(text) || /^(?:0000|\d{0,3}\?+)(?:[-./][\d?]{1,2}){0,2}$/.test(text)) return 'unknown'
    let readings = readingsOf(text)
    // Words may come first, as in "Published 1934-02-11".
    if ((readings.dmy ?? readings.mdy) === undefined) readings = readingsOf(text.replace(/^\D+/, ''))
    const { dmy, mdy } = readings
    if (dmy === mdy) return dmy ?? 'unreadable'
    this.#order ??= orderShownBy(text)
    if (!this.#order) throw ambiguousDate(this.#file, text, line)
    return readings[this.#order] ?? 'unreadable'
  }
}
