// The GraphQL API: a folder of SDL and thin resolvers for each feature, and the means to run an operation and to carry it.
// It may use http and the features, and never the pages.
import { makeExecutableSchema } from '@graphql-tools/schema'
import type { GraphQLSchema } from 'graphql'
import { access } from './access/resolvers.js'
import { corrections } from './corrections/resolvers.js'
import { events } from './events/resolvers.js'
import { guardFields } from './execution/guards.js'
import { forecasts } from './forecasts/resolvers.js'
import { games } from './games/resolvers.js'
import { leaderboard } from './leaderboard/resolvers.js'
import { matchmaking } from './matchmaking/resolvers.js'
import { periods } from './periods/resolvers.js'
import { ratings } from './ratings/resolvers.js'
import { results } from './results/resolvers.js'
import { seats } from './seats/resolvers.js'
import { scalars } from './shared/scalars.js'
import { typeDefs } from './type-defs.js'
import { updates } from './updates/resolvers.js'
import { users } from './users/resolvers.js'
import { variants } from './variants/resolvers.js'

const unguarded = makeExecutableSchema({
  typeDefs,
  resolvers: [
    scalars,
    access,
    variants,
    users,
    games,
    results,
    ratings,
    leaderboard,
    updates,
    corrections,
    periods,
    events,
    forecasts,
    seats,
    matchmaking,
  ],
})

export const schema: GraphQLSchema = guardFields(unguarded)
