import { specifiedRules, validate, type DocumentNode, type GraphQLError } from 'graphql'
import { LRUCache } from 'lru-cache'
import { parseWithinLimits, type OperationLimits } from '../limits/operation.js'
import { schema } from '../schema.js'
import { VALIDATION_OPTIONS } from './limits.js'

/** Remembers the queries that have passed, since clients send the same few again and again. */
export class Documents {
  // Sizes are in characters of the query. Its syntax tree takes about a hundred bytes for each.
  readonly #parsed = new LRUCache<string, DocumentNode>({
    max: 1_000,
    maxSize: 250_000,
    maxEntrySize: 25_000,
    sizeCalculation: (_document, query) => query.length,
  })
  readonly #valid = new WeakSet<DocumentNode>()

  constructor(private readonly limits: OperationLimits) {}

  /** Throws LIMIT_EXCEEDED, or a GraphQLError for bad syntax. */
  parse(query: string): DocumentNode {
    const known = this.#parsed.get(query)
    if (known) return known
    const document = parseWithinLimits(query, this.limits)
    this.#parsed.set(query, document)
    return document
  }

  validate(document: DocumentNode): readonly GraphQLError[] {
    if (this.#valid.has(document)) return []
    const errors = validate(schema, document, specifiedRules, VALIDATION_OPTIONS)
    if (errors.length === 0) this.#valid.add(document)
    return errors
  }
}
