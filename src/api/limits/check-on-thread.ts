import {
  buildSchema,
  GraphQLError,
  specifiedRules,
  validate,
  type GraphQLSchema,
  type SourceLocation,
} from 'graphql'
import { RungsError } from '../../errors.js'
import { onThread } from '../../work/thread.js'
import { typeDefs } from '../type-defs.js'
import type { OperationLimits } from './limits.js'
import { Mistakes, MOST_MISTAKES } from './mistakes.js'
import { parseWithinLimits } from './operation.js'

/** GraphQL repeats an offending value in full, and points to every field in a conflict. */
const LONGEST_MESSAGE = 10_000

/** All that GraphQL says once it has compared half a million pairs of fields. */
const GAVE_UP = 'Validation aborted.'
const TOO_MANY_REPEATS =
  'The query repeats a field too often for the repeats to be compared. Ask for each field once.'

interface Task {
  query: string
  limits: OperationLimits
}

type Verdict =
  | { treeAsJson: string }
  | { mistakes: { message: string; locations: readonly SourceLocation[] | undefined }[] }
  | { overLimit: string }

let schema: GraphQLSchema | undefined

function listed(errors: readonly GraphQLError[]): Verdict {
  const shortened = (text: string): string =>
    text.length > LONGEST_MESSAGE
      ? text.slice(0, LONGEST_MESSAGE / 2) + text.slice(-LONGEST_MESSAGE / 2)
      : text
  return {
    mistakes: errors.map(({ message, locations }) => ({
      message: shortened(message),
      locations: locations?.slice(0, MOST_MISTAKES),
    })),
  }
}

/** @public The thread finds it by its name. */
export function checkHere({ query, limits }: Task): Verdict {
  try {
    const { document } = parseWithinLimits(query, limits)
    const errors = validate((schema ??= buildSchema(typeDefs)), document, specifiedRules, {
      maxErrors: MOST_MISTAKES,
    })
    if (errors.length === 1 && errors[0]?.message === GAVE_UP) return { overLimit: TOO_MANY_REPEATS }
    if (errors.length > 0) return listed(errors)
    return {
      treeAsJson: JSON.stringify(document, (key, value: unknown) => (key === 'loc' ? undefined : value)),
    }
  } catch (error) {
    if (error instanceof RungsError) return { overLimit: error.message }
    if (error instanceof GraphQLError) return listed([error])
    throw error
  }
}

const check = onThread(import.meta.url, checkHere)

/** Parses and validates a query that would take too long here. Gives its syntax tree as JSON, without locations. */
export async function checkOnThread(
  query: string,
  { maxTokens, maxDepth, maxAliases, maxCost }: OperationLimits,
): Promise<string> {
  const verdict = await check({ query, limits: { maxTokens, maxDepth, maxAliases, maxCost } })
  if ('treeAsJson' in verdict) return verdict.treeAsJson
  if ('overLimit' in verdict) throw new RungsError('LIMIT_EXCEEDED', verdict.overLimit)
  throw new Mistakes(
    verdict.mistakes.map(({ message, locations }) => Object.assign(new GraphQLError(message), { locations })),
  )
}
