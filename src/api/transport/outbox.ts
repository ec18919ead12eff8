import { randomUUID } from 'node:crypto'
import type { Logger } from 'pino'
import type { WebSocket } from 'ws'
import { textOfLarge, type Answer } from '../execution/answer.js'
import type { SocketHoldings } from './socket-holdings.js'

const MOST_UNSENT_BYTES = 32 * 1024 * 1024
const MOST_UNSENT_MESSAGES = 10_000
const STALL_LIMIT_MS = 15_000

/** Writes to a WebSocket, and drops a client that does not read what it is sent. */
export class Outbox {
  /** The texts of large answers, by the mark that stands for each in its message. */
  readonly #largeAnswers = new Map<string, string>()
  #unsent = 0
  #stall: NodeJS.Timeout | undefined

  constructor(
    private readonly socket: WebSocket,
    private readonly holdings: SocketHoldings,
    private readonly log: Logger,
  ) {}

  /** What to give graphql-ws, which would write a large answer as JSON once more, and without a pause. */
  standInFor(answer: Answer): Answer {
    const text = textOfLarge(answer)
    if (text === undefined) return answer
    const standIn = { extensions: { mark: randomUUID() } }
    this.#largeAnswers.set(JSON.stringify(standIn), text)
    return standIn
  }

  /** Resolves once the message is written, or can no longer be. */
  send(message: string): Promise<void> {
    const [mark, text] = [...this.#largeAnswers].find(([each]) => message.includes(each)) ?? []
    if (mark) this.#largeAnswers.delete(mark)
    return this.#write((done) => {
      this.socket.send(mark && text ? message.replace(mark, () => text) : message, done)
    })
  }

  pong(data: Buffer): Promise<void> {
    return this.#write((done) => {
      this.socket.pong(data, false, done)
    })
  }

  async #write(start: (done: () => void) => void): Promise<void> {
    const { socket } = this
    if (socket.readyState !== socket.OPEN) return
    if (this.#unsent >= MOST_UNSENT_MESSAGES || socket.bufferedAmount > MOST_UNSENT_BYTES) {
      this.#drop()
      return
    }
    if (this.#unsent++ === 0) this.#stall = setTimeout(this.#drop, STALL_LIMIT_MS).unref()
    const written = new Promise<void>(start)
    this.holdings.noteUnsent()
    await written
    this.holdings.noteUnsent()
    if (--this.#unsent === 0) clearTimeout(this.#stall)
    else this.#stall?.refresh()
  }

  /** A close frame would only join the queue. */
  readonly #drop = (): void => {
    this.log.info({ unsentBytes: this.socket.bufferedAmount }, 'Dropped a WebSocket that was not being read')
    this.socket.terminate()
  }
}
