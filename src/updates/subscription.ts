import { isUnavailable } from '../db/failures.js'
import type { Channel } from './channel.js'
import type { RatingUpdate, Stretch } from './read.js'

const RETRY_MS = 500

/**
 * One subscriber's way through a channel. It reads only when asked for more, so someone who is slow
 * falls behind in the database and not in memory.
 */
export class Subscription implements AsyncIterableIterator<RatingUpdate> {
  /** Thousands of slow subscribers may each have read their own. What is collected meanwhile is read again. */
  #stretch: WeakRef<Stretch> | undefined
  #ended = false
  #wake: (() => void) | undefined
  readonly #listener = (): void => this.#wake?.()

  constructor(
    private readonly channel: Channel,
    private readonly read: (after: number) => Promise<Stretch>,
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
      const value = this.#takeNext()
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

  #takeNext(): RatingUpdate | undefined {
    const stretch = this.#stretch?.deref()
    while (stretch && this.after < stretch.last) {
      const update = stretch.updates.at(this.after++ - stretch.last)
      if (update && !update.user.erased && this.isWanted(update)) return update
    }
    return undefined
  }

  async #readOn(): Promise<void> {
    try {
      this.#stretch = new WeakRef(await this.read(this.after))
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
