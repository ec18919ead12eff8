import type { Settings } from './settings.js'

/** How a side finished. In one game, every side has a score, or a place, or both. */
export interface Finish {
  score?: number | null
  place?: number | null
}

export type Verdict = 'win' | 'draw' | 'loss'

/** Higher is better. Places decide where they are given. */
export function merit({ score, place }: Finish): number {
  return place == null ? (score ?? 0) : -place
}

/** 1 for finishing ahead, ½ for finishing level, and 0 for finishing behind. */
export function resultOfLead(leadInMerit: number): number {
  return (Math.sign(leadInMerit) + 1) / 2
}

export function resultAgainst(own: Finish, other: Finish): number {
  return resultOfLead(merit(own) - merit(other))
}

/** One side's score against another, from 0 to 1. */
export function scoreAgainst(own: Finish, other: Finish, { outcome, marginSlope }: Settings): number {
  if (outcome === 'RESULT' || own.score == null || other.score == null) return resultAgainst(own, other)
  if (outcome === 'SCORE_MARGIN') return 1 / (1 + Math.exp(-marginSlope * (own.score - other.score)))

  const total = own.score + other.score
  return total === 0 ? 0.5 : own.score / total
}

export function verdictFor(own: Finish, others: readonly Finish[]): Verdict {
  const lead = merit(own) - Math.max(...others.map(merit))
  if (lead === 0) return 'draw'
  return lead > 0 ? 'win' : 'loss'
}
