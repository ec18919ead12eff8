import type { DocumentNode } from 'graphql'
import type { Caller } from '../../access/caller.js'
import { badInput } from '../../errors.js'
import type { Maybe } from '../../input/parse.js'
import type { Budget } from '../../work/budget.js'
import type { Call } from '../execution/executor.js'
import { operationIn } from '../execution/operation.js'
import { coerceVariables, coerceWithPauses, type Variables } from '../execution/variables.js'
import { checkCost, type OperationLimits } from '../limits/operation.js'
import { schema } from '../schema.js'

export interface Arrival {
  caller: Caller
  budget: Budget
  isLarge: boolean
}

interface Asked {
  operationName?: Maybe<string>
  variables?: Maybe<Variables>
}

/** The checks between a valid document and its run. Throws a refusal, or Mistakes. */
export async function callFor(
  document: DocumentNode,
  { operationName, variables }: Asked,
  { caller, budget, isLarge }: Arrival,
  limits: OperationLimits,
): Promise<Call> {
  const operation = operationIn(document, operationName)
  if (!operation) throw badInput('operationName', 'must name one of the operations in the query.')
  checkCost(schema, document, operationName, variables, limits)
  const [{ definition }, given] = [operation, variables ?? {}]
  const coerced = isLarge
    ? await budget.watch(coerceWithPauses(definition, given, budget))
    : coerceVariables(definition, given)
  return { operation, caller, variables: coerced }
}
