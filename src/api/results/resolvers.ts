import { present } from '../../collections.js'
import type { Resolvers } from '../../generated/resolvers.js'
import { mapWithPauses } from '../../work/pace.js'

export const results: Resolvers = {
  Mutation: {
    reportResult: async (_, { input }, { reporter, caller, load, onBegun }) => {
      const { game, status, known } = await reporter.reportResult(caller, input, onBegun)
      load.remember(known)
      return { game, duplicate: status === 'DUPLICATE' }
    },
    reportResults: async (_, { inputs }, { reporter, caller, load, onBegun }) => {
      const receipts = await reporter.reportResults(caller, inputs, onBegun)
      return mapWithPauses(receipts, (receipt, index) => {
        const { id } = present(inputs[index])
        if (receipt.status === 'REJECTED') {
          // Copied, because GraphQL throws any Error that a resolver returns.
          const { code, message } = receipt.error
          return { id, status: receipt.status, error: { code, message } }
        }
        load.remember(receipt.known)
        return { id, status: receipt.status, game: receipt.game }
      })
    },
  },
}
