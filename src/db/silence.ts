import { Socket } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import pg from 'pg'
import { codeOf } from './error-code.js'

const CHECK_EVERY_MS = 1000
const ANSWER_LIMIT_MS = 5000
const STEP_MS = 100

const clientClasses = new Map<string, typeof pg.Client>()

/** For a pool's `Client` option: connections that fail, rather than hang, when the database falls silent. */
export function watchedClient(url: string): typeof pg.Client {
  const known = clientClasses.get(url)
  if (known) return known

  const watch = new SilenceWatch(url)
  class WatchedClient extends pg.Client {
    /** The driver's own. True only while it is connected and every statement has been answered. */
    declare readyForQuery?: boolean

    constructor(config?: string | pg.ClientConfig) {
      const socket = new Socket()
      super({ ...(typeof config === 'string' ? { connectionString: config } : config), stream: () => socket })
      watch.add(socket, () => !this.readyForQuery || this.connection.stream.writableEnded)
    }
  }
  clientClasses.set(url, WatchedClient)
  return WatchedClient
}

function timedOut(): Error {
  return Object.assign(new Error('The database does not answer'), { code: 'ETIMEDOUT' })
}

/**
 * A network that drops packets looks just like a long statement, and TCP takes minutes to give up. So when
 * an answer is due and nothing has been heard for a while, a new connection finds out which it is.
 */
class SilenceWatch {
  /** Each with whether it is waiting for the database. */
  readonly #sockets = new Map<Socket, () => boolean>()
  #bytesOfClosed = 0
  #isSilent = false
  #isWatching = false

  constructor(private readonly url: string) {}

  add(socket: Socket, isWaiting: () => boolean): void {
    this.#sockets.set(socket, isWaiting)
    socket.once('close', () => {
      this.#sockets.delete(socket)
      this.#bytesOfClosed += socket.bytesRead
    })
    // Not yet: the driver has still to connect it and listen for errors.
    if (this.#isSilent) setImmediate(() => socket.destroy(timedOut()))
    if (!this.#isWatching) void this.#watch()
  }

  async #watch(): Promise<void> {
    this.#isWatching = true
    while (this.#sockets.size > 0 || this.#isSilent) {
      const heard = this.#bytesHeard()
      const heardNothing = (): boolean => this.#bytesHeard() === heard
      const wasWaiting = this.#isWaiting()
      await sleep(CHECK_EVERY_MS, undefined, { ref: false })
      if (!this.#isSilent && !(wasWaiting && this.#isWaiting())) continue
      this.#isSilent = heardNothing() && !(await answers(this.url)) && heardNothing()
      if (this.#isSilent) for (const socket of this.#sockets.keys()) socket.destroy(timedOut())
    }
    this.#isWatching = false
  }

  #isWaiting(): boolean {
    return [...this.#sockets.values()].some((isWaiting) => isWaiting())
  }

  #bytesHeard(): number {
    return [...this.#sockets.keys()].reduce((sum, socket) => sum + socket.bytesRead, this.#bytesOfClosed)
  }
}

/** A refusal is an answer too. */
async function answers(url: string): Promise<boolean> {
  const socket = new Socket().unref()
  const client = new pg.Client({ connectionString: url, stream: () => socket })
  client.on('error', () => undefined)
  const outcome: { answered?: boolean } = {}
  client.connect().then(
    () => {
      outcome.answered = true
      return client.end()
    },
    (error: unknown) => (outcome.answered = !codeOf(error)?.endsWith('UNREACH')),
  )
  // In steps, so that time for which this process was too busy to listen hardly counts.
  for (let waited = 0; waited < ANSWER_LIMIT_MS && outcome.answered === undefined; waited += STEP_MS) {
    await sleep(STEP_MS, undefined, { ref: false })
  }
  const answered = outcome.answered === true || socket.bytesRead > 0
  socket.destroy()
  return answered
}
