import { createKey, listKeys, revokeKey } from '../../access/keys.js'
import type { Resolvers } from '../../generated/resolvers.js'

export const access: Resolvers = {
  Query: {
    apiKeys: (_, __, { db, caller }) => listKeys(db, caller),
  },
  Mutation: {
    createApiKey: (_, input, { db, caller }) => createKey(db, caller, input),
    revokeApiKey: async (_, { id }, { db, keys, caller }) => {
      const revoked = await revokeKey(db, caller, id)
      keys.shutOut(revoked.id)
      return revoked
    },
  },
}
