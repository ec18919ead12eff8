export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>()
  for (const item of items) {
    const key = keyOf(item)
    const group = groups.get(key)
    if (group) group.push(item)
    else groups.set(key, [item])
  }
  return groups
}

export function indexBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item> {
  const index = new Map<Key, Item>()
  for (const item of items) index.set(keyOf(item), item)
  return index
}

/** Each chunk's items add up to at most `size`, except that a larger item makes a chunk by itself. */
export function* chunksOf<Item>(
  items: Iterable<Item>,
  size: number,
  sizeOf: (item: Item) => number = () => 1,
): Generator<Item[]> {
  let chunk: Item[] = []
  let filled = 0
  for (const item of items) {
    const own = sizeOf(item)
    if (filled + own > size && chunk.length > 0) {
      yield chunk
      chunk = []
      filled = 0
    }
    chunk.push(item)
    filled += own
  }
  if (chunk.length > 0) yield chunk
}

/** As Array's flatMap, which in Node 20 is several times slower. It matters for what runs once for each game. */
export function flatMap<Item, Part>(
  items: readonly Item[],
  partsOf: (item: Item, index: number) => readonly Part[],
): Part[] {
  const all: Part[] = []
  items.forEach((item, index) => {
    for (const part of partsOf(item, index)) all.push(part)
  })
  return all
}

export function distinct<Item>(items: Iterable<Item>): Item[] {
  return [...new Set(items)]
}

export { present } from './rating/present.js'
