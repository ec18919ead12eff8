// What clients can make the server keep between its answers. Memory is the process's, so all its servers share these.
import type { Duplex } from 'node:stream'
import { getHeapStatistics } from 'node:v8'
import { Room, type Claim, type Owner } from '../work/room.js'

const MB = 2 ** 20

/** In bytes. It holds the largest body that can be allowed. */
export const arriving = new Room(256 * MB)
/** In bytes. An answer stays in memory until its reader has taken it. */
export const unsent = new Room(256 * MB)
/** Initialised WebSockets, and operations for as long as they run, in estimated bytes of the heap. */
export const running = new Room(Math.floor(getHeapStatistics().heap_size_limit / 4))

const connections = new Room(5000)
const held = new WeakMap<Duplex, { owner: Owner; claim: Claim }>()

/** A body may come a byte at a time, and each piece is an object in the heap, which is scarcer than other memory. */
export function sizeOfPieces(bytes: number, pieces: number): number {
  return Math.max(bytes, 1000 * pieces)
}

/** Call it again with each request, so that the connections that have been silent longest are closed first. */
export function holdConnection(connection: Duplex, owner: Owner): void {
  if (connection.destroyed) return
  if (held.has(connection)) releaseConnection(connection)
  else
    connection.once('close', () => {
      releaseConnection(connection)
    })
  const claim = connections.claim(owner, () => connection.destroy())
  held.set(connection, { owner, claim })
  claim.resize(1)
}

export function releaseConnection(connection: Duplex): void {
  held.get(connection)?.claim.release()
}

/** As of its latest request. */
export function ownerOf(connection: Duplex): Owner {
  return held.get(connection)?.owner ?? { address: 'unknown', hasKey: false }
}
