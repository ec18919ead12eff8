import { findEvent } from '../../events/event.js'
import type { Resolvers } from '../../generated/resolvers.js'
import { finishEvent } from '../../ledger/finish-event.js'

export const events: Resolvers = {
  Query: {
    event: (_, { id }, { db, caller }) => findEvent(db, caller, id),
  },
  Mutation: {
    finishEvent: (_, { id }, { ledger, caller }) => finishEvent(ledger, caller, id),
  },
  Game: {
    event: ({ eventKey }, _, { load }) => (eventKey === null ? null : load.event(eventKey)),
  },
}
