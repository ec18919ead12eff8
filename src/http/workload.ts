import { RungsError } from '../errors.js'

/** Counts the requests that have been accepted and not yet answered, so that a stop can wait for them. */
export class Workload {
  #unanswered = 0
  #onDrained: (() => void) | undefined

  get unanswered(): number {
    return this.#unanswered
  }

  get isDraining(): boolean {
    return this.#onDrained !== undefined
  }

  /** Throws UNAVAILABLE once draining has begun. Otherwise `finish` must follow, exactly once. */
  accept(): void {
    if (this.isDraining) throw new RungsError('UNAVAILABLE', 'The server is stopping. Try again shortly.')
    this.#unanswered++
  }

  readonly finish = (): void => {
    if (--this.#unanswered === 0) this.#onDrained?.()
  }

  drain(): Promise<void> {
    return new Promise((resolve) => {
      this.#onDrained = resolve
      if (this.#unanswered === 0) resolve()
    })
  }
}
