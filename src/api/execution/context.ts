import type { GraphQLError } from 'graphql'
import type { Context } from '../../http/context.js'
import type { Pacer } from './pacer.js'

export interface CompletedList {
  path: readonly (string | number)[]
  entries: unknown[]
  errors: GraphQLError[]
}

/** Resolvers see only the Context. */
export interface OperationContext extends Context {
  pacer: Pacer
  longLists: CompletedList[]
}
