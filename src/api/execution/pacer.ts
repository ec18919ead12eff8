import { chunksOf } from '../../collections.js'
import type { Budget } from '../../work/budget.js'
import { mapWithPauses } from '../../work/pace.js'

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

  async #inChunks<Item>(items: Item[], effort: number): Promise<Promise<Item>[]> {
    const steps: Step[] = []
    const entries: Promise<Item>[] = []
    await mapWithPauses(chunksOf(items, Math.ceil(FIELDS_PER_STEP / 2 / effort)), (chunk) => {
      const released = new Promise<void>((release) => steps.push({ effort: chunk.length * effort, release }))
      for (const item of chunk) entries.push(released.then(() => item))
    })
    // Only now, since whatever was released before GraphQL has the list would be completed all at once.
    for (const step of steps.reverse()) this.#push(step)
    return entries
  }

  #hold(effort: number): Promise<void> {
    return new Promise((release) => {
      this.#push({ effort, release })
    })
  }

  #push(step: Step): void {
    this.#held.push(step)
    if (!this.#isReleasing) void this.#releaseAll()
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
