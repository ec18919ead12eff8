import { GraphQLScalarType } from 'graphql'
import { isoTime } from '../../input/time.js'
import type { Resolvers } from '../../generated/resolvers.js'

// Input passes through unchecked. The features check it, so that an error can name its field, and so
// that one bad date in a batch rejects one result and not the whole call.
export const scalars: Resolvers = {
  DateTime: new GraphQLScalarType({ name: 'DateTime', serialize: (instant) => isoTime(instant as number) }),
  JSON: new GraphQLScalarType({ name: 'JSON' }),
}
