import { quote } from '../../errors.js'
import { orderShownBy, parseDate, SHORT_DATE, type DateOrder } from '../dates.js'
import { WhichReading } from './question.js'
import type { Row } from '../table/cells.js'
import { dateText } from '../table/details.js'
import type { Details } from '../table/layout.js'

const FIRST_PARTS = { dmy: 'day', mdy: 'month', ymd: 'year', ydm: 'year and day' }

export function firstPartIn(order: DateOrder): string {
  return FIRST_PARTS[order]
}

export function mayNeedOrder(text: string): boolean {
  return orderShownBy(text) !== undefined || SHORT_DATE.test(text)
}

/** Tells 18-03-02 to 18-11-11 from games that were only ever played on the 18th. */
class ShortDates {
  readonly #firsts = new Set<number>()
  readonly #lasts = new Set<number>()
  #fitYearFirst = true

  add(text: string): void {
    if (!this.#fitYearFirst || !/\d/.test(text)) return
    const [, first, last] = SHORT_DATE.exec(text) ?? []
    this.#fitYearFirst = first !== undefined && parseDate(text, 'ymd') !== undefined
    this.#firsts.add(Number(first))
    this.#lasts.add(Number(last))
  }

  get mayBeYearFirst(): boolean {
    const years = Math.max(...this.#firsts) - Math.min(...this.#firsts) + 1
    return this.#fitYearFirst && this.#lasts.size >= Math.max(8, 3 * years) && !isToCome(this.#firsts)
  }

  get mayBeYearLast(): boolean {
    return !isToCome(this.#lasts)
  }
}

/** A list of fixtures may reach into next year. */
function isToCome(shortYears: ReadonlySet<number>): boolean {
  return [...shortYears].some((year) => year < 69 && 2000 + year > new Date().getUTCFullYear() + 1)
}

function whichOrder(path: string, cause: string, orders: readonly DateOrder[]): WhichReading {
  const readings = orders.map((dateOrder) => ({
    choices: { dateOrder },
    example: `the ${firstPartIn(dateOrder)} comes first`,
  }))
  const flags = orders.map(
    (order, at) => `--date-order ${order} if the ${firstPartIn(order)} ${at === 0 ? 'comes first' : 'does'}`,
  )
  const question = { kind: 'table' as const, path, cause, rows: [], readings, isClosed: true }
  return new WhichReading(question, `Give ${flags.join(', or ')}.`)
}

/** By all the dates of a table. Undefined if they need no order. */
export async function settleOrder(
  path: string,
  rows: AsyncIterable<Row[]>,
  details: Details,
): Promise<DateOrder | undefined> {
  const examples = new Map<string | undefined, string>()
  const short = new ShortDates()
  for await (const batch of rows) {
    for (const row of batch) {
      const text = dateText(row, details)
      const shown = orderShownBy(text)
      if (!examples.has(shown)) examples.set(shown, `${quote(text)} on line ${String(row.line)}`)
      short.add(text)
    }
  }
  const [dmy, mdy, either] = ['dmy', 'mdy', 'either'].map((shown) => examples.get(shown))
  if (short.mayBeYearFirst) {
    if (!short.mayBeYearLast) return 'ymd'
    const [example = ''] = examples.values()
    throw whichOrder(path, `The year may come first or last in dates such as ${example}.`, [
      'ymd',
      ...(mdy ? [] : (['dmy'] as const)),
      ...((mdy ?? (either && !dmy)) ? (['mdy'] as const) : []),
    ])
  }
  if (!dmy !== !mdy) return dmy ? 'dmy' : 'mdy'
  if (dmy && mdy)
    throw whichOrder(path, `${dmy} has the day first, but ${mdy} has the month first.`, ['dmy', 'mdy'])
  if (either) throw whichOrder(path, `Cannot tell day from month in dates such as ${either}.`, ['dmy', 'mdy'])
  return undefined
}
