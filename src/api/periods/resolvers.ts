import { present } from '../../collections.js'
import { when } from '../../eventually.js'
import type { Resolvers } from '../../generated/resolvers.js'
import { positionOf } from '../../rating/position.js'
import { mapInChunks } from '../../work/pace.js'

export const periods: Resolvers = {
  Rating: {
    pending: async (entry, _, { load, budget }) => {
      const waiting = await load.ratings.waiting(entry)
      if (load.door.isOpen) return waiting
      // A result cannot be shown without its game.
      budget.countFields(waiting.length)
      await budget.proceed()
      const games = await mapInChunks(waiting, (result) => load.ratings.gameOf(result))
      return waiting.filter((_, index) => games[index])
    },
    projected: (entry, _, { load }) => load.ratings.projection(entry),
  },
  Participant: {
    pending: async ({ game, userKey }, _, { load }) => {
      const { key: variantKey, settings } = await load.variant(game.variantKey)
      if (settings.period === 'GAME') return false
      return (
        (await load.ratings.pendingResult({ userKey, variantKey, ...positionOf(game) }))?.ratedAt === null
      )
    },
  },
  PendingResult: {
    game: (result, _, { load }) => when(load.ratings.gameOf(result), present),
    opponent: ({ opponentRating, opponentDeviation, opponentVolatility }) => ({
      rating: opponentRating,
      deviation: opponentDeviation,
      volatility: opponentVolatility,
    }),
  },
}
