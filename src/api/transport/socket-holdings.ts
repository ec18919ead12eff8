import type { Duplex } from 'node:stream'
import type { SubscribePayload } from 'graphql-ws'
import type { WebSocket } from 'ws'
import { LARGE_BODY } from '../../http/body.js'
import { arriving, releaseConnection, running, sizeOfPieces, unsent } from '../../http/rooms.js'
import type { Claim, Owner, Room, Shared } from '../../work/room.js'
import { holdOperation, NO_ROOM, sizeOfSocket } from './footprint.js'
import { SLICE_BYTES } from './slices.js'

export const TRY_AGAIN_LATER = 1013

/** The header and mask of a ping or a pong. */
const CONTROL_FRAME = 6

/** Counts what one WebSocket makes the server keep, and cuts it if others need the room. */
export class SocketHoldings {
  #owner: Owner
  /** By the room, or by the operation. */
  readonly #claims = new Map<object, Claim>()
  readonly #messageSizes = new WeakMap<object, number>()

  constructor(
    private readonly socket: WebSocket,
    private readonly connection: Duplex,
    address: string,
  ) {
    this.#owner = { address, hasKey: false }
    this.#countArrivals()
    socket.on('close', () => {
      for (const claim of this.#claims.values()) claim.release()
    })
  }

  get owner(): Owner {
    return this.#owner
  }

  noteKey(): void {
    if (!this.#owner.hasKey) this.#owner = { ...this.#owner, hasKey: true }
  }

  noteMessage(payload: object, bytes: number): void {
    this.#messageSizes.set(payload, bytes)
  }

  noteUnsent(): void {
    const { bufferedAmount } = this.socket
    if (bufferedAmount > 0) this.#hold(unsent, bufferedAmount)
    else this.release(unsent)
  }

  /** Until now it counted as a connection, since a key holder could not be told from others. */
  settle(params: object = {}): void {
    const size = sizeOfSocket(this.#messageSizes.get(params) ?? 0)
    if (running.hasPlaceFor(this.#owner, size)) {
      this.#hold(running, size)
      releaseConnection(this.connection)
    } else this.socket.close(TRY_AGAIN_LATER, NO_ROOM)
  }

  /** Throws UNAVAILABLE if there is no room. The claim outlasts the socket, as an operation may. Release it, or `keep` it. */
  claimFor(operation: SubscribePayload, isInLane: boolean, tree?: Shared): Claim {
    const bytes = isInLane ? 0 : (this.#messageSizes.get(operation) ?? 0)
    return holdOperation(this.#owner, { query: operation.query, tree, bytes }, this.#cut)
  }

  /** Until the subscription is released, or the socket closes. */
  keep(subscription: SubscribePayload, claim: Claim): void {
    if (this.#isClosed) claim.release()
    else this.#claims.set(subscription, claim)
  }

  release(what: Room | SubscribePayload): void {
    this.#claims.get(what)?.release()
    this.#claims.delete(what)
  }

  get #isClosed(): boolean {
    return this.socket.readyState === this.socket.CLOSED
  }

  #hold(room: Room, size: number): void {
    if (this.#isClosed) return
    const claim = this.#claims.get(room) ?? room.claim(this.#owner, this.#cut)
    this.#claims.set(room, claim)
    claim.resize(size)
  }

  /** ws tells nothing of a message until it is whole. */
  #countArrivals(): void {
    let [bytes, pieces, latest, inControlFrames] = [0, 0, 0, 0]
    this.connection.prependListener('data', (chunk: Buffer) => {
      ;[latest, inControlFrames] = [chunk.length, 0]
      const size = sizeOfPieces((bytes += latest), ++pieces)
      if (size > LARGE_BODY) this.#hold(arriving, size)
    })
    // One byte of a message keeps the whole piece that it came in.
    const discount = (data: Buffer): void => {
      if ((inControlFrames += data.length + CONTROL_FRAME) === latest && latest < SLICE_BYTES)
        [bytes, pieces] = [bytes - latest, pieces - 1]
    }
    this.socket.on('ping', discount).on('pong', discount)
    this.socket.on('message', () => {
      bytes = pieces = 0
      this.release(arriving)
    })
  }

  /** The memory is needed now, so it does not wait for the client's goodbye. */
  readonly #cut = (): void => {
    this.socket.close(TRY_AGAIN_LATER, NO_ROOM)
    this.socket.terminate()
  }
}
