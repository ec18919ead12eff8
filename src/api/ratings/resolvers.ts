import { forKeyHolders } from '../../access/caller.js'
import type { Resolvers } from '../../generated/resolvers.js'
import { agedValue, statusOf } from '../../leaderboard/entries.js'
import { removeStartingRating, setStartingRating } from '../../ledger/starting-ratings.js'
import { BEGINNING, gameKeyAt } from '../../rating/position.js'
import { intervalOf } from '../../rating/scale.js'
import { shown } from '../../rating/systems/index.js'
import { connection } from '../shared/connection.js'

const uncertainty = {
  deviation: ({ deviation }: { deviation?: number | null }): number | null => shown(deviation),
  volatility: ({ volatility }: { volatility?: number | null }): number | null => shown(volatility),
}

export const ratings: Resolvers = {
  Mutation: {
    setStartingRating: (_, { input }, { ledger, caller }) => setStartingRating(ledger, caller, input),
    removeStartingRating: (_, ids, { ledger, caller }) => removeStartingRating(ledger, caller, ids),
  },
  Rating: {
    user: ({ user, standing }, _, { load }) => user ?? load.user(standing.userKey),
    rating: ({ standing }) => standing.rating,
    deviation: (entry) => shown(agedValue(entry).deviation),
    volatility: ({ standing }) => shown(standing.volatility),
    interval: (entry) => (entry.standing.deviation === 0 ? null : intervalOf(agedValue(entry))),
    status: statusOf,
    rank: (entry, _, { load }) =>
      entry.rank ?? (statusOf(entry) === 'RANKED' ? load.ratings.rank(entry) : null),
    games: ({ standing }) => standing.games,
    wins: ({ standing }) => standing.wins,
    draws: ({ standing }) => standing.draws,
    losses: ({ standing }) => standing.losses,
    lastPlayedAt: ({ standing }) => standing.lastPlayedAt,
    peak: ({ standing: { userKey, variantKey, peakAt: at, peakTurn: turn } }, _, { load }) =>
      at === null || turn === null ? null : load.ratings.snapshot({ userKey, variantKey, at, turn }),
    startingRating: ({ standing }, _, { load }) => load.ratings.startingRating(standing),
    history: (entry, request, { load }) => load.ratings.history(entry, request),
  },
  StartingRating: {
    setBy: ({ setBy }, _, { caller }) => forKeyHolders(caller, setBy ?? null),
  },
  RatingValue: uncertainty,
  RatingSnapshot: {
    ...uncertainty,
    at: async (snapshot, _, { load }) => {
      if (snapshot.at !== BEGINNING.at) return snapshot.at
      // A starting rating precedes all games, and has no time of its own.
      return snapshot.lastPlayedAt ?? (await load.ratings.startingRating(snapshot))?.setAt ?? snapshot.at
    },
    change: ({ rating, ratingBefore }) => rating - ratingBefore,
    game: (snapshot, _, { load }) => {
      const gameKey = gameKeyAt(snapshot)
      return gameKey === null ? null : load.games.byKey(gameKey)
    },
  },
  RatingSnapshotConnection: connection,
}
