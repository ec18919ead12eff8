import { rate, type Rating } from 'openskill'
import { present } from '../present.js'
import { merit } from '../outcome.js'
import { WITHOUT_K_FACTOR, WITHOUT_VOLATILITY, type GameSystem } from './system.js'

const ONLY_ORDER = 'it uses only the order of the sides'
const GAME_BY_GAME = 'it rates game by game'

/** In betas. The package takes e to the power of a team's strength, which a wider gap would round to 0. */
const WIDEST_GAP = 300

/** The Plackett-Luce model of the openskill package, with its constants scaled from a sigma of 25/3 to ours. */
export const wengLin: GameSystem = {
  hasDeviation: true,
  hasVolatility: false,
  unused: {
    ...WITHOUT_VOLATILITY,
    ...WITHOUT_K_FACTOR,
    period: GAME_BY_GAME,
    gamesPerPeriod: GAME_BY_GAME,
    outcome: ONLY_ORDER,
    marginSlope: ONLY_ORDER,
    teamMethod: 'it has its own way of rating teams',
  },

  *rateGame(lineups, { advantage, weight }, { initialDeviation }) {
    const options = { beta: initialDeviation / 2, tau: initialDeviation / 100, score: lineups.map(merit) }
    const strengths = lineups.map(({ players }, side) =>
      players.reduce((sum, { rating }) => sum + rating + (side === 0 ? advantage : 0), 0),
    )
    const strongest = Math.max(...strengths)

    // Only the gaps between teams matter, so each enters as its gap to the strongest, shared among its players.
    const before = lineups.map(({ players }, side) => {
      const gap = Math.max(present(strengths[side]) - strongest, -WIDEST_GAP * options.beta)
      return players.map(({ deviation }): Rating => ({ mu: gap / players.length, sigma: deviation }))
    })
    let after = before
    for (let times = 0; times < weight; times++) {
      yield
      after = rate(after, options)
    }
    yield

    const [entered, left] = [before.flat(), after.flat()]
    return lineups
      .flatMap(({ players }) => players)
      .map(({ rating }, index) => {
        const { mu, sigma } = present(left[index])
        return { rating: rating + (mu - present(entered[index]).mu), deviation: sigma, volatility: 0 }
      })
  },
}
