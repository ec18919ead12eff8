import glicko2Package from 'glicko2'
import type { Result } from '../lineup.js'
import { boundedGap, type RatingValue } from '../scale.js'
import type { Settings } from '../settings.js'
import { WITHOUT_K_FACTOR, type PeriodSystem } from './system.js'

/** Only gaps matter, so everyone is rated from here. The package would take a rating of 0 for "none". */
const ORIGIN = 10_000

/** Steps 3 to 8 of Glickman's "Example of the Glicko-2 system". */
function ratePeriod(own: RatingValue, results: readonly Result[], settings: Settings): RatingValue {
  // An instance remembers every player it made, so none is kept.
  const system = new glicko2Package.Glicko2({ tau: settings.tau, rating: ORIGIN })
  const player = system.makePlayer(ORIGIN, own.deviation, own.volatility)

  // The cap applies to the result of step 5, before step 6 uses it.
  const solveVolatility = player.volatility_algorithm
  player.volatility_algorithm = (variance, delta): number =>
    Math.min(settings.maxVolatility, solveVolatility.call(player, variance, delta))

  for (const { opponentRating, opponentDeviation, score, weight } of results) {
    const opponent = system.makePlayer(ORIGIN + boundedGap(opponentRating - own.rating), opponentDeviation)
    for (let times = 0; times < weight; times++) player.addResult(opponent, score)
  }
  player.update_rank()

  return {
    rating: own.rating + (player.getRating() - ORIGIN),
    deviation: player.getRd(),
    volatility: player.getVol(),
  }
}

export const glicko2: PeriodSystem = {
  hasDeviation: true,
  hasVolatility: true,
  unused: WITHOUT_K_FACTOR,
  ratePeriod,
}
