import type { Resolvers, UpdateReason } from '../../generated/resolvers.js'
import type { RatingUpdate } from '../../updates/read.js'
import type { Context } from '../../http/context.js'

export const updates: Resolvers = {
  Subscription: {
    ratingUpdated: {
      subscribe: (_, request, { feed, caller }) => feed.subscribe(caller, request),
      resolve: (update: RatingUpdate, _: unknown, { load }: Context) => {
        // One context serves the whole subscription, and what it loaded for the last update is stale.
        load.forget()
        return update
      },
    },
  },
  RatingUpdate: {
    // Matches are in the same feed, and never reach this subscription.
    reason: ({ reason }) => reason as UpdateReason,
  },
}
