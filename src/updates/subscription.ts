import { isUnavailable } from '../db/failures.js'
import type { Channel } from './channel.js'
import type { RatingUpdate } from './read.js'

const RETRY_MS = 500

/**
 * One subscriber's way through a channel. It reads only when asked for more, so someone who is slow
 * falls behind in the database and not in memory.
 */
export class Subscription implements AsyncIterableIterator<RatingUpdate> {
  #unsent: RatingUpdate[] = []
  #ended = false
  #wake: (() => void) | undefined
  readonly #listener = (): void => this.#wake?.()

  constructor(
    private readonly channel: Channel,
    private after: number,
    private readonly isWanted: (update: RatingUpdate) => boolean,
    private readonly onEnd: (subscription: Subscription) => void,
  ) {
    channel.listeners.add(this.#listener)
  }

  [Symbol.asyncIterator](): this {
    return this
  }

  async next(): Promise<IteratorResult<RatingUpdate>> {
    while (!this.#ended) {
      const value = this.#unsent.pop()
      if (value) return { done: false, value }
      await (this.after < this.channel.latest ? this.#readOn() : this.#sleep())
    }
    return { done: true, value: undefined }
  }

  return(): Promise<IteratorResult<RatingUpdate>> {
    this.end()
    return Promise.resolve({ done: true, value: undefined })
  }

  end(): void {
    this.#ended = true
    this.channel.listeners.delete(this.#listener)
    this.#wake?.()
    this.onEnd(this)
  }

  async #readOn(): Promise<void> {
    try {
      const { updates, last } = await this.channel.read(this.after)
      this.#unsent = updates.filter(this.isWanted).reverse()
      this.after = last
    } catch (error) {
      if (!isUnavailable(error)) {
        this.end()
        throw error
      }
      // The updates are safe in the database, so the subscriber can simply wait for its return.
      setTimeout(this.#listener, RETRY_MS).unref()
      await this.#sleep()
    }
  }

  #sleep(): Promise<void> {
    return this.#ended ? Promise.resolve() : new Promise((resolve) => (this.#wake = resolve))
  }
}
