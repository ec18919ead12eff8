import { DateTime } from 'luxon'
import type { Settings } from './settings.js'

const UNITS: Partial<Record<Settings['period'], 'day' | 'week' | 'month'>> = {
  DAY: 'day',
  WEEK: 'week',
  MONTH: 'month',
}

/** The first instant of a date in a zone. Where the clocks go back over midnight, that is the first of two. */
export function startOfDay(date: { year: number; month: number; day: number }, zone: string): number {
  const { year, month, day } = date
  const midnight = DateTime.fromObject({ year, month, day }, { zone })
  return Math.min(...midnight.getPossibleOffsets().map((candidate) => candidate.toMillis()))
}

// Time zone arithmetic costs far more than rating, and games come in runs within one period.
const latestAnswers = new WeakMap<Settings, { from: number; end: number }>()

/** When the calendar period that holds `moment` ends. Null if the variant's periods are of another kind. */
export function periodEnd(moment: number, settings: Settings): number | null {
  const unit = UNITS[settings.period]
  if (!unit) return null

  const known = latestAnswers.get(settings)
  if (known && known.from <= moment && moment < known.end) return known.end

  // Dates are counted without the zone, where no day is short or long.
  const wallClock = DateTime.fromMillis(moment, { zone: settings.timeZone })
  let next = wallClock.setZone('utc', { keepLocalTime: true }).startOf(unit)
  let end: number
  do {
    next = next.plus({ [unit]: 1 })
    end = startOfDay(next, settings.timeZone)
  } while (end <= moment)

  latestAnswers.set(settings, { from: moment, end })
  return end
}
