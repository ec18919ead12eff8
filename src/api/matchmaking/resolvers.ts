import { present } from '../../collections.js'
import type { Resolvers } from '../../generated/resolvers.js'
import { joinQueue, leaveQueue } from '../../play/queue/tickets.js'
import { balanceTeams, suggestOpponents } from '../../play/suggest.js'
import type { RatingUpdate } from '../../updates/read.js'

export const matchmaking: Resolvers = {
  Query: {
    suggestOpponents: (_, request, { db, caller }) => suggestOpponents(db, caller, request),
    balanceTeams: (_, request, { db, caller }) => balanceTeams(db, caller, request),
  },
  Mutation: {
    joinQueue: (_, request, { db, caller }) => joinQueue(db, caller, request),
    leaveQueue: (_, request, { db, caller }) => leaveQueue(db, caller, request),
  },
  Subscription: {
    matchFound: {
      subscribe: (_, request, { feed, caller }) => feed.subscribe(caller, request, 'matches'),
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
