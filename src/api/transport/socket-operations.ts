import {
  execute,
  getOperationAST,
  GraphQLError,
  locatedError,
  parse,
  subscribe,
  validate,
  type ExecutionArgs,
  type ExecutionResult,
} from 'graphql'
import { makeServer, type Server, type SubscribePayload } from 'graphql-ws'
import type { Logger } from 'pino'
import { badInput } from '../../errors.js'
import type { Service } from '../../service.js'
import { createContext } from '../context.js'
import { schema } from '../schema.js'
import { keyFromConnection } from './credentials.js'
import { formatError, type PublicError } from './errors.js'
import type { Workload } from './workload.js'

type Outcome = ExecutionResult | AsyncIterable<ExecutionResult>

/** Runs the operations that arrive on WebSockets. */
export function createSocketOperations(service: Service, workload: Workload, log: Logger): Server {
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

  return makeServer({
    async onSubscribe({ connectionParams }, _id, payload) {
      try {
        workload.accept()
        unanswered.add(payload)
        // The key is checked for each operation, as on HTTP, so that a wrong one gets the same error.
        const caller = await service.keys.authenticate(keyFromConnection(connectionParams))
        return { ...prepare(payload), contextValue: createContext(service, caller) }
      } catch (error) {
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
    onComplete: (_connection, _id, payload) => {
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

function prepare({ query, operationName, variables }: SubscribePayload): ExecutionArgs {
  const document = parse(query)
  const errors = validate(schema, document)
  if (errors.length > 0) throw new Refusal(errors)
  if (!getOperationAST(document, operationName)) {
    throw badInput('operationName', 'must name one of the operations in the query.')
  }
  return { schema, document, operationName, variableValues: variables }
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
