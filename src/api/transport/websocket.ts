import type { IncomingMessage } from 'node:http'
import type { Duplex } from 'node:stream'
import { CloseCode, handleProtocols, type Server } from 'graphql-ws'
import { WebSocket, WebSocketServer } from 'ws'
import { keyOfOwnPage } from '../../http/cookie.js'
import { formatError } from '../../http/errors.js'
import { maxBodyBytes } from '../../http/limits.js'
import { pause } from '../../work/pace.js'
import type { TransportLimits } from './limits.js'
import { Inbox, MESSAGE_TOO_BIG, type Handler } from './inbox.js'
import { Outbox } from './outbox.js'
import type { TransportParts } from './parts.js'
import { feedInSlices } from './slices.js'
import { SocketHoldings } from './socket-holdings.js'
import { createSocketOperations } from './socket-operations.js'
import { SocketSession } from './socket-session.js'

const GOING_AWAY = 1001
const HEARTBEAT_MS = 15_000
const GOODBYE_MS = 1_000
const CLOSING_LIMIT_MS = 5_000

export interface SocketTransport {
  upgrade: (request: IncomingMessage, connection: Duplex, head: Buffer) => void
  /** How many are open. */
  count: () => number
  close: () => Promise<void>
}

export function openSocketTransport(parts: TransportParts): SocketTransport {
  const operations = createSocketOperations(parts)
  const options = {
    noServer: true,
    handleProtocols,
    maxPayload: maxBodyBytes(parts.limits),
    closeTimeout: CLOSING_LIMIT_MS,
    // Pongs go through the outbox, where they cannot pile up.
    autoPong: false,
    WebSocket: namingSizeLimit(parts.limits),
  }
  const sockets = new WebSocketServer(options)

  return {
    upgrade(request, connection, head) {
      sockets.handleUpgrade(request, connection, head, (socket) => {
        dropWhenSilent(socket)
        const holdings = new SocketHoldings(socket, connection, parts.admission.addressOf(request))
        feedInSlices(socket, connection, holdings)
        const outbox = new Outbox(socket, holdings, parts.log)
        serve(
          socket,
          new SocketSession(socket, outbox, holdings, parts, keyOfOwnPage(request)),
          operations,
          parts,
        )
      })
    },
    count: () => sockets.clients.size,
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

/** ws gives no reason when it closes a socket over a large message. */
function namingSizeLimit({ maxBodyMb }: TransportLimits): typeof WebSocket {
  const tooBig = `The message is over the limit of ${maxBodyMb} MB (RUNGS_MAX_BODY_MB). Split it into smaller ones.`
  return class extends WebSocket {
    override close(code?: number, reason?: string | Buffer): void {
      super.close(code, code === MESSAGE_TOO_BIG ? (reason ?? tooBig) : reason)
    }
  }
}

/** Stands in for graphql-ws's own adapter, which writes to the console and shows internal errors to clients. */
function serve(
  socket: WebSocket,
  session: SocketSession,
  operations: Server<SocketSession>,
  { limits, log }: TransportParts,
): void {
  const { outbox } = session
  let inbox: Inbox | undefined

  function fail(error: unknown): void {
    socket.close(CloseCode.InternalServerError, formatError(error, log).extensions.errorId)
  }

  const closed = operations.opened(
    {
      protocol: socket.protocol,
      // Waiting for the write holds a subscription back to the pace of its reader.
      send: (message) => outbox.send(message),
      close: (code, reason) => {
        socket.close(code, fitsCloseFrame(reason) ? reason : undefined)
      },
      onMessage(handle) {
        inbox = new Inbox(socket, session, limits, handle as Handler, fail)
        socket.on('message', inbox.receive)
      },
    },
    session,
  )
  socket.on('ping', (data) => void outbox.pong(data))
  // By now ws has closed the socket, with a code that tells the client what it did wrong.
  socket.on('error', (error) => {
    log.debug({ err: error }, 'A WebSocket broke the protocol')
  })
  socket.on('close', (code, reason) => void windUp(code, reason.toString()).catch(fail))

  async function windUp(code: number, reason: string): Promise<void> {
    await inbox?.drained()
    // Hundreds of sockets may close at once, each with a hundred operations.
    await pause(session.holdings.owner)
    session.abandonAll()
    await closed(code, reason)
  }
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
