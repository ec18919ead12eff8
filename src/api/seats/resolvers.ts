import { when } from '../../eventually.js'
import { whyUnrated } from '../../games/status.js'
import type { Resolvers } from '../../generated/resolvers.js'
import { abortGame, leaveSeat, openGame, takeSeat } from '../../ledger/seats.js'

export const seats: Resolvers = {
  Mutation: {
    openGame: (_, request, { ledger, caller }) => openGame(ledger, caller, request),
    takeSeat: (_, request, { ledger, caller }) => takeSeat(ledger, caller, request),
    leaveSeat: (_, request, { ledger, caller }) => leaveSeat(ledger, caller, request),
    abortGame: (_, { id }, { ledger, caller }) => abortGame(ledger, caller, id),
  },
  Game: {
    unratedReason: (game, _, { load }) =>
      game.rated ? null : when(load.games.sides(game), (sides) => whyUnrated({ ...game, sides })),
  },
}
