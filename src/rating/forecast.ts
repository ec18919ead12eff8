import { present } from './present.js'
import { strengthOf } from './results.js'
import { discount, expectedScore, mean, rootMeanSquare, SCALE, type RatingValue } from './scale.js'
import type { Settings } from './settings.js'

export interface Chances {
  expectedScore: number
  win: number
  draw: number
  loss: number
}

/** Each side as one value. The players are aged to the moment of the game. */
export function strengthsOf(
  sides: readonly { players: readonly RatingValue[] }[],
  advantage: number,
): RatingValue[] {
  return sides.map(({ players }, index) => strengthOf(players, index === 0 ? advantage : 0))
}

/** Unlike an update, a forecast allows for the doubt about both sides. */
export function expectedAgainst(own: RatingValue, other: RatingValue, { predictionScale }: Settings): number {
  return expectedScore(
    predictionScale * (own.rating - other.rating),
    Math.hypot(own.deviation, other.deviation),
  )
}

/** `drawRate` is the chance between equals. A draw is worth ½, so it can take no more than the weaker side has. */
function drawChance(expected: number, drawRate: number): number {
  return Math.min(4 * drawRate * expected * (1 - expected), 2 * Math.min(expected, 1 - expected))
}

/** The Plackett-Luce chances of finishing first, which for two sides are their expected scores. */
function chancesOfFirst(strengths: readonly RatingValue[], { predictionScale }: Settings): number[] {
  const doubt = Math.SQRT2 * rootMeanSquare(strengths.map((side) => side.deviation))
  const best = Math.max(...strengths.map((side) => side.rating))
  const weights = strengths.map(({ rating }) =>
    Math.exp((discount(doubt) * predictionScale * (rating - best)) / SCALE),
  )
  const total = weights.reduce((sum, weight) => sum + weight)
  return weights.map((weight) => weight / total)
}

export function forecast(strengths: readonly RatingValue[], drawRate: number, settings: Settings): Chances[] {
  const firsts = strengths.length > 2 ? chancesOfFirst(strengths, settings) : undefined
  return strengths.map((own, index) => {
    const others = strengths.filter((_, at) => at !== index)
    const expected = mean(others.map((other) => expectedAgainst(own, other, settings)))
    const draw = firsts ? 0 : drawChance(expected, drawRate)
    const win = firsts ? present(firsts[index]) : expected - draw / 2
    return { expectedScore: expected, win, draw, loss: Math.max(0, 1 - win - draw) }
  })
}

/** The draw rate at which these games' forecasts would have held as many draws as they did. */
export function fitDrawRate(expectedScores: readonly number[], draws: number): number {
  if (draws === 0) return 0
  let [low, high] = [0, 1]
  for (let step = 0; step < 30; step++) {
    const middle = (low + high) / 2
    const forecastDraws = expectedScores.reduce((sum, expected) => sum + drawChance(expected, middle), 0)
    ;[low, high] = forecastDraws < draws ? [middle, high] : [low, middle]
  }
  return low
}

/** The per cent of games that a player should win against someone of the initial rating. */
export function gxe(value: RatingValue, ladderDeviation: number, settings: Settings): number {
  return (
    100 *
    expectedAgainst(value, { ...value, rating: settings.initialRating, deviation: ladderDeviation }, settings)
  )
}
