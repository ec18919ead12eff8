/** First in, first out. An array's own `shift` takes time by its length once that is great. */
export class Queue<Item> {
  #arriving: Item[] = []
  #leaving: Item[] = []

  get size(): number {
    return this.#arriving.length + this.#leaving.length
  }

  push(item: Item): void {
    this.#arriving.push(item)
  }

  shift(): Item | undefined {
    if (this.#leaving.length === 0) [this.#leaving, this.#arriving] = [this.#arriving.reverse(), []]
    return this.#leaving.pop()
  }
}
