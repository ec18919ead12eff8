import { once } from 'node:events'
import { expect, onTestFinished } from 'vitest'
import WebSocket, { type ClientOptions } from 'ws'
import type { CallOptions, Data, TestClient, Variables } from '../support/client.js'

/** A WebSocket that speaks the protocol by hand. It is cut when the running test ends. */
export async function rawSocket(graphqlUrl: string, options?: ClientOptions) {
  const socket = new WebSocket(graphqlUrl.replace('http', 'ws'), 'graphql-transport-ws', options)
  const messages: Data[] = []
  const closed = new Promise<{ code: number; reason: string }>((resolve) =>
    socket.on('close', (code, reason) => resolve({ code, reason: reason.toString() })),
  )
  socket.on('message', (data: Buffer) => messages.push(JSON.parse(data.toString())))
  await once(socket, 'open')
  onTestFinished(async () => {
    socket.terminate()
    await closed
  })
  const send = (message: Data) => socket.send(JSON.stringify(message))

  return {
    socket,
    messages,
    closed,
    send,
    start: (id: string, query: string, variables?: Variables) =>
      send({ type: 'subscribe', id, payload: { query, variables } }),
    /** Tells whether the server took the socket. */
    initialise(authorization?: string) {
      send({ type: 'connection_init', payload: { authorization } })
      return Promise.race([once(socket, 'message').then(() => true), closed.then(() => false)])
    },
  }
}

type Run = (
  client: TestClient,
  query: string,
  variables?: Variables,
  options?: CallOptions,
) => Promise<{ data: Data; errors: Data }>

/** Runs a query or a mutation, and gives its answer in one shape. */
export const TRANSPORTS: [string, Run][] = [
  ['HTTP', (client, ...operation) => client.send(...operation)],
  [
    'WebSocket',
    async (client, ...operation) => {
      const { received, errors, close } = client.subscribe(...operation)
      await expect.poll(() => received.length + errors.length, { timeout: 20_000 }).toBeGreaterThan(0)
      await close()
      return { data: received[0], errors: errors.length > 0 ? errors : undefined }
    },
  ],
]

export const refusal = (code: string, message: RegExp) => [
  { message: expect.stringMatching(message), extensions: { code } },
]
