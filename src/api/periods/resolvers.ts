import { present } from '../../collections.js'
import type { Resolvers } from '../../generated/resolvers.js'
import { projection } from '../../leaderboard/pending.js'
import { gameKeyAt, positionOf } from '../../rating/position.js'

export const periods: Resolvers = {
  Rating: {
    pending: (entry, _, { load }) => load.waiting(entry),
    projected: async (entry, _, { load }) => projection(entry, await load.waiting(entry)),
  },
  Participant: {
    pending: async ({ game, userKey }, _, { load }) => {
      const { key: variantKey, settings } = await load.variant(game.variantKey)
      if (settings.period === 'GAME') return false
      return (await load.pendingResult({ userKey, variantKey, ...positionOf(game) }))?.ratedAt === null
    },
  },
  PendingResult: {
    game: (result, _, { load }) => load.game(present(gameKeyAt(result))),
    opponent: ({ opponentRating, opponentDeviation, opponentVolatility }) => ({
      rating: opponentRating,
      deviation: opponentDeviation,
      volatility: opponentVolatility,
    }),
  },
}
