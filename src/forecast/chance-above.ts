import erf from '@stdlib/math-base-special-erf'
import type { RatingValue } from '../rating/scale.js'

/** The chance that the true rating is above a threshold. Null in a system with no deviation. */
export function chanceAbove({ rating, deviation }: RatingValue, threshold: number): number | null {
  return deviation === 0 ? null : (1 + erf((rating - threshold) / (deviation * Math.SQRT2))) / 2
}
