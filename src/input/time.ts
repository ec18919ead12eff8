import { z } from 'zod'
import { badInput, quote } from '../errors.js'
import { startOfDay } from '../rating/calendar.js'
import { BEGINNING, END_OF_TIME } from '../rating/position.js'
import { parse, type Maybe } from './parse.js'

/** An instant, or a date alone, which becomes one once the time zone is known. */
export type Moment = number | { year: number; month: number; day: number }

const ISO_8601 =
  /^(\d{4})-(\d\d)-(\d\d)(?:[Tt ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(?:([Zz])|([+-])(\d\d)(?::?(\d\d))?)?)?$/

/** The year 1 is what some languages send for a time that was never set. */
const FIRST_YEAR = 100
const LAST_YEAR = 9000

const EXAMPLES = 'a time such as 2024-01-31T18:30:00Z, or a date such as 2024-01-31'

/** The moment, or what is wrong with the text. */
function readMoment(text: string): Moment | string {
  const match = ISO_8601.exec(text)
  if (!match) return `is not in ISO 8601 form: write ${EXAMPLES}.`

  const part = (index: number): number => Number(match[index] ?? 0)
  const [year, month, day] = [part(1), part(2), part(3)]
  if (year < FIRST_YEAR || year > LAST_YEAR) {
    return `is outside the years ${String(FIRST_YEAR)} to ${String(LAST_YEAR)}: check the year.`
  }
  const midnight = new Date(Date.UTC(year, month - 1, day))
  if (midnight.getUTCMonth() !== month - 1)
    return 'is not a date in the calendar: check the month and the day.'
  if (match[4] === undefined) return { year, month, day }

  if (!match[8] && !match[9]) return 'has no offset: end it with Z for UTC, or with one such as +01:00.'
  const [hour, minute, second, offsetHour, offsetMinute] = [part(4), part(5), part(6), part(10), part(11)]
  if (Math.max(hour, offsetHour) > 23 || Math.max(minute, second, offsetMinute) > 59) {
    return 'is not a time on the clock: check the hours, minutes and seconds.'
  }
  const offset = (match[9] === '-' ? -1 : 1) * (offsetHour * 60 + offsetMinute)
  const milliseconds = Number((match[7] ?? '').slice(0, 3).padEnd(3, '0'))
  return midnight.getTime() + ((hour * 60 + minute - offset) * 60 + second) * 1000 + milliseconds
}

export const moment = z.string({ error: `must be text: ${EXAMPLES}.` }).transform((text, context): Moment => {
  const read = readMoment(text.trim())
  if (typeof read !== 'string') return read
  context.addIssue(`${quote(text)} ${read}`)
  return z.NEVER
})

/** An instant that comes back in a cursor. */
export const instant = z.int().min(BEGINNING.at).max(END_OF_TIME)

export function instantOf(given: Moment, timeZone: string): number {
  return typeof given === 'number' ? given : startOfDay(given, timeZone)
}

/** Reads an optional argument. */
export function parseInstant(text: Maybe<string>, field: string, timeZone: string): number | null {
  return text == null ? null : instantOf(parse(moment, text, field), timeZone)
}

export function isoTime(instant: number): string {
  return new Date(instant).toISOString()
}

const MOST_MINUTES_AHEAD = 5

/** A little ahead is allowed, since the caller's clock may be fast. */
export function refuseFuture(given: number | null, field: string, now: number): void {
  if (given === null || given <= now + MOST_MINUTES_AHEAD * 60_000) return
  const ahead = `is more than ${String(MOST_MINUTES_AHEAD)} minutes ahead of the server's ${isoTime(now)}`
  throw badInput(field, `${ahead}: check the time and its offset, or leave it out.`)
}
