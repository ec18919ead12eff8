import { parse, Source, type DocumentNode } from 'graphql'
import { checkShape, checkTokens } from './shape.js'
import type { OperationLimits } from './limits.js'

export { checkCost } from './cost.js'
export { DEFAULT_OPERATION_LIMITS, type OperationLimits } from './limits.js'

/** Call it before validation, whose time grows with the square of a query's size. */
export function parseWithinLimits(query: string, limits: OperationLimits): DocumentNode {
  const source = new Source(query)
  checkTokens(source, limits)
  const document = parse(source)
  checkShape(document, limits)
  return document
}
