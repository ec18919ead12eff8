import DataLoader from 'dataloader'
import { groupBy, indexBy, present } from '../../collections.js'
import type { Reader } from '../../db/database.js'
import { atMost, type Sql } from '../../db/sql.js'
import type { Budget } from '../../work/budget.js'

const KEYS_PER_READ = 1000
/** Nobody knows beforehand how many rows a key has. A read that finds more than this is done again for fewer keys. */
const ROWS_PER_READ = 5000

/** Answers many keys with one read. It gives one value for each key, in the same order. */
export type BatchRead<Key, Value> = (reader: Reader, keys: readonly Key[]) => Promise<Value[]>

interface BatchOptions<Key> {
  /** For keys that are objects, and may come again as another object. */
  idOf?: (key: Key) => string
  /** For keys whose rows are known to be many or large. */
  keysPerRead?: number
}

class TooManyRows extends Error {}

/** Gathers the reads that are started in one tick, by name, and remembers their answers. Every row is counted. */
export class Batches {
  readonly #loaders = new Map<string, unknown>()

  constructor(
    private readonly db: Reader,
    private readonly budget: Budget,
  ) {}

  /** Calls with the same name must pass the same `read`, since only the first is kept. It must not load anything itself. */
  load<Key, Value>(
    name: string,
    key: Key,
    read: BatchRead<Key, Value>,
    options?: BatchOptions<Key>,
  ): Promise<Value> {
    let loader = this.#loaders.get(name) as DataLoader<Key, Value, unknown> | undefined
    if (!loader) {
      loader = new DataLoader<Key, Value, unknown>(
        (keys) =>
          this.budget.read(() => this.#readInParts(keys, read, options?.keysPerRead ?? KEYS_PER_READ)),
        { cacheKeyFn: options?.idOf },
      )
      this.#loaders.set(name, loader)
    }
    return loader.load(key)
  }

  /** For rows that are known to exist. */
  byKey<Row extends { key: number }>(
    name: string,
    key: number,
    read: BatchRead<number, Row>,
    options?: BatchOptions<number>,
  ): Promise<Row> {
    const readInOrder: BatchRead<number, Row> = async (reader, keys) =>
      inOrderOf(keys, await read(reader, keys), (row) => row.key).map(present)
    return this.load(name, key, readInOrder, options)
  }

  /** Reads one thing, once. */
  once<Value>(name: string, read: (reader: Reader) => Promise<Value>): Promise<Value> {
    return this.load(name, name, async (reader) => [await read(reader)])
  }

  async #readInParts<Key, Value>(
    keys: readonly Key[],
    read: BatchRead<Key, Value>,
    keysPerRead: number,
  ): Promise<Value[]> {
    const values: Value[] = []
    for (let size = keysPerRead; values.length < keys.length;) {
      const part = keys.slice(values.length, values.length + size)
      try {
        values.push(...(await read(this.#reader(ROWS_PER_READ), part)))
      } catch (error) {
        if (!(error instanceof TooManyRows)) throw error
        size = Math.ceil(part.length / 4)
        if (part.length === 1) values.push(...(await this.#readWhole(part, read)))
      }
      if (values.length < keys.length) await this.budget.proceed()
    }
    return values
  }

  /** For one key with a very long list, of which the budget allows a part or the whole. */
  async #readWhole<Key, Value>(key: readonly Key[], read: BatchRead<Key, Value>): Promise<Value[]> {
    await this.budget.reserve(this.budget.limit)
    return read(this.#reader(Infinity), key)
  }

  #reader(most: number): Reader {
    const { db, budget } = this
    return {
      async rows<Row>(statement: Sql) {
        const rows = await db.rows<Row>(atMost(1 + (most < Infinity ? most : budget.limit), statement))
        if (rows.length > most) throw new TooManyRows()
        budget.countWork(rows.length)
        budget.countEntries(rows.length)
        return rows
      },
    }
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

/** Sorts rows into a list for each id that was asked for. */
export function listsFor<Id, Row>(ids: readonly Id[], rows: readonly Row[], idOf: (row: Row) => Id): Row[][] {
  const groups = groupBy(rows, idOf)
  return ids.map((id) => groups.get(id) ?? [])
}
