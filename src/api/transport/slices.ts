import type { Duplex } from 'node:stream'
import type { WebSocket } from 'ws'
import { pause } from '../../work/pace.js'
import type { Owner } from '../../work/room.js'

export const SLICE_BYTES = 8192

/**
 * Left to itself, ws handles all that has come at once, which may be megabytes of tiny frames on each socket. A stream with
 * a listener for `readable` does not flow, and gives ws only what is read here.
 */
export function feedInSlices(socket: WebSocket, connection: Duplex, holdings: { owner: Owner }): void {
  let isFeeding = false

  async function feed(): Promise<void> {
    isFeeding = true
    while (connection.readableLength > 0 && !connection.destroyed) {
      const paused = pause(holdings.owner)
      if (paused) await paused
      if (socket.isPaused) break
      connection.read(Math.min(SLICE_BYTES, connection.readableLength))
    }
    isFeeding = false
    // Asks for more, or lets the stream end.
    if (connection.readableLength === 0) connection.read()
  }

  function wake(): void {
    if (!isFeeding) void feed()
  }
  connection.on('readable', wake).on('resume', wake)
}
