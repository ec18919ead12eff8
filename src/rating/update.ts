import type { Result } from './lineup.js'
import type { Assessment } from './results.js'
import { clamp, valueOf, type RatingValue } from './scale.js'
import type { Settings } from './settings.js'
import { SYSTEMS } from './systems/index.js'

function withinLimits(
  own: RatingValue,
  { rating, deviation, volatility }: RatingValue,
  settings: Settings,
): RatingValue {
  // The packages never check, and a stored NaN would spread to every later opponent.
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

/** Rates one period's results together, within the variant's limits. No results change nothing. */
export function rateResults(own: RatingValue, results: readonly Result[], settings: Settings): RatingValue {
  if (results.length === 0) return valueOf(own)
  const system = SYSTEMS[settings.system]
  if (!('ratePeriod' in system))
    throw new RangeError(`${settings.system} rates whole games, and has no periods`)
  return withinLimits(own, system.ratePeriod(own, results, settings), settings)
}

/** A player's rating after a game. `results` are those that are rated with it. */
export function rateAfter(
  { player, proposed }: Assessment<RatingValue>,
  results: readonly Result[],
  settings: Settings,
): RatingValue {
  return proposed ? withinLimits(player, proposed, settings) : rateResults(player, results, settings)
}
