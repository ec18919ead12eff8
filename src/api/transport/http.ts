import type { IncomingMessage, ServerResponse } from 'node:http'
import { HeaderMap, type HTTPGraphQLRequest } from '@apollo/server'
import type { Logger } from 'pino'
import type { Service } from '../../service.js'
import { createContext } from '../context.js'
import { createApollo } from './apollo.js'
import { readJsonBody } from './body.js'
import { keyFromHeader } from './credentials.js'
import { sendJson } from './respond.js'

export interface HttpTransport {
  /** Throws what is refused before it reaches Apollo. */
  handle: (request: IncomingMessage, response: ServerResponse) => Promise<void>
  close: () => Promise<void>
}

export async function openHttpTransport(service: Service, log: Logger): Promise<HttpTransport> {
  const apollo = createApollo(log)
  await apollo.start()

  async function handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const httpGraphQLRequest = toApolloRequest(request, await readJsonBody(request))
    const caller = await service.keys.authenticate(keyFromHeader(request.headers.authorization))
    const { status, headers, body } = await apollo.executeHTTPGraphQLRequest({
      httpGraphQLRequest,
      context: () => Promise.resolve(createContext(service, caller)),
    })
    if (body.kind !== 'complete') throw new Error('Apollo answered in parts, which the schema does not offer')
    sendJson(response, status ?? 200, body.string, Object.fromEntries(headers))
  }

  return { handle, close: () => apollo.stop() }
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
