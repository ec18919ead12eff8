import type { DateOrder, FileTime } from './format.js'

export type { DateOrder }

const MINUTE = 60_000
const LONGEST_DATE = 100
/** In English first, and then in other languages of Europe. A name may be cut short. */
const MONTHS = [
  'january januar januari janvier enero janeiro gennaio janner stycznia января',
  'february februar februari fevrier febrero fevereiro febbraio lutego февраля',
  'march marz maerz mrz maart mrt mars marts marzo marco marca марта',
  'april avril abril aprile kwietnia апреля',
  'may mai mei maj mayo maio maggio maja мая',
  'june juni juin junio junho giugno czerwca июня',
  'july juli juillet julio julho luglio lipca июля',
  'august augusti augustus aout agosto sierpnia августа',
  'september septembre septiembre setembro settembre wrzesnia сентября',
  'october oktober octobre octubre outubro ottobre pazdziernika октября',
  'november novembre noviembre novembro listopada ноября',
  'december dezember desember decembre diciembre dezembro dicembre grudnia декабря',
].map((names) => names.split(' '))

const YEAR_FIRST = /^(\d{4}) ?[-/.年년] ?(\d\d?) ?[-/.月월] ?(\d\d?)(?!\d)[.日일]?(.*)$/
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)(?!\d)\.?(.*)$/
/** Either end of 18-03-02 may be the year. */
export const SHORT_DATE = /^(\d\d)[-/.] ?\d\d?[-/.] ?(\d\d)(?!\d)/
const COMPACT = /^([12]\d{3})(\d\d)(\d\d)((?:[T ].+)?)$/
const PARTIAL = /^(1[3-9]\d\d|2\d{3})(?:[-/.](\d\d|\?\?)(?:[-/.]\?\?)?)?$/
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? +/i
const DAY_THEN_NAME =
  /^(\d\d?)(?:st|nd|rd|th|er)?[-/. ]*(?:of |de )?(\p{L}{3,12})[-/., ]*(?:de )?(\d{4}|\d\d)(?![\d:])(.*)$/iu
const NAME_THEN_DAY = /^([a-z]{3,9})[-/. ]*(\d\d?)(?:st|nd|rd|th)?[-/, ]+(\d{4}|\d\d)(?![\d:])(.*)$/i
const YEAR_THEN_NAME = /^(\d{4})[-/. ]+([a-z]{3,9})[-/. ]+(\d\d?)(?![\d:])(.*)$/i
/** Each turns another way of writing into one that is read as it stands. */
const REWRITINGS: [RegExp, string][] = [
  [/(?<=\d) : (?=\d)/g, ':'],
  [/ +[^\w\s:+-]+ +(?=\d\d?:\d\d)/, ' '],
  [/(?<=:\d\d) ?[~〜～]$/, ''],
  [/ noon$/i, ' 12:00'],
  [/ midnight$/i, ' 00:00'],
  // Wikipedia's tables repeat the date in brackets.
  [/^(?=[^(]*\d)(?!.* (?:vs?\.?|@) )[^():]*\((\d{4}-\d\d-\d\d)\)$/, '$1'],
  // A match of several days counts from the first.
  [/^(.*\d{4}.*?) (?:[-–]|to) .*\d{4}.*$/, '$1'],
  [/^(\p{L}{3,9}\.? \d\d?) ?[-–] ?(?:\p{L}{3,9}\.? )?\d\d?(,? \d{4})$/u, '$1$2'],
  [/^(\d\d?)\.? ?[-–] ?\d\d?(\.? \p{L}{3,12}\.?,? \d{4})$/u, '$1$2'],
  [/(?<=\d{4}) ?(?:today|yesterday)$/i, ''],
  // A stage or a place after the date.
  [/(?<=\d{4})(?: *[;|]| +[-–] ) *\p{L}.*$/u, ''],
  [/^(\d\d?:\d\d(?::\d\d)?(?: ?[ap]m)?)[\s,–-]+(?:on )?(.+)$/i, '$2 $1'],
  [/^\p{L}[\p{L}-]+\.?,? +(?:den )?(?=\d\d?(?:[-/.]\d\d?[-/.]|\.? (?:de )?\p{L}{3})|\d{4}-)/u, ''],
  [/\s*[(（][^()]*[)）]/, ''],
  [/,? +(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?$/i, ''],
  [/^(\d{4}-\d\d-\d\d)[_T -](\d\d)[-_.:](\d\d)[-_.:](\d\d)/, '$1 $2:$3:$4'],
  [/^(\d\d?)([-/.])(\d\d?)\.? (\d{4})$/, '$1$2$3$2$4'],
  [/^([a-z]{3} +\d\d?) (\d\d:\d\d:\d\d(?: [A-Z]{3,4}| [+-]\d{4})?) (\d{4})$/i, '$1 $3 $2'],
  [YEAR_THEN_NAME, '$3 $2 $1$4'],
  [/(?<= \d\d?)[h.](\d\d)(?: Uhr)?$/, ':$1'],
  [/(?<=:\d\d(?: ?[AP]M)?) (?:Uhr|(?!UTC|GMT)[A-Z]{1,3}T)$/, ''],
  [/(?<=[+-]\d{4}) [A-Z]{3,4}$/, ''],
]
const NUMBER = /^\d+(?:[.,]\d+)?(?:e\+?\d+)?$/i
const CLOCK = /^(\d\d?)(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?)?\s?(?:([ap])\.?m?\.?)?$/i
const ZONE = /\s?(?:Z|UTC|GMT|(?:UTC|GMT)?([+-])([01]\d):?([0-5]\d)?)$/i

/** Milliseconds since midnight, from 19:30, 19:30:05.250 or 7:30 pm. */
export function parseTimeOfDay(text: string): number | undefined {
  const [, hours, minutes, seconds = '0', fraction = '', half] = CLOCK.exec(text) ?? []
  if (hours === undefined || (minutes ?? half) === undefined) return undefined
  if (+hours > (half ? 12 : 23) || +(minutes ?? 0) > 59 || +seconds > 59) return undefined
  const hour = half ? (+hours % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : +hours
  return (hour * 60 + +(minutes ?? 0)) * MINUTE + +seconds * 1000 + +fraction.padEnd(3, '0').slice(0, 3)
}

function onDay(year: string, month: number, day: number, rest: string): FileTime | undefined {
  const fullYear = year.length > 2 ? +year : +year + (+year < 69 ? 2000 : 1900)
  const midnight = Date.UTC(fullYear, month - 1, day)
  if (fullYear < 1000 || month < 1 || month > 12 || day < 1) return undefined
  if (day > 28 && midnight >= Date.UTC(fullYear, month, 1)) return undefined
  if (rest === '') return { wallClock: midnight }

  const zone = ZONE.exec(rest)
  const clock = rest.slice(0, zone?.index).replace(/^(?:T|,? +(?:at |- )?)/i, '')
  const time = parseTimeOfDay(clock.replace(/^(\d\d)(\d\d)(\d\d)$/, '$1:$2:$3'))
  if (time === undefined) return undefined
  if (!zone) return { wallClock: midnight + time }
  const [, sign, hours = '0', minutes = '0'] = zone
  return { instant: midnight + time - (sign === '-' ? -1 : 1) * (+hours * 60 + +minutes) * MINUTE }
}

/** A spreadsheet's count of days as a wall clock, to the second. */
export function fromSerial(serial: number, from1904 = false): number {
  return Math.round((serial - (from1904 ? 24_107 : 25_569)) * 86_400) * 1000
}

function fromNumber(value: number, from1904: boolean): FileTime | undefined {
  if (value >= 3000 && value < 100_000) return { wallClock: fromSerial(value, from1904) }
  if (value >= 1e8 && value < 1e10) return { instant: Math.round(value * 1000) }
  return value >= 1e11 && value < 1e13 ? { instant: Math.round(value) } : undefined
}

function withMonthName(text: string): FileTime | undefined {
  const dayFirst = DAY_THEN_NAME.exec(text)
  const [, one = '', two = '', year, rest = ''] = dayFirst ?? NAME_THEN_DAY.exec(text) ?? []
  if (year === undefined) return undefined
  const name = (dayFirst ? two : one).toLowerCase().normalize('NFD').replace(/\p{M}/gu, '')
  const month = MONTHS.findIndex((names) => names.some((each) => each.startsWith(name))) + 1
  return onDay(year, month, +(dayFirst ? one : two), rest)
}

function rewritten(text: string): string {
  return text.length > LONGEST_DATE
    ? text
    : REWRITINGS.reduce(
        (so, [pattern, other]) => so.replace(pattern, other),
        text.trim().replace(WEEKDAY, ''),
      )
}

/** What a date like 2024-01-31 tells of the order after its year. */
export function orderAfterYear(text: string): 'ymd' | 'ydm' | undefined {
  const [, , middle = '0', last = '0'] = YEAR_FIRST.exec(text) ?? []
  return +last > 12 ? 'ymd' : +middle > 12 ? 'ydm' : undefined
}

/** Several dates such as 2024-31-01, and none such as 2024-01-31. One alone is a slip. */
export function hasDayAfterYear(texts: readonly string[]): boolean {
  const orders = [...new Set(texts)].map(orderAfterYear)
  return !orders.includes('ymd') && orders.filter(Boolean).length > 2
}

/** What a date like 31/01/2024 tells of its file's order. Undefined for a date that needs no order. */
export function orderShownBy(text: string): DateOrder | 'either' | undefined {
  if (/^\d{4}|^$/.test(text)) return undefined
  const [, one, separator, two = ''] = YEAR_LAST.exec(text) ?? YEAR_LAST.exec(rewritten(text)) ?? []
  if (one === undefined || separator === '.' || +one === +two) return undefined
  if (+one > 12) return +two > 12 ? undefined : 'dmy'
  return +two > 12 ? 'mdy' : 'either'
}

function asWritten(written: string, order: DateOrder | undefined, from1904: boolean): FileTime | undefined {
  const text = written.trim().replace(WEEKDAY, '')
  const yearFirst = YEAR_FIRST.exec(text) ?? COMPACT.exec(text)
  if (yearFirst) {
    const [, year = '', month = '', day = '', rest = ''] = yearFirst
    return order === 'ydm' ? onDay(year, +day, +month, rest) : onDay(year, +month, +day, rest)
  }
  const yearLast = YEAR_LAST.exec(text)
  if (yearLast) {
    const [, one = '', , two = '', year = '', rest = ''] = yearLast
    if (order === 'ymd' && year.length === 2) return onDay(one, +two, +year, rest)
    const settled = order === 'dmy' || order === 'mdy' ? order : orderShownBy(text)
    if (settled === 'either') return undefined
    return settled === 'mdy' ? onDay(year, +one, +two, rest) : onDay(year, +two, +one, rest)
  }
  const [, year, month = '??'] = PARTIAL.exec(text) ?? []
  if (year !== undefined) return onDay(year, month === '??' ? 1 : +month, 1, '')
  return NUMBER.test(text) ? fromNumber(+text.replace(',', '.'), from1904) : withMonthName(text)
}

/**
 * Undefined for what is no date, and for one like 03/04/2024 when no order is given.
 * Dotted dates are day first, unless the order says otherwise.
 */
export function parseDate(written: string, order?: DateOrder, from1904 = false): FileTime | undefined {
  return (
    asWritten(written, order, from1904) ??
    (/\d\d/.test(written) ? asWritten(rewritten(written), order, from1904) : undefined)
  )
}
