import type { Resolvers } from '../../generated/resolvers.js'
import { saveUser } from '../../users/save.js'
import { searchUsers } from '../../users/search.js'
import { displayName, findUser } from '../../users/user.js'
import { connection } from '../shared/connection.js'

export const users: Resolvers = {
  Query: {
    user: (_, { id }, { db }) => findUser(db, id, 'id'),
    users: (_, request, { db }) => searchUsers(db, request),
  },
  Mutation: {
    saveUser: (_, { input }, { db, caller }) => saveUser(db, caller, input),
  },
  User: {
    name: displayName,
    metadata: ({ key }, _, { caller, load }) => caller && load.userMetadata(key),
    ratings: ({ key }, _, { load }) => load.ratings.entries(key),
    rating: ({ key }, { variant, at }, { load }) => load.ratings.entry(key, variant, at),
  },
  UserConnection: connection,
}
