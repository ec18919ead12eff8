import { IncomingMessage } from 'node:http'

const offersUpgrade = Symbol('offersUpgrade')

/**
 * Once a server takes WebSockets, Node stops answering every request that offers an upgrade. Java's
 * HttpClient offers HTTP/2 by default, and so would get no answer. This request hides such offers from Node.
 */
export class PlainOrWebSocketRequest extends IncomingMessage {
  declare [offersUpgrade]: boolean

  get upgrade(): boolean {
    // Node reads no further after an upgrade, and would otherwise parse all that a cut connection had sent.
    if (this.socket.destroyed) return true
    return this[offersUpgrade] && this.headers.upgrade?.toLowerCase() === 'websocket'
  }

  set upgrade(offered: boolean) {
    this[offersUpgrade] = offered
  }
}
