import type { GraphQLFormattedError } from 'graphql'
import { createClient, type Client } from 'graphql-ws'
import WebSocket from 'ws'

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a result has whatever shape its query asks for
export type Data = any
export type Variables = Record<string, unknown>

export interface CallOptions {
  /** The admin key unless given; null for none. */
  key?: string | null
}

export interface Answer {
  status: number
  data: Data
  errors: GraphQLFormattedError[] | undefined
}

export interface Subscription {
  received: Data[]
  errors: GraphQLFormattedError[]
  /** The code with which the socket closed, once it has. */
  closeCode: number | undefined
  close: () => Promise<void>
}

export interface TestClient {
  /** Gives `data`, or throws the first error with its `code`. */
  ask: (query: string, variables?: Variables, options?: CallOptions) => Promise<Data>
  send: (query: string, variables?: Variables, options?: CallOptions) => Promise<Answer>
  /** Runs any operation on a WebSocket of its own, which does not reconnect. */
  subscribe: (query: string, variables?: Variables, options?: CallOptions) => Subscription
}

export function openSocket(graphqlUrl: string, connectionParams?: Variables): Client {
  return createClient({
    url: graphqlUrl.replace(/^http/, 'ws'),
    webSocketImpl: WebSocket,
    connectionParams,
    retryAttempts: 0,
    lazy: false,
    onNonLazyError: () => undefined,
  })
}

export function connect(graphqlUrl: string, adminKey: string): TestClient {
  const credentials = ({ key = adminKey }: CallOptions = {}): Record<string, string> =>
    key === null ? {} : { authorization: `Bearer ${key}` }

  const send: TestClient['send'] = async (query, variables, options) => {
    const response = await fetch(graphqlUrl, {
      method: 'POST',
      // A connection kept from before a restart could be reused just as it closes.
      headers: { 'content-type': 'application/json', connection: 'close', ...credentials(options) },
      body: JSON.stringify({ query, variables }),
    })
    const { data, errors } = (await response.json()) as Omit<Answer, 'status'>
    return { status: response.status, data, errors }
  }

  const ask: TestClient['ask'] = async (query, variables, options) => {
    const { data, errors: [error] = [] } = await send(query, variables, options)
    if (error) throw Object.assign(new Error(error.message), { code: error.extensions?.code })
    return data
  }

  const subscribe: TestClient['subscribe'] = (query, variables, options) => {
    const socket = openSocket(graphqlUrl, credentials(options))
    const subscription: Subscription = {
      received: [],
      errors: [],
      closeCode: undefined,
      close: () => Promise.resolve(socket.dispose()).catch(() => undefined),
    }
    socket.on('closed', (event) => (subscription.closeCode = (event as { code: number }).code))
    socket.subscribe(
      { query, variables },
      {
        next({ data, errors = [] }) {
          if (data) subscription.received.push(data)
          subscription.errors.push(...errors)
        },
        error(errors) {
          if (Array.isArray(errors)) subscription.errors.push(...(errors as GraphQLFormattedError[]))
        },
        complete: () => undefined,
      },
    )
    return subscription
  }

  return { ask, send, subscribe }
}
