// What a rating system is given.
import type { Finish } from './outcome.js'
import type { RatingValue } from './scale.js'

/** What one game says about one player, put as a score against a single opponent. */
export interface Result {
  score: number
  weight: number
  opponentRating: number
  opponentDeviation: number
  opponentVolatility: number
}

export interface Lineup<Player extends RatingValue> extends Finish {
  /** Aged to the moment of the game. */
  players: readonly Player[]
}

export interface Terms {
  /** Rating points credited to the first side. */
  advantage: number
  weight: number
}
