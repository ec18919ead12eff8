import { CloseCode, MessageType } from 'graphql-ws'
import type { WebSocket } from 'ws'
import { RungsError } from '../../errors.js'
import { LARGE_BODY, parseLarge } from '../../http/body.js'
import type { RequestLimits } from '../../http/limits.js'
import { TRY_AGAIN_LATER } from './socket-holdings.js'
import type { SocketSession } from './socket-session.js'

export const MESSAGE_TOO_BIG = 1009

interface Message {
  type?: unknown
  payload: object
}

/** graphql-ws takes a message as text or as what that text says, though its types tell only of the first. */
export type Handler = (message: string | Message) => Promise<void>

function hasPayload(message: unknown): message is Message {
  const { payload } = (message ?? {}) as { payload?: unknown }
  return typeof payload === 'object' && payload !== null
}

/** Hands a WebSocket's messages on in order, and reads large ones with pauses. */
export class Inbox {
  /** Set while a large message, and any that came after it, wait to be handed on. */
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
    if (!this.#backlog && bytes.length <= LARGE_BODY) {
      void this.#handOn(bytes)
      return
    }
    this.socket.pause()
    const backlog = (this.#backlog ?? Promise.resolve()).then(async () => {
      await this.#handOn(bytes)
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

  async #handOn(bytes: Buffer): Promise<void> {
    if (bytes.length <= LARGE_BODY) {
      this.handle(this.#readSmall(bytes)).catch(this.fail)
      return
    }
    const budget = this.session.newBudget()
    try {
      const message = await parseLarge(bytes, this.limits, budget)
      if (!hasPayload(message) || message.type !== MessageType.Subscribe)
        throw new RungsError('LIMIT_EXCEEDED', 'Only an operation may be this large.')
      this.session.holdings.noteMessage(message.payload, bytes.length)
      this.session.noteLargeMessage(message.payload, budget)
      void this.handle(message)
        .catch(this.fail)
        .finally(() => {
          budget.close()
        })
    } catch (error) {
      budget.close()
      this.#refuse(error)
    }
  }

  /** What has no payload stays text, and graphql-ws says what is wrong with it, if anything. */
  #readSmall(bytes: Buffer): string | Message {
    const text = bytes.toString()
    try {
      const message: unknown = JSON.parse(text)
      if (!hasPayload(message)) return text
      this.session.holdings.noteMessage(message.payload, bytes.length)
      return message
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
