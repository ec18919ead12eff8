import type { Lineup, Result, Terms } from '../lineup.js'
import type { RatingValue } from '../scale.js'
import type { Settings } from '../settings.js'
import type { Steps } from '../steps.js'

interface Traits {
  /** What a system does not have is stored as 0, and shown as null. */
  hasDeviation: boolean
  hasVolatility: boolean
  /** The settings that it has no use for, each with the reason. */
  unused: Partial<Record<keyof Settings, string>>
}

/** Rates one player from their own results, so they can wait for a period to close. */
export interface PeriodSystem extends Traits {
  ratePeriod(own: RatingValue, results: readonly Result[], settings: Settings): RatingValue
}

/** Rates everyone in a game at once, in the order of the lineups. */
export interface GameSystem extends Traits {
  rateGame(lineups: readonly Lineup<RatingValue>[], terms: Terms, settings: Settings): Steps<RatingValue[]>
}

/** Ageing, limits, history, corrections and the leaderboard are the same for all, and live elsewhere. */
export type RatingSystem = PeriodSystem | GameSystem

const FIXED = 'its volatility never changes'
export const WITHOUT_VOLATILITY = { tau: FIXED, maxVolatility: FIXED }
export const WITHOUT_K_FACTOR = { kFactor: "a player's deviation decides how far their rating moves" }
