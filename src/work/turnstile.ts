export interface Passage {
  /** Undefined if it may go on at once. */
  turn: Promise<void> | undefined
  /** Frees its place, or ends its wait. Safe to call again. */
  leave: () => void
}

/** Lets so many in at once, and as many again from addresses that have nobody else here. Waiting addresses take turns. */
export class Turnstile {
  readonly #inside = new Map<object, string>()
  readonly #waiting = new Map<string, Map<object, () => void>>()

  /** Call `admit` when an address that was held back may be so no longer. */
  constructor(
    private readonly most: number,
    private readonly isHeldBack: (address: string) => boolean,
  ) {}

  join(address: string): Passage {
    const leave = (): void => {
      this.#stopWaiting(address, passage)
      if (this.#inside.delete(passage)) this.admit()
    }
    const passage: Passage = { turn: undefined, leave }
    if (this.#hasPlaceFor(address) && !this.isHeldBack(address)) this.#inside.set(passage, address)
    else
      passage.turn = new Promise((resume) => {
        const own = this.#waiting.get(address) ?? new Map<object, () => void>()
        this.#waiting.set(address, own.set(passage, resume))
      })
    return passage
  }

  admit(): void {
    // An address that is put back at the end comes round again.
    for (const [address, own] of this.#waiting) {
      if (this.#inside.size >= this.most) return
      const [next] = own
      if (!next || this.isHeldBack(address)) continue
      const [passage, resume] = next
      this.#waiting.delete(address)
      own.delete(passage)
      if (own.size > 0) this.#waiting.set(address, own)
      this.#inside.set(passage, address)
      resume()
    }
  }

  #hasPlaceFor(address: string): boolean {
    const { size } = this.#inside
    if (size < this.most) return true
    return (
      size < 2 * this.most && !this.#waiting.has(address) && ![...this.#inside.values()].includes(address)
    )
  }

  #stopWaiting(address: string, passage: object): void {
    const own = this.#waiting.get(address)
    if (own?.delete(passage) && own.size === 0) this.#waiting.delete(address)
  }
}
