import {
  execute,
  getOperationAST,
  GraphQLError,
  locatedError,
  subscribe,
  type ExecutionArgs,
  type ExecutionResult,
} from 'graphql'
import { makeServer, type Server, type SubscribePayload } from 'graphql-ws'
import { badInput } from '../../errors.js'
import { createContext } from '../../http/context.js'
import { checkCost } from '../limits/operation.js'
import { schema } from '../schema.js'
import { formatError, type PublicError } from '../../http/errors.js'
import { EXECUTION_OPTIONS } from './limits.js'
import type { TransportParts } from './parts.js'
import type { SocketSession } from './socket-session.js'

const INITIALISATION_LIMIT_MS = 5_000

type Outcome = ExecutionResult | AsyncIterable<ExecutionResult>

/** Runs the operations that arrive on WebSockets. */
export function createSocketOperations(parts: TransportParts): Server<SocketSession> {
  const { service, workload, log } = parts
  const unanswered = new WeakSet<SubscribePayload>()

  function markAnswered(payload: SubscribePayload): void {
    // graphql-ws calls its hooks just before it sends, so a stop must wait for one more turn.
    if (unanswered.delete(payload)) setImmediate(workload.finish)
  }

  function format(errors: readonly GraphQLError[]): PublicError[] {
    return errors
      .flatMap((error) => (error.originalError instanceof Refusal ? error.originalError.errors : [error]))
      .map((error) => formatError(error, log))
  }

  return makeServer<Record<string, unknown>, SocketSession>({
    connectionInitWaitTimeout: INITIALISATION_LIMIT_MS,
    onConnect: ({ extra: session, connectionParams }) => session.initialise(connectionParams),
    async onSubscribe({ extra: session }, _id, payload) {
      try {
        workload.accept()
        unanswered.add(payload)
        const caller = await session.begin(payload)
        return { ...prepare(payload, parts), contextValue: createContext(service, caller) }
      } catch (error) {
        session.end(payload)
        markAnswered(payload)
        return [locatedError(error, undefined)]
      }
    },
    execute: (args) => run(execute, args),
    subscribe: (args) => run(subscribe, args),
    onOperation(_connection, _id, payload, _args, outcome) {
      // A subscription has no last answer to wait for.
      if (Symbol.asyncIterator in outcome) markAnswered(payload)
    },
    onNext: (_connection, _id, _payload, _args, { data, errors }) =>
      errors && { data, errors: format(errors) },
    onError: (_connection, _id, _payload, errors) => format(errors),
    onComplete: ({ extra: session }, _id, payload) => {
      session.end(payload)
      markAnswered(payload)
    },
  })
}

/** Carries all the reasons why an operation could not start through hooks that take one error. */
class Refusal extends Error {
  readonly errors: readonly GraphQLError[]

  constructor(errors: readonly GraphQLError[]) {
    super('The operation was refused')
    this.errors = errors
  }
}

function prepare(
  { query, operationName, variables }: SubscribePayload,
  { documents, limits }: TransportParts,
): ExecutionArgs {
  const document = documents.parse(query)
  const errors = documents.validate(document)
  if (errors.length > 0) throw new Refusal(errors)
  if (!getOperationAST(document, operationName)) {
    throw badInput('operationName', 'must name one of the operations in the query.')
  }
  checkCost(schema, document, operationName, variables, limits)
  return { schema, document, operationName, variableValues: variables, options: EXECUTION_OPTIONS }
}

/** An operation that could not start ends in the protocol's `error` message, and not in a result. */
async function run(
  operation: (args: ExecutionArgs) => Outcome | Promise<Outcome>,
  args: ExecutionArgs,
): Promise<Outcome> {
  try {
    const outcome = await operation(args)
    if (Symbol.asyncIterator in outcome || outcome.data !== undefined) return outcome
    return failingStream(new Refusal(outcome.errors ?? []))
  } catch (error) {
    return failingStream(locatedError(error, undefined))
  }
}

function failingStream(error: Error): AsyncIterable<never> {
  return { [Symbol.asyncIterator]: () => ({ next: () => Promise.reject(error) }) }
}
