import { discount, expectedScore, SCALE } from '../scale.js'
import { WITHOUT_K_FACTOR, WITHOUT_VOLATILITY, type PeriodSystem } from './system.js'

/** Step 2 of Glickman's "The Glicko system". Its step 1 is ageing. */
export const glicko: PeriodSystem = {
  hasDeviation: true,
  hasVolatility: false,
  unused: { ...WITHOUT_VOLATILITY, ...WITHOUT_K_FACTOR },

  ratePeriod(own, results) {
    let information = 0
    let surprise = 0
    for (const { opponentRating, opponentDeviation, score, weight } of results) {
      const g = discount(opponentDeviation)
      const expected = expectedScore(own.rating - opponentRating, opponentDeviation)
      information += weight * g ** 2 * expected * (1 - expected)
      surprise += weight * g * (score - expected)
    }
    const variance = 1 / ((SCALE / own.deviation) ** 2 + information)
    return {
      rating: own.rating + SCALE * variance * surprise,
      deviation: SCALE * Math.sqrt(variance),
      volatility: 0,
    }
  },
}
