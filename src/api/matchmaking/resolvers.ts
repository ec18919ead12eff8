import { present } from '../../collections.js'
import type { Resolvers } from '../../generated/resolvers.js'
import { joinQueue, leaveQueue } from '../../play/queue/tickets.js'
import { balanceTeams, suggestOpponents } from '../../play/suggest.js'
import type { RatingUpdate } from '../../updates/read.js'

export const matchmaking: Resolvers = {
  Query: {
    suggestOpponents: (_, request, { db, caller, budget }) => suggestOpponents(db, caller, request, budget),
    balanceTeams: (_, request, { db, caller, budget }) => balanceTeams(db, caller, request, budget),
  },
  Mutation: {
    joinQueue: (_, request, { db, caller }) => joinQueue(db, caller, request),
    leaveQueue: (_, request, { db, caller }) => leaveQueue(db, caller, request),
  },
  Subscription: {
    matchFound: {
      subscribe: (_, request, { feed, caller, budget }) =>
        feed.subscribe(caller, budget.sender, request, 'matches'),
      resolve: ({ game }: RatingUpdate) => present(game),
    },
  },
  User: {
    ticket: ({ key }, { variant }, { load }) => load.ticket(key, variant),
  },
  Ticket: {
    game: ({ gameId }, _, { load }) => (gameId === null ? null : load.games.byId(gameId)),
  },
}
