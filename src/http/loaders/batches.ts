import DataLoader from 'dataloader'
import { indexBy } from '../../collections.js'

/** Answers many keys with one read. It gives one value for each key, in the same order. */
export type BatchRead<Key, Value> = (keys: readonly Key[]) => Promise<Value[]>

/** Gathers the reads that resolvers start in one tick, by name, and remembers their answers. */
export class Batches {
  readonly #loaders = new Map<string, unknown>()

  /** Calls with the same name must pass the same `read`, since only the first is kept. */
  load<Key, Value>(
    name: string,
    key: Key,
    read: BatchRead<Key, Value>,
    idOf?: (key: Key) => string,
  ): Promise<Value> {
    let loader = this.#loaders.get(name) as DataLoader<Key, Value, unknown> | undefined
    if (!loader) {
      loader = new DataLoader<Key, Value, unknown>(read, { cacheKeyFn: idOf })
      this.#loaders.set(name, loader)
    }
    return loader.load(key)
  }

  clear(): void {
    this.#loaders.clear()
  }
}

/** Puts rows in the order of the ids that were asked for. */
export function inOrderOf<Id, Row>(
  ids: readonly Id[],
  rows: readonly Row[],
  idOf: (row: Row) => Id,
): (Row | null)[] {
  const index = indexBy(rows, idOf)
  return ids.map((id) => index.get(id) ?? null)
}
