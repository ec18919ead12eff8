import { groupBy } from '../collections.js'
import { expectedScore } from '../rating/scale.js'
import type { Pairing } from './forecasts.js'

const CALIBRATION_BINS = 10

/** Lower is better for the first two. A coin has a log loss of 0.693. */
export interface Scores {
  logLoss: number
  brier: number
  /** The share of decided games that the favourite won. Null if there were only draws. */
  accuracy: number | null
}

export interface CalibrationRow {
  from: number
  to: number
  games: number
  forecast: number
  actual: number
}

function meanOver(pairings: readonly Pairing[], valueOf: (pairing: Pairing) => number): number {
  let [sum, weight] = [0, 0]
  for (const pairing of pairings) {
    sum += pairing.weight * valueOf(pairing)
    weight += pairing.weight
  }
  return sum / weight
}

function expectedOf({ gap, doubt }: Pairing, scale: number): number {
  return expectedScore(scale * gap, doubt)
}

export function logLoss(pairings: readonly Pairing[], scale: number): number {
  return meanOver(pairings, (pairing) => {
    const expected = expectedOf(pairing, scale)
    return -(pairing.outcome * Math.log(expected) + (1 - pairing.outcome) * Math.log(1 - expected))
  })
}

export function score(pairings: readonly Pairing[], scale: number): Scores {
  const decided = pairings.filter(({ outcome }) => outcome !== 0.5)
  return {
    logLoss: logLoss(pairings, scale),
    brier: meanOver(pairings, (pairing) => (expectedOf(pairing, scale) - pairing.outcome) ** 2),
    // With no favourite, a game counts as half right.
    accuracy:
      decided.length === 0
        ? null
        : meanOver(decided, ({ gap, outcome }) => (Math.sign(gap * (outcome - 0.5)) + 1) / 2),
  }
}

/** Groups games by the first side's expected score, and says what it really scored. */
export function calibrate(pairings: readonly Pairing[], scale: number): CalibrationRow[] {
  const bins = groupBy(pairings, (pairing) => Math.floor(expectedOf(pairing, scale) * CALIBRATION_BINS))
  return [...bins]
    .sort(([a], [b]) => a - b)
    .map(([bin, own]) => ({
      from: bin / CALIBRATION_BINS,
      to: (bin + 1) / CALIBRATION_BINS,
      games: Math.round(own.reduce((sum, { weight }) => sum + weight, 0)),
      forecast: meanOver(own, (pairing) => expectedOf(pairing, scale)),
      actual: meanOver(own, ({ outcome }) => outcome),
    }))
}

/** The predictionScale with the least log loss. It changes no rating, so it needs no replay: this is Newton's method. */
export function bestScale(pairings: readonly Pairing[], [least, most]: readonly [number, number]): number {
  const logits = pairings.map((pairing) => Math.log(1 / (1 / expectedOf(pairing, 1) - 1)))
  let scale = least
  for (let step = 0; step < 6; step++) {
    let [slope, curve] = [0, Number.MIN_VALUE]
    pairings.forEach(({ outcome, weight }, index) => {
      const logit = logits[index] ?? 0
      const expected = 1 / (1 + Math.exp(-scale * logit))
      slope += weight * (expected - outcome) * logit
      curve += weight * expected * (1 - expected) * logit ** 2
    })
    scale = Math.max(least, Math.min(most, scale - slope / curve))
  }
  return scale
}
