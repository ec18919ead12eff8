import type { DatedValue } from './ageing.js'
import type { Position } from './position.js'
import type { RatingValue } from './scale.js'
import type { Settings } from './settings.js'
import { isProvisional, rankedUntil } from './status.js'

export interface Counts {
  games: number
  wins: number
  draws: number
  losses: number
}

/** All that is known of one user in one variant, as of a position. */
export interface Standing extends Position, DatedValue, Counts {
  userKey: number
  variantKey: number
  rankedUntil: number | null
  /** The highest rating held while not provisional, and the position where it was first reached. */
  peak: number | null
  peakAt: number | null
  peakTurn: number | null
}

export interface Snapshot extends Standing {
  ratingBefore: number
  deviationBefore: number
  volatilityBefore: number
}

export interface Step {
  userKey: number
  variantKey: number
  position: Position
  before: RatingValue
  after: RatingValue
  lastPlayedAt: number | null
  counts: Counts
}

export const NO_GAMES: Counts = { games: 0, wins: 0, draws: 0, losses: 0 }

export function valueBefore(snapshot: Snapshot): RatingValue {
  const { ratingBefore, deviationBefore, volatilityBefore } = snapshot
  return { rating: ratingBefore, deviation: deviationBefore, volatility: volatilityBefore }
}

/** The standing that follows `previous` after a step, with its rank's expiry and its peak worked out. */
export function snapshotOf(step: Step, previous: Standing | undefined, settings: Settings): Snapshot {
  const { position, before, after, counts } = step
  // Spelled out, because this runs for every player of every game and spreading is slow.
  const snapshot: Snapshot = {
    userKey: step.userKey,
    variantKey: step.variantKey,
    at: position.at,
    turn: position.turn,
    rating: after.rating,
    deviation: after.deviation,
    volatility: after.volatility,
    lastPlayedAt: step.lastPlayedAt,
    rankedUntil: null,
    peak: previous?.peak ?? null,
    peakAt: previous?.peakAt ?? null,
    peakTurn: previous?.peakTurn ?? null,
    games: counts.games,
    wins: counts.wins,
    draws: counts.draws,
    losses: counts.losses,
    ratingBefore: before.rating,
    deviationBefore: before.deviation,
    volatilityBefore: before.volatility,
  }
  snapshot.rankedUntil = rankedUntil(snapshot, settings)
  if (after.rating > (snapshot.peak ?? -Infinity) && !isProvisional(snapshot, position.at, settings)) {
    snapshot.peak = after.rating
    snapshot.peakAt = position.at
    snapshot.peakTurn = position.turn
  }
  return snapshot
}
