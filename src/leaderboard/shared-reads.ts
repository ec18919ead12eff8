/**
 * Lets equal reads share one trip to the database, as reports share a commit. Whoever asks while a read is
 * under way gets the next one, which begins after they asked. So an answer is never older than its question,
 * and there is nothing to invalidate.
 */
export class SharedReads<Result> {
  readonly #lanes = new Map<string, { running: Promise<unknown>; next?: Promise<Result> }>()

  read(id: string, read: () => Promise<Result>): Promise<Result> {
    const lane = this.#lanes.get(id)
    if (!lane) return this.#start(id, read)
    return (lane.next ??= lane.running.then(() => this.#start(id, read)))
  }

  #start(id: string, read: () => Promise<Result>): Promise<Result> {
    const result = read()
    const done = (): void => {
      if (!this.#lanes.get(id)?.next) this.#lanes.delete(id)
    }
    this.#lanes.set(id, { running: result.then(done, done) })
    return result
  }
}
