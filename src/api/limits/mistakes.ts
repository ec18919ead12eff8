import type { GraphQLError } from 'graphql'

export const MOST_MISTAKES = 20

/** All that GraphQL objects to in a query or in its variables, as one error. Nothing has run. */
export class Mistakes extends Error {
  constructor(readonly errors: readonly GraphQLError[]) {
    super('The operation was refused')
  }
}
