import type { Context } from '../../http/context.js'
import type { Pacer } from './pacer.js'

/** Resolvers see only the Context. */
export interface OperationContext extends Context {
  pacer: Pacer
}
