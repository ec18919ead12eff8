import type { IncomingMessage, ServerResponse } from 'node:http'
import { HeaderMap, type HTTPGraphQLRequest } from '@apollo/server'
import { LARGE_BODY, readJsonBody } from '../../http/body.js'
import { keyFromHeader } from '../../http/credentials.js'
import { formatError } from '../../http/errors.js'
import { sendJson, STATUS } from '../../http/respond.js'
import type { Claim } from '../../work/room.js'
import { Mistakes } from '../limits/mistakes.js'
import { createApollo } from './apollo.js'
import type { Arrival } from './call.js'
import { PlainMistakes, type ValidDocument } from './documents.js'
import { holdOperation } from './footprint.js'
import type { TransportParts } from './parts.js'

export interface HttpTransport {
  /** Throws what is refused before it reaches Apollo. */
  handle: (request: IncomingMessage, response: ServerResponse) => Promise<void>
  close: () => Promise<void>
}

export async function openHttpTransport(parts: TransportParts): Promise<HttpTransport> {
  const { admission, documents, limits, log } = parts
  /** The documents of the requests that Apollo is answering, each with the number of those. */
  const inUse = new Map<string, ValidDocument & { requests: number }>()
  const apollo = createApollo(parts, (hash) => inUse.get(hash)?.document)
  await apollo.start()

  async function handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { caller, budget } = await admission.admitRequest(request, () =>
      keyFromHeader(request.headers.authorization),
    )
    let claim: Claim | undefined
    try {
      const { json, size = 0 } = (await readJsonBody(response, limits, budget)) ?? {}
      const [asked, isLarge] = [toApolloRequest(request, json), size > LARGE_BODY]
      const query = queryOf(asked)
      const valid = await documentOf(query)
      if (valid) {
        const footprint = { query: query as string, tree: valid.tree, bytes: isLarge ? 0 : size }
        claim = holdOperation(budget.sender, footprint, () => request.socket.destroy())
      }
      await answer(asked, valid, { caller, budget, isLarge }, response)
    } catch (error) {
      if (!(error instanceof Mistakes)) throw error
      const errors = error.errors.map((each) => formatError(each, log))
      sendJson(response, STATUS.BAD_USER_INPUT, JSON.stringify({ errors }))
    } finally {
      claim?.release()
      budget.close()
    }
  }

  async function answer(
    httpGraphQLRequest: HTTPGraphQLRequest,
    valid: ValidDocument | undefined,
    arrival: Arrival,
    response: ServerResponse,
  ): Promise<void> {
    const use = valid && (inUse.get(valid.hash) ?? { ...valid, requests: 0 })
    if (use && use.requests++ === 0) inUse.set(use.hash, use)
    try {
      const context = (): Promise<Arrival> => Promise.resolve(arrival)
      const { status, headers, body } = await apollo.executeHTTPGraphQLRequest({
        httpGraphQLRequest,
        context,
      })
      if (body.kind !== 'complete')
        throw new Error('Apollo answered in parts, which the schema does not offer')
      sendJson(response, status ?? 200, body.string, Object.fromEntries(headers))
    } finally {
      if (use && --use.requests === 0) inUse.delete(use.hash)
    }
  }

  /** Apollo has no hook that can refuse a query before it is parsed and validated. */
  async function documentOf(query: unknown): Promise<ValidDocument | undefined> {
    try {
      return typeof query === 'string' ? await documents.read(query) : undefined
    } catch (error) {
      // Apollo reports these itself, in the media type that the client asked for.
      if (error instanceof PlainMistakes) return undefined
      throw error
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
