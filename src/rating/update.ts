import { glicko2Update } from './glicko2.js'
import type { Result } from './results.js'
import { clamp, valueOf, type RatingValue } from './scale.js'
import type { Settings } from './settings.js'

/** Rates one period's results together, within the variant's limits. No results change nothing. */
export function rateResults(own: RatingValue, results: readonly Result[], settings: Settings): RatingValue {
  if (results.length === 0) return valueOf(own)

  const { rating, deviation, volatility } = glicko2Update(own, results, settings)
  // The package never checks, and a stored NaN would spread to every later opponent.
  if (!Number.isFinite(rating + deviation + volatility)) {
    throw new RangeError(`Rating ${JSON.stringify(valueOf(own))} gave no finite result`)
  }

  const held = own.rating + clamp(rating - own.rating, settings.maxChange || Infinity)
  return {
    rating: Math.max(held, settings.ratingFloor ?? -Infinity),
    deviation: Math.min(deviation, settings.initialDeviation),
    volatility,
  }
}
