// How one game becomes one result for each of its players.
import type { Game, Settings, Side } from './ledger.js'
import { expectedScore, gapFor, type Outcome, type Value } from './system.js'

const mean = (values: number[]) => values.reduce((sum, value) => sum + value) / values.length
const rootMeanSquare = (values: number[]) => Math.sqrt(mean(values.map((value) => value ** 2)))

/** 1 if `own` finished ahead, 0 if level, -1 if behind. */
const lead = (own: Side, other: Side) =>
  Math.sign(own.place === undefined ? own.score! - other.score! : other.place! - own.place)

function scoreAgainst(own: Side, other: Side, { outcome, marginSlope }: Settings) {
  if (outcome === 'RESULT' || own.score === undefined || other.score === undefined)
    return (lead(own, other) + 1) / 2
  if (outcome === 'SCORE_MARGIN') return 1 / (1 + Math.exp(-marginSlope * (own.score - other.score)))
  return own.score + other.score === 0 ? 0.5 : own.score / (own.score + other.score)
}

export function verdictOf(game: Game, user: string) {
  const own = game.sides.find((side) => side.users.includes(user))!
  const worst = Math.min(...game.sides.filter((side) => side !== own).map((side) => lead(own, side)))
  return worst > 0 ? 'wins' : worst === 0 ? 'draws' : 'losses'
}

/** `home` holds the settings of the game's own variant, `settings` those of the one being rated. */
export function outcomeOf(
  game: Game,
  user: string,
  before: Map<string, Value>,
  settings: Settings,
  home: Settings,
): Outcome {
  const advantage = (game.neutral ? 0 : home.firstSideAdvantage) + game.handicap * home.pointsPerHandicap
  const sides = game.sides.map((side, index) => {
    const members = side.users.map((member) => before.get(member)!)
    const credit = index === 0 ? advantage : 0
    const strength = mean(members.map((member) => member.rating)) + credit
    return { ...side, credit, strength, deviation: rootMeanSquare(members.map((member) => member.deviation)) }
  })
  const own = sides.find((side) => side.users.includes(user))!
  const others = sides.filter((side) => side !== own)

  const { rating } = before.get(user)!
  const strength = settings.teamMethod === 'TEAM_AVERAGE' ? own.strength : rating + own.credit
  const deviation = rootMeanSquare(others.map((other) => other.deviation))
  const expected = mean(others.map((other) => expectedScore(strength - other.strength, other.deviation)))
  const gap = others.length === 1 ? strength - others[0].strength : gapFor(expected, deviation)
  return {
    score: mean(others.map((other) => scoreAgainst(own, other, settings))),
    weight: game.weight,
    opponentRating: rating - gap,
    opponentDeviation: deviation,
  }
}
