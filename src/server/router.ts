import { STATUS_CODES, type IncomingMessage, type Server, type ServerResponse } from 'node:http'
import type { Duplex } from 'node:stream'
import type { Logger } from 'pino'
import { sendError } from '../http/respond.js'
import { holdConnection, ownerOf } from '../http/rooms.js'
import type { Workload } from '../http/workload.js'
import { quote, RungsError } from '../errors.js'
import type { Cors } from './cors.js'
import type { Observer } from './observe.js'
import { afterAllAnswers, inItsTurn } from './pipelining.js'

const FOREIGN_ORIGIN = 'Pages of this origin may not open a WebSocket here. Add it to RUNGS_CORS_ORIGINS.'

export interface Route {
  /** Whatever it throws is formatted and sent. */
  handle: (request: IncomingMessage, response: ServerResponse) => Promise<void>
  upgrade?: (request: IncomingMessage, connection: Duplex, head: Buffer) => void
}

/** By path. One that ends in /* takes all that lie under its first segment. */
export type Routes = ReadonlyMap<string, Route>

/** Has the server answer 503 until the function that this returns is given the routes. */
export function attachRouter(
  server: Server,
  workload: Workload,
  cors: Cors,
  observe: Observer,
  log: Logger,
): (routes: Routes) => void {
  let routes: Routes | undefined

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const path = pathOf(request)
    const name = [path, `/${path.split('/')[1] ?? ''}/*`].find((each) => routes?.has(each))
    observe(request, response, name ?? 'other')
    // A browser that is lost gets the site's own page for that.
    const route = routes?.get(name ?? (request.headers.accept?.includes('text/html') ? '/' : ''))
    if (cors.answer(request, response)) return
    workload.accept()
    response.on('close', workload.finish)
    if (!routes) throw new RungsError('UNAVAILABLE', 'The server is starting. Try again shortly.')
    if (!route) throw notFound(path)
    await route.handle(request, response)
  }

  function onRequest(request: IncomingMessage, response: ServerResponse): void {
    inItsTurn(request, response, () => {
      holdConnection(request.socket, ownerOf(request.socket))
      answer(request, response).catch((error: unknown) => {
        sendError(response, error, log)
      })
    })
  }

  function onUpgrade(request: IncomingMessage, connection: Duplex, head: Buffer): void {
    const upgrade = routes?.get(pathOf(request))?.upgrade
    if (!routes || workload.isDraining) refuseUpgrade(connection, 503)
    else if (!cors.allowsSocket(request)) refuseUpgrade(connection, 403, FOREIGN_ORIGIN)
    else if (upgrade) upgrade(request, connection, head)
    else refuseUpgrade(connection, 404)
  }

  // Left to itself, Node would ask for a body before the gate has seen its headers.
  server.on('request', onRequest).on('checkContinue', onRequest)
  server.on('upgrade', (request, connection, head) => {
    afterAllAnswers(connection, () => {
      onUpgrade(request, connection, head)
    })
  })
  return (ready) => (routes = ready)
}

function pathOf({ url = '' }: IncomingMessage): string {
  return url.replace(/\/?(\?.*)?$/s, '') || '/'
}

function notFound(path: string): RungsError {
  return new RungsError(
    'NOT_FOUND',
    `There is nothing at ${quote(path)}. Rungs serves pages at /, GraphQL at /graphql and its health at /healthz.`,
  )
}

function refuseUpgrade(connection: Duplex, status: number, reason = ''): void {
  const head = [
    `HTTP/1.1 ${status} ${STATUS_CODES[status]}`,
    'connection: close',
    'content-type: text/plain',
    `content-length: ${Buffer.byteLength(reason)}`,
  ]
  connection.on('error', () => connection.destroy())
  connection.end([...head, '', reason].join('\r\n'), () => connection.destroy())
}
