import { CloseCode, MessageType } from 'graphql-ws'
import type { WebSocket } from 'ws'
import { RungsError } from '../../errors.js'
import { LARGE_BODY, parseLarge } from '../../http/body.js'
import type { RequestLimits } from '../../http/limits.js'
import { OperationIds, type Message } from './operation-ids.js'
import { TRY_AGAIN_LATER } from './socket-holdings.js'
import type { SocketSession } from './socket-session.js'

export const MESSAGE_TOO_BIG = 1009

/** graphql-ws takes a message as text or as what that text says, though its types tell only of the first. */
export type Handler = (message: string | Message) => Promise<void>

function hasPayload(message: unknown): message is Message & { payload: object } {
  const { payload } = (message ?? {}) as { payload?: unknown }
  return typeof payload === 'object' && payload !== null
}

/** Hands a WebSocket's messages on in order, and reads large ones with pauses. */
export class Inbox {
  readonly #ids = new OperationIds((payload) => {
    this.session.cancel(payload)
  })
  /** Set while a message that is large or must wait, and any that came after it, wait to be handed on. */
  #backlog: Promise<void> | undefined

  constructor(
    private readonly socket: WebSocket,
    private readonly session: SocketSession,
    private readonly limits: RequestLimits,
    private readonly handle: Handler,
    private readonly fail: (error: unknown) => void,
  ) {}

  readonly receive = (bytes: Buffer): void => {
    if (this.socket.readyState !== this.socket.OPEN) return
    const small = bytes.length <= LARGE_BODY ? this.#readSmall(bytes) : undefined
    if (small !== undefined && !this.#backlog && !this.#endOfEarlier(small)) {
      void this.#handOn(small)
      return
    }
    this.socket.pause()
    const backlog = (this.#backlog ?? Promise.resolve()).then(async () => {
      if (small === undefined) await this.#handOnLarge(bytes)
      else {
        await this.#endOfEarlier(small)
        void this.#handOn(small)
      }
      if (this.#backlog !== backlog) return
      this.#backlog = undefined
      this.socket.resume()
    })
    this.#backlog = backlog
  }

  /** What came before the socket closed is still handed on. */
  async drained(): Promise<void> {
    await this.#backlog
  }

  #endOfEarlier(message: string | Message): Promise<void> | undefined {
    return typeof message === 'string' ? undefined : this.#ids.endOfEarlier(message)
  }

  #handOn(message: string | Message): Promise<void> {
    const handled = this.handle(message).catch(this.fail)
    if (typeof message !== 'string') this.#ids.follow(message, handled)
    return handled
  }

  async #handOnLarge(bytes: Buffer): Promise<void> {
    // Its id is known only once it has a place in the lane, and there it must wait for nobody.
    await this.#ids.endOfCancelled()
    const budget = this.session.newBudget()
    try {
      const message = await parseLarge(bytes, this.limits, budget)
      if (!hasPayload(message) || message.type !== MessageType.Subscribe)
        throw new RungsError('LIMIT_EXCEEDED', 'Only an operation may be this large.')
      this.session.holdings.noteMessage(message.payload, bytes.length)
      this.session.noteLargeMessage(message.payload, budget)

      void this.#handOn(message).finally(() => {
        budget.close()
      })
    } catch (error) {
      budget.close()
      this.#refuse(error)
    }
  }

  /** What is no object stays text, and graphql-ws says what is wrong with it. */
  #readSmall(bytes: Buffer): string | Message {
    const text = bytes.toString()
    try {
      const message: unknown = JSON.parse(text)
      if (hasPayload(message)) this.session.holdings.noteMessage(message.payload, bytes.length)
      return typeof message === 'object' && message !== null ? message : text
    } catch {
      return text
    }
  }

  #refuse(error: unknown): void {
    const { socket } = this
    if (error instanceof SyntaxError) socket.close(CloseCode.BadRequest, 'Invalid message received')
    else if (error instanceof RungsError)
      socket.close(error.code === 'UNAVAILABLE' ? TRY_AGAIN_LATER : MESSAGE_TOO_BIG, error.message)
    else this.fail(error)
  }
}
