import type { Resolvers, UpdateReason } from '../../generated/resolvers.js'
import type { RatingUpdate } from '../../updates/read.js'

export const updates: Resolvers = {
  Subscription: {
    ratingUpdated: {
      subscribe: (_, request, { feed, caller, budget }) => feed.subscribe(caller, budget.sender, request),
      resolve: (update: RatingUpdate) => update,
    },
  },
  RatingUpdate: {
    // Matches are in the same feed, and never reach this subscription.
    reason: ({ reason }) => reason as UpdateReason,
  },
}
