type Step = () => Promise<unknown>

/** Undoes what a start has done so far, last thing first. */
export class Teardown {
  readonly #steps: Step[] = []
  #running: Promise<void> | undefined

  add(step: Step): void {
    this.#steps.unshift(step)
  }

  /** Runs once, however often it is called. A step that fails does not keep the later ones from running. */
  run(): Promise<void> {
    return (this.#running ??= this.#runSteps())
  }

  async #runSteps(): Promise<void> {
    const failures: unknown[] = []
    for (const step of this.#steps) await step().catch((error: unknown) => failures.push(error))
    if (failures.length > 0) throw failures[0]
  }
}
