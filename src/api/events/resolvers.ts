import { findEvent } from '../../events/event.js'
import type { Resolvers } from '../../generated/resolvers.js'
import { finishEvent } from '../../ledger/finish-event.js'
import { createEvent, enterEvent, withdrawFromEvent } from '../../play/tournament/entries.js'
import { pairNextRound } from '../../play/tournament/next-round.js'
import { roundsOf } from '../../play/tournament/records.js'
import { standingsOf } from '../../play/tournament/standings.js'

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
    event: ({ eventKey }, _, { load }) => (eventKey === null ? null : load.event(eventKey)),
  },
  Event: {
    variant: ({ variantKey }, _, { load }) => load.variant(variantKey),
    rounds: async ({ key }, _, { load }) => roundsOf(await load.eventRecord(key)),
    standings: async ({ key }, _, { load }) => standingsOf(await load.eventRecord(key)),
  },
  Round: {
    byes: ({ byes }, _, { load }) => byes.map((userKey) => load.user(userKey)),
  },
  Standing: {
    users: ({ userKeys }, _, { load }) => userKeys.map((userKey) => load.user(userKey)),
  },
}
