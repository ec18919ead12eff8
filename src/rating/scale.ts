/** Rating points per unit of Glicko-2's internal scale. */
export const SCALE = 173.7178

/** Beyond this gap the expected score rounds to 0 or 1, and the variance becomes infinite. */
const WIDEST_GAP = 3000

/** What is known of a player's strength. A part that the rating system does not have is 0. */
export interface RatingValue {
  rating: number
  deviation: number
  volatility: number
}

export function valueOf({ rating, deviation, volatility }: RatingValue): RatingValue {
  return { rating, deviation, volatility }
}

export function clamp(value: number, limit: number): number {
  return Math.max(-limit, Math.min(limit, value))
}

export function boundedGap(gap: number): number {
  return clamp(gap, WIDEST_GAP)
}

/** Glickman's g: how far doubt about an opponent discounts a gap. */
export function discount(deviation: number): number {
  return 1 / Math.sqrt(1 + (3 * (deviation / SCALE) ** 2) / Math.PI ** 2)
}

/** Glickman's E: the score to expect when `gap` points ahead of an opponent with this deviation. */
export function expectedScore(gap: number, deviation: number): number {
  return 1 / (1 + Math.exp((-discount(deviation) * boundedGap(gap)) / SCALE))
}

/** The inverse of expectedScore. */
export function gapFor(score: number, deviation: number): number {
  return (SCALE * Math.log(score / (1 - score))) / discount(deviation)
}

export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length
}

export function rootMeanSquare(values: readonly number[]): number {
  return Math.sqrt(mean(values.map((value) => value ** 2)))
}

const Z_95 = 1.96

/** Where the true rating lies, 19 times in 20. */
export function intervalOf({ rating, deviation }: RatingValue): { low: number; high: number } {
  return { low: rating - Z_95 * deviation, high: rating + Z_95 * deviation }
}
