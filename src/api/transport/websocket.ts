import type { IncomingMessage } from 'node:http'
import type { Duplex } from 'node:stream'
import { CloseCode, handleProtocols, type Server } from 'graphql-ws'
import type { Logger } from 'pino'
import { WebSocketServer, type WebSocket } from 'ws'
import type { Service } from '../../service.js'
import { formatError } from './errors.js'
import { MAX_BODY_BYTES } from './limits.js'
import { createSocketOperations } from './socket-operations.js'
import type { Workload } from './workload.js'

const GOING_AWAY = 1001
const HEARTBEAT_MS = 15_000
const GOODBYE_MS = 1_000

export interface SocketTransport {
  upgrade: (request: IncomingMessage, connection: Duplex, head: Buffer) => void
  close: () => Promise<void>
}

export function openSocketTransport(service: Service, workload: Workload, log: Logger): SocketTransport {
  const operations = createSocketOperations(service, workload, log)
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_BODY_BYTES, handleProtocols })

  return {
    upgrade(request, connection, head) {
      sockets.handleUpgrade(request, connection, head, (socket) => {
        dropWhenSilent(socket)
        serve(socket, operations, log)
      })
    },
    async close() {
      const closed = new Promise((resolve) => {
        sockets.close(resolve)
      })
      for (const socket of sockets.clients) socket.close(GOING_AWAY, 'The server is stopping')
      const impatience = setTimeout(() => {
        sockets.clients.forEach((socket) => {
          socket.terminate()
        })
      }, GOODBYE_MS)
      await closed
      clearTimeout(impatience)
    },
  }
}

/** Stands in for graphql-ws's own adapter, which writes to the console and shows internal errors to clients. */
function serve(socket: WebSocket, operations: Server, log: Logger): void {
  function fail(error: unknown): void {
    socket.close(CloseCode.InternalServerError, formatError(error, log).extensions.errorId)
  }

  const closed = operations.opened(
    {
      protocol: socket.protocol,
      // Waiting for the write holds a subscription back to the pace of its reader.
      send: (message) =>
        new Promise((resolve) => {
          socket.send(message, () => {
            resolve()
          })
        }),
      close: (code, reason) => {
        socket.close(code, fitsCloseFrame(reason) ? reason : undefined)
      },
      onMessage: (handle) => socket.on('message', (data: Buffer) => void handle(data.toString()).catch(fail)),
    },
    undefined,
  )
  // By now ws has closed the socket, with a code that tells the client what it did wrong.
  socket.on('error', (error) => {
    log.debug({ err: error }, 'A WebSocket broke the protocol')
  })
  socket.on('close', (code, reason) => void closed(code, reason.toString()).catch(fail))
}

/** Some of graphql-ws's reasons repeat an id that the client chose. */
function fitsCloseFrame(reason = ''): boolean {
  return Buffer.byteLength(reason) <= 123
}

function dropWhenSilent(socket: WebSocket): void {
  let answered = true
  const heartbeat = setInterval(() => {
    if (answered) socket.ping()
    else socket.terminate()
    answered = false
  }, HEARTBEAT_MS)
  socket.on('pong', () => (answered = true))
  socket.on('close', () => {
    clearInterval(heartbeat)
  })
}
