// Columns that are headed as a game's date or time, though their values show them to be something else.
import { DAY } from '../../rating/ageing.js'
import { parseDate, parseTimeOfDay } from '../dates.js'
import { shareOf, type Profile } from './sheet.js'

const ENTRY_STAMP = /^(?:timestamp|createdat)$/

function daysIn({ values }: Profile, order: 'dmy' | 'mdy'): number[] {
  return values.map((text) => {
    const time = parseDate(text, order)
    return time ? Math.floor(('instant' in time ? time.instant : time.wallClock) / DAY) : NaN
  })
}

function stepsIn(numbers: readonly number[]): number[] {
  return numbers.slice(1).map((number, at) => number - (numbers[at] ?? NaN))
}

/** A form stamps each row when it is sent, and a scraper stamps them all alike. The games were played before that. */
export function isDayOfEntry(headed: Profile, other: Profile): boolean {
  const isStamp = ENTRY_STAMP.test(headed.key) && other.topics.has('date')
  if ((!isStamp && headed.distinct.size > 1) || other.filled.length < headed.filled.length * 0.9) return false
  return (['dmy', 'mdy'] as const).some((order) => {
    const [entered, played] = [daysIn(headed, order), daysIn(other, order)]
    const delays = entered.map((day, row) => day - (played[row] ?? NaN)).filter(Number.isFinite)
    const isBefore = shareOf(delays, (delay) => delay >= 0) >= 0.95 && delays.some((delay) => delay > 0)
    // Games are listed in order, which a player's own dates are not.
    const turns = stepsIn(played).filter(Boolean).map(Math.sign)
    const isInOrder = turns.length > 1 && new Set(turns).size === 1
    return delays.length >= other.filled.length * 0.9 && isBefore && (isStamp || isInOrder)
  })
}

/** Lengths of games are a few hours and odd minutes, and go up and down among the rows of one day. */
export function holdsDurations({ filled, values }: Profile, date: Profile): boolean {
  if (shareOf(filled, (text) => /^[0-5]:\d\d$/.test(text)) < 0.9) return false
  const steps = stepsIn(values.map((text) => parseTimeOfDay(text) ?? NaN)).filter(
    (step, row) => step && date.values[row] === date.values[row + 1],
  )
  const rising = shareOf(steps, (step) => step > 0)
  return shareOf(filled, (text) => /[05]$/.test(text)) < 0.5 && rising > 0.2 && rising < 0.8
}
