import { RungsError } from '../../errors.js'
import { DEFAULT_MAX_COST } from '../../http/limits.js'

export interface OperationLimits {
  maxTokens: number
  maxDepth: number
  maxAliases: number
  maxCost: number
}

export const DEFAULT_OPERATION_LIMITS: OperationLimits = {
  // Enough for a batch of 1,000 results that is written into the query and not passed as a variable.
  maxTokens: 100_000,
  maxDepth: 15,
  maxAliases: 50,
  maxCost: DEFAULT_MAX_COST,
}

export function overLimit(what: string, limit: number, setting: string | null, remedy: string): RungsError {
  const named = setting === null ? String(limit) : `${String(limit)} (${setting})`
  return new RungsError('LIMIT_EXCEEDED', `The query is over the ${what} limit of ${named}. ${remedy}`)
}
