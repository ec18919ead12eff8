import { LRUCache } from 'lru-cache'
import { RungsError } from '../errors.js'

const MINUTE_MS = 60_000
const MOST_ADDRESSES = 50_000

export class RateLimitedError extends RungsError {
  constructor(
    perMinute: number,
    readonly retryAfterSeconds: number,
  ) {
    super(
      'RATE_LIMITED',
      `This address is over the limit of ${perMinute} requests a minute without a valid key (RUNGS_RATE_LIMIT). Send a key, or try again in ${retryAfterSeconds} s.`,
    )
  }
}

interface Bucket {
  tokens: number
  countedAt: number
}

/** A token bucket for each address, which holds a minute's worth. */
export class RateLimit {
  readonly #buckets = new LRUCache<string, Bucket>({ max: MOST_ADDRESSES })

  /** 0 is no limit. */
  constructor(private readonly perMinute: number) {}

  /** Throws RATE_LIMITED if the address has nothing left. */
  spend(address: string): void {
    const { perMinute } = this
    if (perMinute === 0) return
    const now = performance.now()
    const bucket = this.#buckets.get(address) ?? { tokens: perMinute, countedAt: now }
    const tokens = Math.min(perMinute, bucket.tokens + ((now - bucket.countedAt) * perMinute) / MINUTE_MS)
    if (tokens < 1) throw new RateLimitedError(perMinute, Math.ceil(((1 - tokens) * 60) / perMinute))
    this.#buckets.set(address, { tokens: tokens - 1, countedAt: now })
  }
}
