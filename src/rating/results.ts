import type { Lineup, Result, Terms } from './lineup.js'
import { scoreAgainst, verdictFor, type Verdict } from './outcome.js'
import { expectedScore, gapFor, mean, rootMeanSquare, type RatingValue } from './scale.js'
import type { Settings } from './settings.js'
import { toTheEnd, type Steps } from './steps.js'
import { SYSTEMS } from './systems/index.js'

export interface Assessment<Player> {
  player: Player
  result: Result
  verdict: Verdict
  /** The player's new value, from a system that rates whole games. */
  proposed: RatingValue | undefined
}

export function advantageIn(game: { neutral: boolean; handicap: number }, settings: Settings): number {
  return (game.neutral ? 0 : settings.firstSideAdvantage) + game.handicap * settings.pointsPerHandicap
}

export function strengthOf(players: readonly RatingValue[], advantage: number): RatingValue {
  return {
    rating: mean(players.map((player) => player.rating)) + advantage,
    deviation: rootMeanSquare(players.map((player) => player.deviation)),
    volatility: mean(players.map((player) => player.volatility)),
  }
}

/** The lead over one opponent that promises the same score as this whole field does. */
function gapOver(field: readonly RatingValue[], strength: number, fieldDeviation: number): number {
  const [only] = field
  if (only && field.length === 1) return strength - only.rating

  const expected = mean(field.map((other) => expectedScore(strength - other.rating, other.deviation)))
  return gapFor(expected, fieldDeviation)
}

/** Everyone's new value, if the system rates whole games. */
export function* propose(
  lineups: readonly Lineup<RatingValue>[],
  terms: Terms,
  settings: Settings,
): Steps<RatingValue[]> {
  const system = SYSTEMS[settings.system]
  return 'rateGame' in system ? yield* system.rateGame(lineups, terms, settings) : []
}

/** Gives each participant one result, however many sides and team-mates there were, as they are asked for. */
export function* assessGame<Player extends RatingValue>(
  lineups: readonly Lineup<Player>[],
  { advantage, weight }: Terms,
  settings: Settings,
  proposals = toTheEnd(propose(lineups, { advantage, weight }, settings)),
): Generator<Assessment<Player>> {
  const sides = lineups.map((lineup, index) => {
    const bonus = index === 0 ? advantage : 0
    return { lineup, bonus, strength: strengthOf(lineup.players, bonus) }
  })

  let seat = 0
  for (const side of sides) {
    const others = sides.filter((other) => other !== side)
    const finishes = others.map((other) => other.lineup)
    const field = others.map((other) => other.strength)
    const score = mean(finishes.map((other) => scoreAgainst(side.lineup, other, settings)))
    const verdict = verdictFor(side.lineup, finishes)
    const { deviation: opponentDeviation, volatility: opponentVolatility } = strengthOf(field, 0)
    const teamGap =
      settings.teamMethod === 'TEAM_AVERAGE' ? gapOver(field, side.strength.rating, opponentDeviation) : null

    for (const player of side.lineup.players) {
      const gap = teamGap ?? gapOver(field, player.rating + side.bonus, opponentDeviation)
      yield {
        player,
        verdict,
        proposed: proposals[seat++],
        result: { score, weight, opponentRating: player.rating - gap, opponentDeviation, opponentVolatility },
      }
    }
  }
}
