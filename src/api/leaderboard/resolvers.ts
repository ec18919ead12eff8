import type { Resolvers } from '../../generated/resolvers.js'
import { connection } from '../shared/connection.js'

export const leaderboard: Resolvers = {
  Query: {
    leaderboard: (_, request, { boards, caller }) => boards.read(caller, request),
  },
  Leaderboard: connection,
}
