import { readFileSync } from 'node:fs'
import { makeExecutableSchema } from '@graphql-tools/schema'
import { defaultFieldResolver, type GraphQLSchema } from 'graphql'
import { access } from './access/resolvers.js'
import type { Context } from '../http/context.js'
import { corrections } from './corrections/resolvers.js'
import { events } from './events/resolvers.js'
import { forecasts } from './forecasts/resolvers.js'
import { games } from './games/resolvers.js'
import { leaderboard } from './leaderboard/resolvers.js'
import { matchmaking } from './matchmaking/resolvers.js'
import { periods } from './periods/resolvers.js'
import { ratings } from './ratings/resolvers.js'
import { results } from './results/resolvers.js'
import { seats } from './seats/resolvers.js'
import { scalars } from './shared/scalars.js'
import { updates } from './updates/resolvers.js'
import { users } from './users/resolvers.js'
import { variants } from './variants/resolvers.js'

export const schema: GraphQLSchema = makeExecutableSchema({
  // `npm run generate` joins the features' .graphql files into this one.
  typeDefs: readFileSync(new URL('../../schema.graphql', import.meta.url), 'utf8'),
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

// One operation may hold several mutations, and each must see what the ones before it did.
for (const field of Object.values(schema.getMutationType()?.getFields() ?? {})) {
  const { resolve = defaultFieldResolver } = field
  field.resolve = (parent, args, context: Context, info): unknown => {
    context.load.forget()
    return resolve(parent, args, context, info)
  }
}
