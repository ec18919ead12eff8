import { Kind, Lexer, TokenKind, type DocumentNode, type SelectionSetNode, type Source } from 'graphql'
import { fragmentsOf } from './fragments.js'
import { overLimit, type OperationLimits } from './limits.js'

/** The parser recurses on each bracket, also on those of a value. */
const DEEPEST_BRACKETS = 200

/** Validation compares every two fields of one name, and every two fragments. */
const MOST_SELECTIONS = 1000

const NESTING: Partial<Record<TokenKind, number>> = {
  [TokenKind.BRACE_L]: 1,
  [TokenKind.BRACKET_L]: 1,
  [TokenKind.BRACE_R]: -1,
  [TokenKind.BRACKET_R]: -1,
}

/** An alias is repeated in each row of the answer, and an unknown name is compared with all that are known. */
const LONGEST_NAME = 200

/** The lexer keeps a token for each comment, and skips any number of them in one go. */
function checkComments({ body }: Source, { maxTokens }: OperationLimits): void {
  const comment = /#[^\n\r]*/g
  for (let comments = 1; comment.test(body); comments++)
    if (comments > maxTokens)
      throw overLimit('tokens', maxTokens, 'RUNGS_MAX_TOKENS', 'Leave out its comments.')
}

/** Answers the number of tokens. */
export function checkTokens(source: Source, limits: OperationLimits): number {
  checkComments(source, limits)
  const { maxTokens } = limits
  const lexer = new Lexer(source)
  let tokens = 1
  for (let depth = 0; lexer.advance().kind !== TokenKind.EOF; tokens++) {
    if (lexer.token.kind === TokenKind.NAME && lexer.token.value.length > LONGEST_NAME)
      throw overLimit('name length', LONGEST_NAME, null, 'Use shorter names.')
    depth += NESTING[lexer.token.kind] ?? 0
    if (tokens > maxTokens)
      throw overLimit('tokens', maxTokens, 'RUNGS_MAX_TOKENS', 'Pass large input as variables.')
    if (depth > DEEPEST_BRACKETS)
      throw overLimit('bracket depth', DEEPEST_BRACKETS, null, 'Nest it less deeply.')
  }
  return tokens
}

/** A fragment counts each time that it is spread, and once if it never is. Answers the number of fields and spreads. */
export function checkShape(document: DocumentNode, { maxDepth, maxAliases }: OperationLimits): number {
  const fragments = fragmentsOf(document)
  const visited = new Set<SelectionSetNode>()
  let selections = 0
  let aliases = 0

  function walk(set: SelectionSetNode | undefined, depth: number, above: readonly SelectionSetNode[]): void {
    // Unknown and circular fragments are left for validation to explain.
    if (!set || above.includes(set)) return
    visited.add(set)
    const path = [...above, set]

    for (const selection of set.selections) {
      if (++selections > MOST_SELECTIONS) throw overLimit('fields', MOST_SELECTIONS, null, 'Split it up.')
      if (selection.kind === Kind.FRAGMENT_SPREAD) {
        walk(fragments.get(selection.name.value)?.selectionSet, depth, path)
      } else if (selection.kind === Kind.INLINE_FRAGMENT) {
        walk(selection.selectionSet, depth, path)
      } else {
        if (depth > maxDepth) throw overLimit('depth', maxDepth, 'RUNGS_MAX_DEPTH', 'Nest fewer fields.')
        if (selection.alias && ++aliases > maxAliases) {
          throw overLimit(
            'aliases',
            maxAliases,
            'RUNGS_MAX_ALIASES',
            'Use fewer, or a field that takes a list.',
          )
        }
        // Introspection nests ofType deeply, and that ends by itself.
        walk(selection.selectionSet, selection.name.value === 'ofType' ? depth : depth + 1, path)
      }
    }
  }

  for (const kind of [Kind.OPERATION_DEFINITION, Kind.FRAGMENT_DEFINITION]) {
    for (const definition of document.definitions) {
      if (definition.kind !== kind || !('selectionSet' in definition)) continue
      if (!visited.has(definition.selectionSet)) walk(definition.selectionSet, 1, [])
    }
  }
  return selections
}
