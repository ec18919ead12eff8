import type { Reader } from '../db/database.js'
import { readUpdates, type Stretch } from './read.js'

const SHARED_READS = 16

/** One variant's feed on this server. Subscribers who are at the same place share one read. */
export class Channel {
  /** Each is called when there is something new. */
  readonly listeners = new Set<() => void>()
  readonly #reads = new Map<number, Promise<Stretch>>()
  #latest = 0

  constructor(
    private readonly reader: Reader,
    private readonly variantKey: number,
  ) {}

  get latest(): number {
    return this.#latest
  }

  advanceTo(latest: number): void {
    if (latest <= this.#latest) return
    this.#latest = latest
    for (const listener of this.listeners) listener()
  }

  sharedRead(after: number): Promise<Stretch> | undefined {
    return this.#reads.get(after)
  }

  read(after: number): Promise<Stretch> {
    let read = this.#reads.get(after)
    if (!read) {
      read = readUpdates(this.reader, this.variantKey, after)
      this.#reads.set(after, read)
      const [oldest = after] = this.#reads.keys()
      if (this.#reads.size > SHARED_READS) this.#reads.delete(oldest)
    }
    return read
  }

  /** A shared read holds users' details, and perhaps a failure. Neither may be served for long. */
  forgetReads(): void {
    this.#reads.clear()
  }
}
