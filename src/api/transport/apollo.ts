import { ApolloServer, type ApolloServerPlugin, type GraphQLRequestListener } from '@apollo/server'
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginInlineTraceDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled'
import { GraphQLError, OperationTypeNode } from 'graphql'
import type { Logger } from 'pino'
import { refusalOf } from '../../errors.js'
import type { Context } from '../../http/context.js'
import { checkCost, type OperationLimits } from '../limits/operation.js'
import { schema } from '../schema.js'
import { formatError } from '../../http/errors.js'
import { compileHotQueries } from './hot-queries.js'
import { EXECUTION_OPTIONS, VALIDATION_OPTIONS } from './limits.js'
import { STATUS } from '../../http/respond.js'

/** Every option that Apollo would take from the environment is set, so that it behaves alike everywhere. */
export function createApollo(limits: OperationLimits, log: Logger): ApolloServer<Context> {
  return new ApolloServer<Context>({
    schema,
    logger: log,
    introspection: true,
    csrfPrevention: true,
    persistedQueries: false,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    validationOptions: VALIDATION_OPTIONS,
    executionOptions: EXECUTION_OPTIONS,
    formatError: (_formatted, error) => formatError(error, log),
    plugins: [
      // Cache control would wrap every resolver, for hints that the schema does not give.
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginInlineTraceDisabled(),
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
      refuseSubscriptions(),
      limitCost(limits),
      compileHotQueries(log),
    ],
  })
}

function limitCost(limits: OperationLimits): ApolloServerPlugin<Context> {
  const listener: GraphQLRequestListener<Context> = {
    didResolveOperation({ document, operation, request }) {
      const refusal =
        operation &&
        refusalOf(() => {
          checkCost(schema, document, request.operationName, request.variables, limits)
        })
      if (!refusal) return Promise.resolve()
      const extensions = { http: { status: STATUS[refusal.code] } }
      return Promise.reject(new GraphQLError(refusal.message, { originalError: refusal, extensions }))
    },
  }
  return { requestDidStart: () => Promise.resolve(listener) }
}

/** Left alone, Apollo runs a subscription as if it were a query. */
function refuseSubscriptions(): ApolloServerPlugin<Context> {
  const listener: GraphQLRequestListener<Context> = {
    didResolveOperation({ operation }) {
      if (operation?.operation !== OperationTypeNode.SUBSCRIPTION) return Promise.resolve()
      const message = 'Subscriptions need a WebSocket. Connect to this same path with a graphql-ws client.'
      return Promise.reject(new GraphQLError(message, { extensions: { http: { status: 400 } } }))
    },
  }
  return { requestDidStart: () => Promise.resolve(listener) }
}
