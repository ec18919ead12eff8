import { MessageType } from 'graphql-ws'

/** As it came, and not yet checked. */
export interface Message {
  type?: unknown
  id?: unknown
  payload?: unknown
}

interface Running {
  payload: unknown
  ended: Promise<void>
  isCancelled: boolean
}

/**
 * A client may use an id again as soon as it has cancelled its operation. graphql-ws then mixes the two up while the first
 * winds down: it ends the new one, or loses hold of the old one for good.
 */
export class OperationIds {
  readonly #running = new Map<unknown, Running>()

  constructor(private readonly onCancel: (payload: unknown) => void) {}

  /** What the message must wait for, if anything. */
  endOfEarlier({ type, id }: Message): Promise<void> | undefined {
    const earlier = this.#running.get(id)
    return type === MessageType.Subscribe && earlier?.isCancelled ? earlier.ended : undefined
  }

  async endOfCancelled(): Promise<void> {
    for (const { isCancelled, ended } of this.#running.values()) if (isCancelled) await ended
  }

  /** `handled` settles once graphql-ws is done with the message, and with its operation. */
  follow({ type, id, payload }: Message, handled: Promise<void>): void {
    const running = this.#running.get(id)
    if (type === MessageType.Complete && running) {
      running.isCancelled = true
      this.onCancel(running.payload)
    } else if (type === MessageType.Subscribe && !running) {
      const ended = handled.then(() => void this.#running.delete(id))
      this.#running.set(id, { payload, ended, isCancelled: false })
    }
  }
}
