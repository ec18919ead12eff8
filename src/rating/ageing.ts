import { SCALE, type RatingValue } from './scale.js'
import type { Settings } from './settings.js'

export const DAY = 86_400_000

/** A rating, and when it was last put to the test. Times are milliseconds since 1970. */
export interface DatedValue extends RatingValue {
  lastPlayedAt: number | null
}

/** A system without a volatility ages at the pace of the initial one, and one without a deviation not at all. */
function variancePerMillisecond(
  { deviation, volatility }: RatingValue,
  { agingDays, initialVolatility }: Settings,
): number {
  if (agingDays === 0 || deviation === 0) return 0
  return (SCALE * (volatility || initialVolatility)) ** 2 / (agingDays * DAY)
}

/** The rating as it stands at a moment: idleness widens the deviation, and never costs points. */
export function age(value: DatedValue, moment: number, settings: Settings): RatingValue {
  const { rating, deviation, volatility, lastPlayedAt } = value
  const idle = lastPlayedAt === null ? 0 : Math.max(0, moment - lastPlayedAt)
  const added = variancePerMillisecond(value, settings) * idle
  if (added === 0) return { rating, deviation, volatility }

  const widened = Math.min(settings.initialDeviation, Math.sqrt(deviation ** 2 + added))
  return { rating, deviation: Math.max(deviation, widened), volatility }
}

/** When ageing brings the deviation up to a higher `target`. Infinity if it never does. */
export function agesToAt(value: DatedValue, target: number, settings: Settings): number {
  if (value.lastPlayedAt === null || target > settings.initialDeviation) return Infinity
  const missing = target ** 2 - value.deviation ** 2
  return value.lastPlayedAt + missing / variancePerMillisecond(value, settings)
}
