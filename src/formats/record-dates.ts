import { quote, type RungsError } from '../errors.js'
import { orderShownBy, parseDate, type DateOrder } from './dates.js'
import { unreadable, type FileTime, type InputFile, type ReadOptions } from './format.js'

/** The first date of 1996-05-06,07 or 1928.00.00, perhaps after words such as "Published". */
const LEADING_DATE =
  /^\D*(\d{4})(?: ?[-./年년] ?(\d\d?|\?\??)(?: ?[-./月월] ?(\d\d?|\?\??))?)?(?![\d?]| ?[a-z]{3})/i
const UNKNOWN = /^[^1-9]*$|^(?:0000|\d{0,3}\?+)(?:[-./][\d?]{1,2}){0,2}$/

export function recordTime(text: string, order?: DateOrder): FileTime | undefined {
  // In a game record, a number is never a spreadsheet's count of days.
  const isNumber = /^\d+(?:[.,]\d+)?$/.test(text) && !/^\d{8}$/.test(text)
  const time = isNumber ? undefined : parseDate(text, order)
  if (time) return time
  const [, year, month, day] = LEADING_DATE.exec(text) ?? []
  return year === undefined ? undefined : parseDate([year, Number(month) || 1, Number(day) || 1].join('-'))
}

export function millisecondsOf(time: FileTime | undefined): number | undefined {
  return time && ('instant' in time ? time.instant : time.wallClock)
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
  #order: DateOrder | undefined

  constructor(file: InputFile, { dateOrder }: ReadOptions) {
    this.#file = file
    this.#order = dateOrder
  }

  /** Passes records on. At the first ambiguous date, it searches the file for one that shows the order. */
  async *settling<Item>(
    open: () => AsyncIterable<Item[]>,
    dateIn: (item: Item) => string,
  ): AsyncIterable<Item[]> {
    let searched = false
    for await (const items of open()) {
      if (!searched && !this.#order && items.some((item) => orderShownBy(dateIn(item)) === 'either')) {
        searched = true
        for await (const others of open()) {
          this.#order = others
            .map((item) => orderShownBy(dateIn(item)))
            .find((order) => order === 'dmy' || order === 'mdy')
          if (this.#order) break
        }
      }
      yield items
    }
  }

  read(text: string, line: number): FileTime | 'unknown' | 'unreadable' {
    if (UNKNOWN.test(text)) return 'unknown'
    if (!this.#order && orderShownBy(text) === 'either') throw ambiguousDate(this.#file, text, line)
    return recordTime(text, this.#order) ?? 'unreadable'
  }
}
