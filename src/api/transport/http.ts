import type { IncomingMessage, ServerResponse } from 'node:http'
import { HeaderMap, type HTTPGraphQLRequest } from '@apollo/server'
import { GraphQLError } from 'graphql'
import { createContext } from '../../http/context.js'
import { createApollo } from './apollo.js'
import { readJsonBody } from '../../http/body.js'
import { keyFromHeader } from '../../http/credentials.js'
import type { TransportParts } from './parts.js'
import { sendJson } from '../../http/respond.js'

export interface HttpTransport {
  /** Throws what is refused before it reaches Apollo. */
  handle: (request: IncomingMessage, response: ServerResponse) => Promise<void>
  close: () => Promise<void>
}

export async function openHttpTransport(parts: TransportParts): Promise<HttpTransport> {
  const { service, admission, documents, limits, log } = parts
  const apollo = createApollo(limits, log)
  await apollo.start()

  async function handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const caller = await admission.admit(admission.addressOf(request), () =>
      keyFromHeader(request.headers.authorization),
    )
    const httpGraphQLRequest = toApolloRequest(request, await readJsonBody(request, limits))
    checkSize(queryOf(httpGraphQLRequest))
    const { status, headers, body } = await apollo.executeHTTPGraphQLRequest({
      httpGraphQLRequest,
      context: () => Promise.resolve(createContext(service, caller)),
    })
    if (body.kind !== 'complete') throw new Error('Apollo answered in parts, which the schema does not offer')
    sendJson(response, status ?? 200, body.string, Object.fromEntries(headers))
  }

  /** Apollo has no hook that can refuse a query before it is parsed and validated. */
  function checkSize(query: unknown): void {
    try {
      if (typeof query === 'string') documents.parse(query)
    } catch (error) {
      // Apollo reports bad syntax itself, in the media type that the client asked for.
      if (!(error instanceof GraphQLError)) throw error
    }
  }

  return { handle, close: () => apollo.stop() }
}

function queryOf({ method, search, body }: HTTPGraphQLRequest): unknown {
  if (method === 'GET') return new URLSearchParams(search).get('query')
  return (body as { query?: unknown } | null | undefined)?.query
}

function toApolloRequest(request: IncomingMessage, body: unknown): HTTPGraphQLRequest {
  const { method = 'GET', url = '' } = request
  const headers = new HeaderMap()
  for (const [name, value] of Object.entries(request.headers)) {
    // Apollo has no use for the key, and what it never sees it cannot log.
    if (typeof value === 'string' && name !== 'authorization') headers.set(name, value)
  }
  const searchStart = url.indexOf('?')
  return { method, headers, body, search: searchStart < 0 ? '' : url.slice(searchStart) }
}
