import { STATUS_CODES, type IncomingMessage, type Server, type ServerResponse } from 'node:http'
import type { Duplex } from 'node:stream'
import type { Logger } from 'pino'
import { sendError } from '../api/transport/respond.js'
import type { Workload } from '../api/transport/workload.js'
import { quote, RungsError } from '../errors.js'

export interface Route {
  /** Whatever it throws is formatted and sent. */
  handle: (request: IncomingMessage, response: ServerResponse) => Promise<void>
  upgrade?: (request: IncomingMessage, connection: Duplex, head: Buffer) => void
}

export type Routes = ReadonlyMap<string, Route>

/** Has the server answer 503 until the function that this returns is given the routes. */
export function attachRouter(server: Server, workload: Workload, log: Logger): (routes: Routes) => void {
  let routes: Routes | undefined

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    workload.accept()
    response.on('close', workload.finish)
    if (!routes) throw new RungsError('UNAVAILABLE', 'The server is starting. Try again shortly.')
    const path = pathOf(request)
    const route = routes.get(path)
    if (!route) throw notFound(path)
    await route.handle(request, response)
  }

  server.on('request', (request, response) => {
    answer(request, response).catch((error: unknown) => {
      sendError(response, error, log)
    })
  })
  server.on('upgrade', (request, connection, head) => {
    const upgrade = routes?.get(pathOf(request))?.upgrade
    if (!routes || workload.isDraining) refuseUpgrade(connection, 503)
    else if (upgrade) upgrade(request, connection, head)
    else refuseUpgrade(connection, 404)
  })
  return (ready) => (routes = ready)
}

function pathOf({ url = '' }: IncomingMessage): string {
  return url.replace(/\/?(\?.*)?$/s, '') || '/'
}

function notFound(path: string): RungsError {
  return new RungsError(
    'NOT_FOUND',
    `There is nothing at ${quote(path)}. Rungs serves GraphQL at /graphql and its health at /healthz.`,
  )
}

function refuseUpgrade(connection: Duplex, status: number): void {
  const head = `HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nconnection: close\r\ncontent-length: 0\r\n\r\n`
  connection.on('error', () => connection.destroy())
  connection.end(head, () => connection.destroy())
}
