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
import type { Context } from '../context.js'
import { schema } from '../schema.js'
import { formatError } from './errors.js'

/** Every option that Apollo would take from the environment is set, so that it behaves alike everywhere. */
export function createApollo(log: Logger): ApolloServer<Context> {
  return new ApolloServer<Context>({
    schema,
    logger: log,
    introspection: true,
    csrfPrevention: true,
    persistedQueries: false,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    formatError: (_formatted, error) => formatError(error, log),
    plugins: [
      // Cache control would wrap every resolver, for hints that the schema does not give.
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginInlineTraceDisabled(),
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
      refuseSubscriptions(),
    ],
  })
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
