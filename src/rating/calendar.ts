import { DateTime } from 'luxon'
import type { Settings } from './settings.js'

const UNITS: Partial<Record<Settings['period'], 'day' | 'week' | 'month'>> = {
  DAY: 'day',
  WEEK: 'week',
  MONTH: 'month',
}

/** The instant at which clocks in a zone show a time. `wallClock` is that time as if it were in UTC. */
export function instantOfWallClock(wallClock: number, zone: string): number {
  if (zone === 'UTC') return wallClock
  const local = DateTime.fromMillis(wallClock, { zone: 'utc' }).setZone(zone, { keepLocalTime: true })
  // Where the clocks go back, a time comes twice, and the first is meant.
  return Math.min(...local.getPossibleOffsets().map((candidate) => candidate.toMillis()))
}

export function startOfDay(
  { year, month, day }: { year: number; month: number; day: number },
  zone: string,
): number {
  return instantOfWallClock(Date.UTC(year, month - 1, day), zone)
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
