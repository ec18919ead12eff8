import { chunksOf } from '../../collections.js'
import type { Budget } from '../../work/budget.js'

/** GraphQL completes about this many fields in a few dozen milliseconds at worst. */
export const FIELDS_PER_STEP = 3000

interface Step {
  effort: number
  release: () => void
}

/**
 * GraphQL completes all that it is given without a break, and level by level, so that a whole answer is under way at once.
 * This hands it the entries of lists a step at a time, the deepest first.
 */
export class Pacer {
  /** The effort let through since the last rest. */
  #open = 0
  readonly #held: Step[] = []
  #isReleasing = false

  constructor(private readonly budget: Budget) {}

  /** The list, in a form that GraphQL waits for where need be. `effort` is that of each entry, in fields. */
  admit<Item>(items: Item[], effort: number): Item[] | Promise<Item[] | Promise<Item>[]> {
    const total = items.length * effort
    if (total === 0 || this.#open + total <= FIELDS_PER_STEP) {
      this.#open += total
      return items
    }
    // A promise for each entry is work too, so a long list first waits whole.
    return this.#hold(total).then<Item[] | Promise<Item>[]>(() =>
      total <= FIELDS_PER_STEP / 2 ? items : this.#inChunks(items, effort),
    )
  }

  #inChunks<Item>(items: Item[], effort: number): Promise<Item>[] {
    const lastFirst = [...chunksOf(items, Math.ceil(FIELDS_PER_STEP / 2 / effort))].reverse()
    const parts = lastFirst.map((chunk) => {
      const released = this.#hold(chunk.length * effort)
      return chunk.map((item) => released.then(() => item))
    })
    return parts.reverse().flat()
  }

  #hold(effort: number): Promise<void> {
    const released = new Promise<void>((release) => this.#held.push({ effort, release }))
    if (!this.#isReleasing) void this.#releaseAll()
    return released
  }

  async #releaseAll(): Promise<void> {
    this.#isReleasing = true
    while (this.#held.length > 0) {
      await this.budget.rest()
      this.#open = 0
      // Half a step at a time leaves room for the short lists within.
      for (let next; this.#open < FIELDS_PER_STEP / 2 && (next = this.#held.pop()); this.#open += next.effort)
        next.release()
    }
    this.#isReleasing = false
  }
}
