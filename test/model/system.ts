// All that depends on the rating system.
import glicko2 from 'glicko2'
import type { Settings } from './ledger.js'

export interface Value {
  rating: number
  deviation: number
  volatility: number
}

export interface Outcome {
  score: number
  weight: number
  opponentRating: number
  opponentDeviation: number
}

const K = 173.7178
const MAX_GAP = 3000
const within = (limit: number, value: number) => Math.max(-limit, Math.min(limit, value))
const g = (deviation: number) => 1 / Math.sqrt(1 + (3 * (deviation / K) ** 2) / Math.PI ** 2)

export const expectedScore = (gap: number, deviation: number) =>
  1 / (1 + Math.exp((-g(deviation) * within(MAX_GAP, gap)) / K))

export const gapFor = (expected: number, deviation: number) =>
  (K * Math.log(expected / (1 - expected))) / g(deviation)

export function agedDeviation({ deviation, volatility }: Value, idleDays: number, settings: Settings) {
  if (settings.agingDays === 0) return deviation
  const widened = Math.sqrt(deviation ** 2 + ((K * volatility) ** 2 * idleDays) / settings.agingDays)
  return Math.max(deviation, Math.min(settings.initialDeviation, widened))
}

export function update(before: Value, outcomes: Outcome[], settings: Settings): Value {
  const system = new glicko2.Glicko2({ tau: settings.tau, rating: 1500 })
  const player = system.makePlayer(before.rating, before.deviation, before.volatility)
  const solveVolatility = player.volatility_algorithm.bind(player)
  player.volatility_algorithm = (variance: number, delta: number) =>
    Math.min(settings.maxVolatility, solveVolatility(variance, delta))

  for (const { score, weight, opponentRating, opponentDeviation } of outcomes) {
    const rating = before.rating + within(MAX_GAP, opponentRating - before.rating)
    const opponent = system.makePlayer(rating, opponentDeviation)
    for (let given = 0; given < weight; given++) player.addResult(opponent, score)
  }
  player.update_rank()

  const change = within(settings.maxChange || Infinity, player.getRating() - before.rating)
  return {
    rating: Math.max(settings.ratingFloor ?? -Infinity, before.rating + change),
    deviation: Math.min(settings.initialDeviation, player.getRd()),
    volatility: player.getVol(),
  }
}
