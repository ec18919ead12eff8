import { quote } from '../../../errors.js'
import { unreadable, type InputFile, type ReadOptions } from '../format.js'
import { ambiguousDate, badDate, dayOf, readingsOf } from '../record-dates.js'
import { FIRST_ROUND_COLUMN, ROUND_WIDTH } from './player.js'

export interface Header {
  line: number
  /** The whole line, with its code. */
  text: string
}

const YEAR = 366 * 86_400_000

export function valueOf(header: Header | undefined): string {
  return header?.text.slice(3).trim() ?? ''
}

/** Line 132 should have YY/MM/DD, but some programs put the year last. The likeliest reading comes first. */
function roundReadings(text: string): (number | undefined)[] {
  const [a = 0, b = 0, c = 0] = text.split(/\D/).map(Number)
  const year = (written: number): number => (written > 99 ? written : written + (written < 70 ? 2000 : 1900))
  return [dayOf(year(a), b, c), dayOf(year(c), b, a), dayOf(year(c), a, b)]
}

function writtenRounds(header: Header | undefined): { round: number; text: string }[] {
  const dates = [...(header?.text ?? '').matchAll(/\d{1,4}[-/.]\d\d?[-/.]\d{1,4}/g)]
  const inColumns = (dates[0]?.index ?? 0) > FIRST_ROUND_COLUMN - ROUND_WIDTH / 2
  return dates.map(({ 0: text, index: column }, index) => ({
    round: 1 + (inColumns ? Math.round((column - FIRST_ROUND_COLUMN) / ROUND_WIDTH) : index),
    text,
  }))
}

function narrowed(days: number[], fits: (day: number) => boolean): number[] {
  return days.some(fits) ? days.filter(fits) : days
}

export function startOf(
  file: InputFile,
  headers: ReadonlyMap<string, Header>,
  options: ReadOptions,
): number | undefined {
  const header = headers.get('042')
  const text = valueOf(header)
  if (!/[1-9]/.test(text)) return undefined
  const start = readingsOf(text)
  if (start.dmy === undefined && start.mdy === undefined) throw unreadable(file, badDate(text), header?.line)
  if (options.dateOrder) return start[options.dateOrder] ?? start.dmy ?? start.mdy

  const end = readingsOf(valueOf(headers.get('052')))
  const firstRound = writtenRounds(headers.get('132'))[0]?.text ?? ''
  let days = [...new Set([start.dmy, start.mdy])].filter((day) => day !== undefined)
  days = narrowed(days, (day) => day <= (end[day === start.dmy ? 'dmy' : 'mdy'] ?? -Infinity))
  days = narrowed(days, (day) => day === roundReadings(firstRound)[0])
  if (days.length > 1) throw ambiguousDate(file, text, header?.line)
  return days[0]
}

/** The dates of those rounds that have one. */
export function roundDates(
  file: InputFile,
  header: Header | undefined,
  start: number | undefined,
): Map<number, number> {
  const rounds = writtenRounds(header)
    .filter(({ text }) => /[1-9]/.test(text))
    .map(({ round, text }) => ({ round, readings: roundReadings(text) }))
  const possible = [0, 1, 2]
    .map((order) => rounds.map(({ round, readings }): [number, number] => [round, readings[order] ?? NaN]))
    .filter((dates) => dates.every(([, day]) => !Number.isNaN(day)))
  const distance = (dates: [number, number][]): number =>
    start === undefined ? 0 : Math.min(YEAR, Math.abs((dates[0]?.[1] ?? start) - start))
  const [nearest] = possible.toSorted((a, b) => distance(a) - distance(b))
  if (nearest) return new Map(nearest)
  throw unreadable(file, `${quote(valueOf(header))} are not all dates: write each as YY/MM/DD.`, header?.line)
}
