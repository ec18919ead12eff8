// How much reported work may be in memory: in one batch, and in all that are not yet answered.
import { RungsError } from '../../errors.js'

const MOST_PLAYERS_IN_BATCH = 200_000
const MOST_PLAYERS_WAITING = 250_000

/** Results up to this size are limited by their number alone, so that large ones cannot shut them out. */
const SMALL_RESULT = 10

function listAt(parent: unknown, field: string): readonly unknown[] {
  const value = typeof parent === 'object' && parent !== null && (parent as Record<string, unknown>)[field]
  return Array.isArray(value) ? value : []
}

/** Of a result that has not been checked. A side that names nobody stands for at least one. */
export function playersIn(input: unknown): number {
  const sides = listAt(input, 'sides')
  return sides.reduce<number>((players, side) => players + (listAt(side, 'users').length || 1), 0) || 1
}

/** A lone result is left to the limits of a game, whose messages say more. */
export function refuseLargeBatch(inputs: readonly unknown[]): void {
  const players = inputs.reduce<number>((total, input) => total + playersIn(input), 0)
  if (players <= MOST_PLAYERS_IN_BATCH || inputs.length === 1) return
  const sizes = `${String(players)} players in all, and the limit is ${String(MOST_PLAYERS_IN_BATCH)}`
  throw new RungsError('LIMIT_EXCEEDED', `inputs has ${sizes}: send them in several calls.`)
}

/** What one call has taken in. */
export interface Share {
  size: number
  /** Throws if there is no room for a result of this size. There always is for a call that is alone. */
  add: (size: number) => void
}

export class Backlog {
  #players = 0

  async withShare<Result>(work: (share: Share) => Promise<Result>): Promise<Result> {
    let own = 0
    const share: Share = {
      size: 0,
      add: (size) => {
        share.size += size
        if (size <= SMALL_RESULT) return
        if (this.#players > own && this.#players + size > MOST_PLAYERS_WAITING) {
          const cause = 'Too many large results are waiting to be written'
          throw new RungsError('UNAVAILABLE', `${cause}. Send these again shortly.`)
        }
        own += size
        this.#players += size
      },
    }
    try {
      return await work(share)
    } finally {
      this.#players -= own
    }
  }
}
