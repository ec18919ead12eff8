import { once } from 'node:events'
import { createServer, type Server } from 'node:http'
import { isIPv6, type AddressInfo } from 'node:net'
import { SetupError } from '../errors.js'
import { networkOf } from '../http/address.js'
import { holdConnection } from '../http/rooms.js'
import { skipTurn } from '../work/pace.js'
import { PlainOrWebSocketRequest } from './request.js'

/** A connection that finds no place is tried again only after a second. */
const BACKLOG = 4096

export class PortInUseError extends SetupError {}

export function createHttpServer(): Server {
  // Longer than the idle time of common proxies, which would otherwise reuse a connection as it closes.
  const server = createServer({ keepAliveTimeout: 75_000, IncomingMessage: PlainOrWebSocketRequest })
  // Thousands of tiny headers would take twenty times their size in memory.
  server.maxHeadersCount = 200
  return server.on('connection', (connection) => {
    skipTurn()
    const { remoteAddress } = connection
    holdConnection(connection, {
      address: remoteAddress ? networkOf(remoteAddress) : 'unknown',
      hasKey: false,
    })
  })
}

/** Gives the server's base URL. */
export async function listen(server: Server, host: string, port: number): Promise<string> {
  try {
    await once(server.listen(port, host, BACKLOG), 'listening')
  } catch (error) {
    throw explain(error as NodeJS.ErrnoException, host, port)
  }
  return `http://${isIPv6(host) ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`
}

export async function stopListening(server: Server): Promise<void> {
  const closed = once(server.close(), 'close')
  server.closeAllConnections()
  await closed
}

function explain(cause: NodeJS.ErrnoException, host: string, port: number): SetupError {
  switch (cause.code) {
    case 'EADDRINUSE':
      return new PortInUseError(
        `Port ${port} on ${host} is in use. Stop what is using it, or choose another with --port or PORT.`,
        { cause },
      )
    case 'EACCES':
      return new SetupError(
        `This user may not listen on port ${port}. Choose one above 1023 with --port or PORT.`,
        { cause },
      )
    default:
      return new SetupError(
        `Cannot listen on ${host} (${cause.code}). Give an address of this machine with --host or HOST.`,
        { cause },
      )
  }
}
