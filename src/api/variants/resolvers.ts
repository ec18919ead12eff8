import type { Resolvers } from '../../generated/resolvers.js'
import { updateVariant } from '../../ledger/correct/update-variant.js'
import { createVariant } from '../../ledger/create-variant.js'
import { findVariant, listVariants } from '../../variants/read.js'

/** The most that GraphQL's Int holds. */
const LARGEST_INT = 2 ** 31 - 1

export const variants: Resolvers = {
  Query: {
    variants: (_, __, { db, caller }) => listVariants(db, caller),
    variant: (_, { id }, { db, caller }) => findVariant(db, caller, id, 'id'),
  },
  Mutation: {
    createVariant: (_, { input }, { db, caller }) => createVariant(db, caller, input),
    updateVariant: (_, { id, input }, { ledger, caller }) => updateVariant(ledger, caller, id, input),
  },
  Variant: {
    parent: ({ parentKey }, _, { load }) => (parentKey === null ? null : load.variant(parentKey)),
    playerCount: async ({ key }, _, { load }) => (await load.figures(key)).playerCount,
    gameCount: async ({ key }, _, { load }) => Math.min(LARGEST_INT, (await load.figures(key)).gameCount),
    firstPlayedAt: async ({ key }, _, { load }) => (await load.figures(key)).firstPlayedAt,
    lastPlayedAt: async ({ key }, _, { load }) => (await load.figures(key)).lastPlayedAt,
  },
}
