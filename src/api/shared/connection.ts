import type { PageInfo } from '../../generated/resolvers.js'
import type { Page } from '../../input/page.js'

/** Its cursor is worked out only if the answer comes to it. */
class Edge<Item> {
  constructor(
    readonly node: Item,
    private readonly page: Page<Item>,
  ) {}

  get cursor(): string {
    return this.page.cursorOf(this.node)
  }
}

/** The fields that every connection has. */
export const connection = {
  nodes: <Item>({ items }: Page<Item>): Item[] => items,

  edges: <Item>(page: Page<Item>): { cursor: string; node: Item }[] =>
    page.items.map((node) => new Edge(node, page)),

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
