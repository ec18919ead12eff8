import type { PageInfo } from '../../generated/resolvers.js'
import type { Page } from '../../input/page.js'

/** The fields that every connection has. */
export const connection = {
  nodes: <Item>({ items }: Page<Item>): Item[] => items,

  edges: <Item>({ items, cursorOf }: Page<Item>): { cursor: string; node: Item }[] =>
    items.map((node) => ({ cursor: cursorOf(node), node })),

  pageInfo: <Item>({ items, cursorOf, hasNextPage, hasPreviousPage }: Page<Item>): PageInfo => {
    const [first, last] = [items.at(0), items.at(-1)]
    return {
      hasNextPage,
      hasPreviousPage,
      startCursor: first === undefined ? null : cursorOf(first),
      endCursor: last === undefined ? null : cursorOf(last),
    }
  },
}
