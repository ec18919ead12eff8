import { once } from 'node:events'
import { Worker } from 'node:worker_threads'

/** On a thread, since this one is itself held up by the large answers that it reads. */
const WATCHER = `
  const { parentPort, workerData: url } = require('node:worker_threads')
  const { get, Agent } = require('node:http')
  const agent = new Agent({ keepAlive: true })
  let [longest, isAsked] = [0, false]
  parentPort.on('message', () => (isAsked = true))
  ;(function ask() {
    const start = performance.now()
    const note = (isWell) => {
      longest = Math.max(longest, isWell ? performance.now() - start : Infinity)
      if (isAsked) parentPort.postMessage(longest)
      if (isAsked) [longest, isAsked] = [0, false]
      setTimeout(ask, 10)
    }
    get(url, { agent }, (response) => response.resume().on('end', () => note(response.statusCode === 200))).on('error', () => note(false))
  })()`

/** Asks /healthz again and again. */
export class HealthWatch {
  readonly #thread: Worker

  constructor(base: URL) {
    this.#thread = new Worker(WATCHER, {
      eval: true,
      workerData: new URL('/healthz', base).href,
      execArgv: [],
    })
  }

  /** The longest wait since the last call, in milliseconds. Infinity if an answer was not 200. */
  async longestWait(): Promise<number> {
    this.#thread.postMessage('')
    return ((await once(this.#thread, 'message')) as [number])[0]
  }

  stop(): Promise<unknown> {
    return this.#thread.terminate()
  }
}
