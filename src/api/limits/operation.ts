import { parse, Source, type DocumentNode } from 'graphql'
import { checkShape, checkTokens } from './shape.js'
import type { OperationLimits } from './limits.js'

export { checkCost } from './cost.js'
export { DEFAULT_OPERATION_LIMITS, type OperationLimits } from './limits.js'

export interface Parsed {
  document: DocumentNode
  /** Validation compares every two fields of one name, with their arguments, so it may take as many steps as this. */
  validationSteps: number
}

/** Call it before validation. */
export function parseWithinLimits(query: string, limits: OperationLimits): Parsed {
  const source = new Source(query)
  const tokens = checkTokens(source, limits)
  const document = parse(source)
  return { document, validationSteps: tokens * checkShape(document, limits) }
}
