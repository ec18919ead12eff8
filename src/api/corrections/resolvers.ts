import { forKeyHolders } from '../../access/caller.js'
import type { Resolvers } from '../../generated/resolvers.js'
import { amendGame } from '../../ledger/correct/amend.js'
import { restoreGame, voidGame, voidGamesOf } from '../../ledger/correct/void.js'
import { eraseUser } from '../../people/erase.js'
import { mergeUsers } from '../../people/merge.js'

export const corrections: Resolvers = {
  Mutation: {
    voidGame: (_, request, { ledger, caller }) => voidGame(ledger, caller, request),
    restoreGame: (_, request, { ledger, caller }) => restoreGame(ledger, caller, request),
    amendGame: (_, { input, reason }, { ledger, caller }) => amendGame(ledger, caller, input, reason),
    voidGamesOf: (_, request, { ledger, caller }) => voidGamesOf(ledger, caller, request),
    mergeUsers: (_, ids, { ledger, caller }) => mergeUsers(ledger, caller, ids),
    eraseUser: (_, { id }, { ledger, caller }) => eraseUser(ledger, caller, id).then(() => true),
  },
  Game: {
    revisions: (game, _, { load }) => load.games.revisions(game),
  },
  Revision: {
    reason: ({ reason }, _, { caller }) => forKeyHolders(caller, reason),
    by: ({ by }, _, { caller }) => forKeyHolders(caller, by),
    previous: (revision, _, { caller, load }) => caller && load.games.previous(revision),
  },
}
