// The server's rules as pure functions, for callers who keep ratings themselves.
import { badInput } from '../errors.js'
import { parse } from '../input/parse.js'
import { age, DAY } from '../rating/ageing.js'
import { expectedAgainst } from '../rating/forecast.js'
import { advantageIn, assessGame } from '../rating/results.js'
import type { RatingValue } from '../rating/scale.js'
import type { Settings } from '../rating/settings.js'
import { adopt, SYSTEMS } from '../rating/systems/index.js'
import { rateAfter, rateResults } from '../rating/update.js'
import { daysInput, gameInput, playerInput, resultsInput, sidesInput, withDefaults } from './input.js'

/** What is left out is a newcomer's, so `{}` is a newcomer. */
export type Player = Partial<RatingValue>

/** Give every side a score, or every side a place, or both. */
export interface GameSide {
  players: readonly Player[]
  /** The higher score wins. */
  score?: number
  /** 1 is best, and equal places tie. Places decide over scores. */
  place?: number
}

export interface GameOptions {
  /** True where the first side had no advantage. */
  neutral?: boolean
  /** Units of handicap given to the first side. */
  handicap?: number
  /** How many times the result counts, from 1 to 10. */
  weight?: number
  settings?: Partial<Settings>
}

export interface PeriodResult {
  opponent: Player
  /** From 0, a loss, to 1, a win. */
  score: number
  /** How many times the result counts, from 1 to 10. */
  weight?: number
}

/** Everyone's rating after one game, by side and player in the order given. */
export function rateGame(sides: readonly GameSide[], options: GameOptions = {}): RatingValue[][] {
  const game = parse(gameInput, options, 'options')
  const rules = withDefaults(game.settings)
  const lineups = parse(sidesInput, sides, 'sides').map((side) => ({
    ...side,
    players: side.players.map((player) => adopt(player, rules)),
  }))
  if (rules.outcome === 'SCORE_SHARE' && lineups.some(({ score = 0 }) => score < 0)) {
    throw badInput('sides', 'has a negative score, which SCORE_SHARE cannot share: give scores of 0 or more.')
  }

  const terms = { advantage: advantageIn(game, rules), weight: game.weight }
  const after = Array.from(assessGame(lineups, terms, rules), (assessment) =>
    rateAfter(assessment, [assessment.result], rules),
  )
  return lineups.map(({ players }) => after.splice(0, players.length))
}

/** One player's rating after a period whose results are rated together. No results change nothing. */
export function ratePeriod(
  player: Player,
  results: readonly PeriodResult[],
  settings?: Partial<Settings>,
): RatingValue {
  const rules = withDefaults(settings)
  if ('rateGame' in SYSTEMS[rules.system])
    throw badInput('settings.system', `${rules.system} has no periods: use rateGame.`)
  const own = adopt(parse(playerInput, player, 'player'), rules)
  const faced = parse(resultsInput, results, 'results').map(({ opponent, score, weight }) => {
    const { rating, deviation, volatility } = adopt(opponent, rules)
    return {
      score,
      weight,
      opponentRating: rating,
      opponentDeviation: deviation,
      opponentVolatility: volatility,
    }
  })
  return rateResults(own, faced, rules)
}

/** The rating after idle days, which widen the deviation and cost no points. */
export function ageRating(player: Player, days: number, settings?: Partial<Settings>): RatingValue {
  const rules = withDefaults(settings)
  const own = adopt(parse(playerInput, player, 'player'), rules)
  return age({ ...own, lastPlayedAt: 0 }, parse(daysInput, days, 'days') * DAY, rules)
}

/** The score from 0 to 1 that a player can expect on neutral ground, given the doubt about both ratings. */
export function expectedScore(player: Player, opponent: Player, settings?: Partial<Settings>): number {
  const rules = withDefaults(settings)
  const own = adopt(parse(playerInput, player, 'player'), rules)
  const other = adopt(parse(playerInput, opponent, 'opponent'), rules)
  return expectedAgainst(own, other, rules)
}
