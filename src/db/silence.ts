import { Socket } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import pg from 'pg'
import { codeOf } from './error-code.js'

const CHECK_EVERY_MS = 1000
const ANSWER_LIMIT_MS = 5000
const STEP_MS = 100

const watches = new Map<string, SilenceWatch>()

/** For a pool's `stream` option: sockets that fail, rather than hang, when the database falls silent. */
export function watchedSockets(url: string): () => Socket {
  const watch = watches.get(url) ?? new SilenceWatch(url)
  watches.set(url, watch)
  return () => watch.newSocket()
}

function timedOut(): Error {
  return Object.assign(new Error('The database does not answer'), { code: 'ETIMEDOUT' })
}

/**
 * A network that drops packets looks just like a long statement, and TCP takes minutes to give up. So when
 * nothing has been heard for a while, a new connection finds out which it is.
 */
class SilenceWatch {
  readonly #sockets = new Set<Socket>()
  #bytesOfClosed = 0
  #isSilent = false
  #isWatching = false

  constructor(private readonly url: string) {}

  newSocket(): Socket {
    const socket = new Socket()
    this.#sockets.add(socket)
    socket.once('close', () => {
      this.#sockets.delete(socket)
      this.#bytesOfClosed += socket.bytesRead
    })
    // Not yet: the driver has still to connect it and listen for errors.
    if (this.#isSilent) setImmediate(() => socket.destroy(timedOut()))
    if (!this.#isWatching) void this.#watch()
    return socket
  }

  async #watch(): Promise<void> {
    this.#isWatching = true
    while (this.#sockets.size > 0 || this.#isSilent) {
      const heard = this.#bytesHeard()
      const heardNothing = (): boolean => this.#bytesHeard() === heard
      await sleep(CHECK_EVERY_MS, undefined, { ref: false })
      if (this.#sockets.size === 0 && !this.#isSilent) break
      this.#isSilent = heardNothing() && !(await answers(this.url)) && heardNothing()
      if (this.#isSilent) for (const socket of this.#sockets) socket.destroy(timedOut())
    }
    this.#isWatching = false
  }

  #bytesHeard(): number {
    return [...this.#sockets].reduce((sum, socket) => sum + socket.bytesRead, this.#bytesOfClosed)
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
