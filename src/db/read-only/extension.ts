import type { Types } from '@prisma/client/runtime/client'
import { scopedExtension } from './earlier-extensions.js'
import { guardedHandler } from './engine.js'
import { internalsOf, withHandler } from './internals.js'
import { Policy, type ReadOnlyOptions } from './policy.js'
import { Schema } from './schema.js'
import { scopeWith } from './scope.js'

export type { ReadOnlyOptions }

/** An extension that adds nothing to a client's type. */
type Extension = (client: unknown) => {
  $extends: { extArgs: Types.Extensions.DefaultArgs }
}

/**
 * A Prisma extension that refuses writes to some models and fields, and runs raw SQL read-only.
 *
 * @example prisma.$extends(readOnly({ models: ['Invoice'], fields: { Account: ['balance'] } }))
 */
export function readOnly(options: ReadOnlyOptions): Extension {
  return (prisma) => {
    const client = internalsOf(prisma as object)
    const policy = new Policy(
      new Schema(client._runtimeDataModel, client._engineConfig.inlineSchema),
      options,
    )
    const enter = scopeWith(client._engine, policy)
    const guarded = withHandler(client, guardedHandler(client, policy), (earlier) =>
      scopedExtension(earlier, enter),
    )
    return guarded as unknown as ReturnType<Extension>
  }
}
