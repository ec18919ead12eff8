import { ApolloServer, type ApolloServerPlugin, type GraphQLRequestListener } from '@apollo/server'
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginInlineTraceDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled'
import { GraphQLError, OperationTypeNode, type DocumentNode } from 'graphql'
import { RungsError } from '../../errors.js'
import { formatError } from '../../http/errors.js'
import { STATUS } from '../../http/respond.js'
import { textOfLarge } from '../execution/answer.js'
import { Mistakes, MOST_MISTAKES } from '../limits/mistakes.js'
import { schema } from '../schema.js'
import { callFor, type Arrival } from './call.js'
import type { TransportParts } from './parts.js'

/** Gives the valid document whose query has this SHA-256, so that Apollo need not parse and validate it again. */
export type DocumentFinder = (hash: string) => DocumentNode | undefined

const HASH_LENGTH = 64

/** Every option that Apollo would take from the environment is set, so that it behaves alike everywhere. */
export function createApollo(parts: TransportParts, findDocument: DocumentFinder): ApolloServer<Arrival> {
  const { log } = parts
  return new ApolloServer<Arrival>({
    schema,
    logger: log,
    introspection: true,
    csrfPrevention: true,
    persistedQueries: false,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    validationOptions: { maxErrors: MOST_MISTAKES },
    documentStore: {
      get: (key) => Promise.resolve(findDocument(key.slice(-HASH_LENGTH))),
      set: () => Promise.resolve(),
      delete: () => Promise.resolve(),
    },
    stringifyResult: (answer) => `${textOfLarge(answer) ?? JSON.stringify(answer)}\n`,
    formatError: (_formatted, error) => formatError(error, log),
    plugins: [
      // Cache control would wrap every resolver, for hints that the schema does not give.
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginInlineTraceDisabled(),
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
      refuseSubscriptions(),
      runOperations(parts),
    ],
  })
}

/** Hands operations to the executor that the WebSockets use too. */
function runOperations({ executor, limits, log }: TransportParts): ApolloServerPlugin<Arrival> {
  const listener: GraphQLRequestListener<Arrival> = {
    async responseForOperation({
      document,
      request,
      contextValue: arrival,
      response: { http },
      ...resolved
    }) {
      // Whatever its type says, there is none if the request names an operation that the query lacks. Apollo says so.
      if (!(resolved.operation as unknown)) return null
      try {
        const call = await callFor(document, request, arrival, limits)
        return { http, body: { kind: 'single', singleResult: await executor.answer(call, arrival.budget) } }
      } catch (error) {
        if (!(error instanceof Mistakes || error instanceof RungsError)) throw error
        const [status, errors] =
          error instanceof Mistakes ? [STATUS.BAD_USER_INPUT, error.errors] : [STATUS[error.code], [error]]
        const singleResult = { errors: errors.map((each) => formatError(each, log)) }
        return { http: { ...http, status }, body: { kind: 'single', singleResult } }
      }
    },
  }
  return { requestDidStart: () => Promise.resolve(listener) }
}

/** Left alone, Apollo runs a subscription as if it were a query. */
function refuseSubscriptions(): ApolloServerPlugin<Arrival> {
  const listener: GraphQLRequestListener<Arrival> = {
    didResolveOperation({ operation }) {
      if (operation?.operation !== OperationTypeNode.SUBSCRIPTION) return Promise.resolve()
      const message = 'Subscriptions need a WebSocket. Connect to this same path with a graphql-ws client.'
      return Promise.reject(new GraphQLError(message, { extensions: { http: { status: 400 } } }))
    },
  }
  return { requestDidStart: () => Promise.resolve(listener) }
}
