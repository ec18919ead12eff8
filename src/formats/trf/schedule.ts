import { quote } from '../../errors.js'
import { DAY } from '../../rating/ageing.js'
import { orderShownBy, parseDate, type DateOrder } from '../dates.js'
import { unreadable, type InputFile, type ReadOptions } from '../format.js'
import { ambiguousDate, badDate, millisecondsOf, recordTime } from '../record-dates.js'
import { FIRST_ROUND_COLUMN, ROUND_WIDTH } from './player.js'

export interface Header {
  line: number
  /** The whole line, with its code. */
  text: string
}

const YEAR = 366 * DAY

export function valueOf(header: Header | undefined): string {
  return header?.text.slice(3).trim() ?? ''
}

/** Line 132 should have YY/MM/DD, but some programs put the year last. The likeliest reading comes first. */
function roundReadings(text: string): (number | undefined)[] {
  const [a = '', b = '', c = ''] = text.split(/\D/)
  return [
    [c, b, a],
    [a, b, c],
    [b, a, c],
  ].map((parts) => millisecondsOf(parseDate(parts.join('/'), 'dmy')))
}

function writtenRounds(header: Header | undefined): { round: number; text: string }[] {
  const dates = [...(header?.text ?? '').matchAll(/\d{1,4}[-/.]\d\d?[-/.]\d{1,4}/g)]
  const inColumns = (dates[0]?.index ?? 0) > FIRST_ROUND_COLUMN - ROUND_WIDTH / 2
  return dates.map(({ 0: text, index: column }, index) => ({
    round: 1 + (inColumns ? Math.round((column - FIRST_ROUND_COLUMN) / ROUND_WIDTH) : index),
    text,
  }))
}

function narrowed(orders: DateOrder[], fits: (order: DateOrder) => boolean): DateOrder[] {
  return orders.some(fits) ? orders.filter(fits) : orders
}

export function startOf(
  file: InputFile,
  headers: ReadonlyMap<string, Header>,
  options: ReadOptions,
): number | undefined {
  const header = headers.get('042')
  const text = valueOf(header)
  if (!/[1-9]/.test(text)) return undefined
  const startIn = (order?: DateOrder): number => {
    const start = millisecondsOf(recordTime(text, order))
    if (start === undefined) throw unreadable(file, badDate(text), header?.line)
    return start
  }
  if (options.dateOrder || orderShownBy(text) !== 'either') return startIn(options.dateOrder)

  const endIn = (order: DateOrder): number =>
    millisecondsOf(recordTime(valueOf(headers.get('052')), order)) ?? -Infinity
  const [firstRound] = roundReadings(writtenRounds(headers.get('132'))[0]?.text ?? '')
  const possible = narrowed(['dmy', 'mdy'], (order) => startIn(order) <= endIn(order))
  const orders = narrowed(possible, (order) => startIn(order) === firstRound)
  if (orders.length > 1) throw ambiguousDate(file, text, header?.line)
  return startIn(orders[0])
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
