import type { Resolvers } from '../../generated/resolvers.js'
import { readBoard } from '../../leaderboard/board.js'
import { connection } from '../shared/connection.js'

export const leaderboard: Resolvers = {
  Query: {
    leaderboard: (_, request, { db, caller }) => readBoard(db, caller, request),
  },
  Leaderboard: connection,
}
