import { findEvent } from '../../events/event.js'
import type { Resolvers } from '../../generated/resolvers.js'
import { finishEvent } from '../../ledger/finish-event.js'
import { createEvent, enterEvent, withdrawFromEvent } from '../../play/tournament/entries.js'
import { pairNextRound } from '../../play/tournament/next-round.js'

export const events: Resolvers = {
  Query: {
    event: (_, { id }, { db, caller }) => findEvent(db, caller, id),
  },
  Mutation: {
    createEvent: (_, { input }, { ledger, caller }) => createEvent(ledger, caller, input),
    enterEvent: (_, request, { ledger, caller }) => enterEvent(ledger, caller, request),
    withdrawFromEvent: (_, request, { ledger, caller }) => withdrawFromEvent(ledger, caller, request),
    pairNextRound: (_, { event }, { ledger, caller }) => pairNextRound(ledger, caller, event),
    finishEvent: (_, { id }, { ledger, caller }) => finishEvent(ledger, caller, id),
  },
  Game: {
    event: (game, _, { load }) => load.events.ofGame(game),
  },
  Event: {
    variant: ({ variantKey }, _, { load }) => load.variant(variantKey),
    rounds: (event, _, { load }) => load.events.rounds(event),
    standings: (event, _, { load }) => load.events.standings(event),
  },
  Round: {
    games: (round, _, { load }) => round.games ?? load.events.gamesOf(round),
    byes: ({ byes }, _, { load }) => load.users(byes),
  },
  Standing: {
    users: ({ userKeys }, _, { load }) => load.users(userKeys),
  },
}
