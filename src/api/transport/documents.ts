import { hash } from 'node:crypto'
import { GraphQLError, specifiedRules, validate, type DocumentNode } from 'graphql'
import { LRUCache } from 'lru-cache'
import { parseWithPauses } from '../../http/json/parse.js'
import { pause } from '../../work/pace.js'
import type { Shared } from '../../work/room.js'
import { checkOnThread } from '../limits/check-on-thread.js'
import { Mistakes, MOST_MISTAKES } from '../limits/mistakes.js'
import { parseWithinLimits, type OperationLimits } from '../limits/operation.js'
import { schema } from '../schema.js'

/** A longer query is parsed on a thread. Its tree keeps no locations, since each error would search the text for its own. */
const LONG_QUERY = { characters: 25_000, lines: 1000 }
const MOST_VALIDATION_STEPS = 30_000
/** A syntax tree's bytes for each character of a short query, or of a long one's tree as JSON. */
const TREE_BYTES = { short: 100, long: 4, most: 20_000_000 }

export interface ValidDocument {
  document: DocumentNode
  /** The SHA-256 of the query, by which Apollo knows it. */
  hash: string
  /** What it takes of the heap, however many operations use it. */
  tree: Shared
}

/** Mistakes that are quick to find again. */
export class PlainMistakes extends Mistakes {}

/** Parses and validates queries, and remembers those that have passed, since clients send the same few again and again. */
export class Documents {
  // Sizes are in characters of the query.
  readonly #valid = new LRUCache<string, ValidDocument>({
    max: 1_000,
    maxSize: 250_000,
    maxEntrySize: LONG_QUERY.characters,
    sizeCalculation: (_document, query) => query.length,
  })

  constructor(private readonly limits: OperationLimits) {}

  /** Throws LIMIT_EXCEEDED, or Mistakes. */
  async read(query: string): Promise<ValidDocument> {
    const known = this.#valid.get(query)
    if (known) return known
    await pause()
    const isLong = query.length > LONG_QUERY.characters || query.split(/\r\n?|\n/).length > LONG_QUERY.lines
    const [document, size] = isLong
      ? await this.#readLong(query)
      : [await this.#readShort(query), TREE_BYTES.short * query.length]
    const valid = this.#valid.get(query) ?? {
      document,
      hash: hash('sha256', query),
      tree: { thing: document, size },
    }
    this.#valid.set(query, valid)
    return valid
  }

  async #readLong(query: string): Promise<[DocumentNode, size: number]> {
    const json = await checkOnThread(query, this.limits)
    return [
      (await parseWithPauses(json, Infinity)) as DocumentNode,
      Math.min(TREE_BYTES.most, TREE_BYTES.long * json.length) + query.length,
    ]
  }

  async #readShort(query: string): Promise<DocumentNode> {
    try {
      const { document, validationSteps } = parseWithinLimits(query, this.limits)
      if (validationSteps > MOST_VALIDATION_STEPS) {
        await checkOnThread(query, this.limits)
        return document
      }
      const errors = validate(schema, document, specifiedRules, { maxErrors: MOST_MISTAKES })
      if (errors.length > 0) throw new PlainMistakes(errors)
      return document
    } catch (error) {
      throw error instanceof GraphQLError ? new PlainMistakes([error]) : error
    }
  }
}
