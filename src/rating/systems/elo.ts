import { expectedScore } from '../scale.js'
import { WITHOUT_VOLATILITY, type PeriodSystem } from './system.js'

const NO_DEVIATION = 'it has no deviation'

export const elo: PeriodSystem = {
  hasDeviation: false,
  hasVolatility: false,
  unused: {
    ...WITHOUT_VOLATILITY,
    initialDeviation: NO_DEVIATION,
    initialVolatility: NO_DEVIATION,
    agingDays: `${NO_DEVIATION} to widen`,
    provisionalDeviation: `${NO_DEVIATION}, so only minGames makes a player provisional`,
  },

  ratePeriod({ rating }, results, { kFactor }) {
    const surprise = results.reduce(
      (sum, { opponentRating, score, weight }) =>
        sum + weight * (score - expectedScore(rating - opponentRating, 0)),
      0,
    )
    return { rating: rating + kFactor * surprise, deviation: 0, volatility: 0 }
  },
}
