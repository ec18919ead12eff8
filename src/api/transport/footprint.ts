import { RungsError } from '../../errors.js'
import { running } from '../../http/rooms.js'
import type { Claim, Owner, Shared } from '../../work/room.js'

/** What these take of the heap, in bytes, at most. */
const SIZE = { socket: 12_000, operation: 8000, jsonByte: 20 }

export const NO_ROOM =
  'The server holds all that it has memory for. Try again shortly, with fewer or smaller operations.'

interface Footprint {
  query: string
  /** Unless the query is yet to be parsed. */
  tree?: Shared
  /** Of the body or message that it came in. Nothing where the lane of large requests bounds that. */
  bytes: number
}

export function sizeOfSocket(initialisingBytes: number): number {
  return SIZE.socket + SIZE.jsonByte * initialisingBytes
}

/** Throws UNAVAILABLE if there is no room. Release the claim when the operation ends. */
export function holdOperation(owner: Owner, { query, tree, bytes }: Footprint, evict: () => void): Claim {
  const size = SIZE.operation + SIZE.jsonByte * Math.max(0, bytes - query.length) + (tree ? 0 : query.length)
  if (!running.hasPlaceFor(owner, size, tree)) throw new RungsError('UNAVAILABLE', NO_ROOM)
  const claim = running.claim(owner, evict, tree)
  claim.resize(size)
  return claim
}
