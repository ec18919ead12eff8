import type { ApolloServerPlugin, GraphQLRequestListener } from '@apollo/server'
import {
  Kind,
  OperationTypeNode,
  type DocumentNode,
  type ExecutionResult,
  type OperationDefinitionNode,
} from 'graphql'
import { compileQuery, isCompiledQuery, type CompiledQuery } from 'graphql-jit'
import { LRUCache } from 'lru-cache'
import type { Logger } from 'pino'
import type { Context } from '../../http/context.js'
import { schema } from '../schema.js'
import { formatError } from '../../http/errors.js'

/** Compiling costs as much as running a query a few dozen times. */
const RUNS_BEFORE_COMPILING = 20

/** Of the mutations, only reports come often. */
function isWorthCompiling({ operation, selectionSet }: OperationDefinitionNode): boolean {
  if (operation === OperationTypeNode.QUERY) return true
  return selectionSet.selections.every(
    (field) => field.kind === Kind.FIELD && /^reportResults?$/.test(field.name.value),
  )
}

/** Runs queries that keep coming as compiled code, which answers a page of players several times faster. */
export function compileHotQueries(log: Logger): ApolloServerPlugin<Context> {
  // Apollo keeps the documents that it has parsed, so one query has one node.
  const queries = new LRUCache<OperationDefinitionNode, { runs: number; compiled?: CompiledQuery }>({
    max: 200,
  })

  function compiledIfHot(
    document: DocumentNode,
    operation: OperationDefinitionNode,
  ): CompiledQuery | undefined {
    const query = queries.get(operation) ?? { runs: 0 }
    queries.set(operation, query)
    if (++query.runs === RUNS_BEFORE_COMPILING) {
      const compiled = compileQuery(schema, document, operation.name?.value)
      if (isCompiledQuery(compiled)) query.compiled = compiled
    }
    return query.compiled
  }

  const listener: GraphQLRequestListener<Context> = {
    async responseForOperation({ document, request, contextValue, response, ...resolved }) {
      // Whatever its type says, there is none if the request names an operation that the query lacks.
      const operation = resolved.operation as OperationDefinitionNode | undefined
      if (!operation || !isWorthCompiling(operation)) return null
      const { data, errors }: ExecutionResult =
        (await compiledIfHot(document, operation)?.query({}, contextValue, request.variables)) ?? {}
      // Faulty variables are left for Apollo to explain, in the same words whether a query is hot or not.
      if (data === undefined) return null
      const singleResult = errors
        ? { errors: errors.map((error) => formatError(error, log)), data }
        : { data }
      return { http: response.http, body: { kind: 'single', singleResult } }
    },
  }
  return { requestDidStart: () => Promise.resolve(listener) }
}
