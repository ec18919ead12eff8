import type { PrismaClient } from '../generated/prisma/client.js'

export type GuardedClient = PrismaClient

const READS = /^(find|count|aggregate|groupBy)/

/** Refuses writes to everything but users. */
export function guard(client: PrismaClient): GuardedClient {
  const guarded = client.$extends({
    query: {
      $allModels: {
        $allOperations({ model, operation, args, query }) {
          if (model === 'User' || READS.test(operation)) return query(args)
          throw new Error(`${model} is read-only: report results through the API instead.`)
        },
      },
    },
  })
  return guarded as GuardedClient
}
