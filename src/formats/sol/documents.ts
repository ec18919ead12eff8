import { isNode, isSeq, LineCounter, parseDocument } from 'yaml'
import { count } from '../../wording.js'
import { unreadable, type InputFile } from '../format.js'
import { newlinesIn, parseJsonWithPauses } from '../records/json-parser.js'

export interface SolDocument {
  content: unknown
  line: number
  /** Where each match starts. */
  matchLines: number[]
}

/** Parsing YAML takes about a hundred times the memory of its text. */
const LONGEST_DOCUMENT = 1_500_000
/** Lists and objects of JSON, each of which takes about 150 bytes. */
const MOST_NESTED = 1_000_000
/** Players, and a tourney's matches, competitors and their players. */
export const MOST_LISTED = 50_000

// The parsers' own messages quote the text, which may hold personal details.
const DAMAGED = 'It is cut short or damaged: export it from SoL again.'

/** Empty if there is no such list. */
export function listIn(content: unknown, key: string): readonly unknown[] {
  const list = (content as Partial<Record<string, unknown>> | null | undefined)?.[key]
  return Array.isArray(list) ? list : []
}

async function* jsonDocuments(file: InputFile, text: string): AsyncIterable<SolDocument> {
  const outcome = await parseJsonWithPauses(text, MOST_NESTED)
  if ('fault' in outcome) {
    const tooMany = `It has more than ${count(MOST_NESTED)} lists and objects: export fewer tourneys.`
    throw unreadable(file, outcome.fault === 'too many' ? tooMany : DAMAGED, outcome.line)
  }
  const [whole, ...rest] = outcome.branches
  if (!whole || rest.length > 0) throw unreadable(file, DAMAGED, rest[0]?.line)
  const lineOf = (value: unknown): number => whole.lines?.get(value) ?? 1
  for (const content of whole.value as unknown[]) {
    yield {
      content,
      line: lineOf(content),
      matchLines: listIn(content, 'matches').slice(0, MOST_LISTED).map(lineOf),
    }
  }
}

function yamlDocument(file: InputFile, written: string, line: number): SolDocument {
  // SoL's own ratings are most of a full backup, and are not needed.
  const text = written.replace(/^rates:\n(?:[- ].*\n)+/m, (rates) => rates.replace(/.+/g, ''))
  if (text.length > LONGEST_DOCUMENT) {
    throw unreadable(
      file,
      'This document has more than 1.5 million characters: export fewer tourneys, or export as JSON.',
      line,
    )
  }
  const lineCounter = new LineCounter()
  const lineAt = (offset: number): number => line - 1 + lineCounter.linePos(offset).line
  const document = parseDocument(text, {
    lineCounter,
    prettyErrors: false,
    resolveKnownTags: false,
    uniqueKeys: false,
    logLevel: 'error',
  })
  const [error] = document.errors
  if (error) throw unreadable(file, DAMAGED, lineAt(error.pos[0]))
  const matches = document.get('matches')
  const matchLines = isSeq(matches)
    ? matches.items.map((match) => lineAt(isNode(match) ? (match.range?.[0] ?? 0) : 0))
    : []
  try {
    return { content: document.toJS(), line, matchLines }
  } catch {
    throw unreadable(file, DAMAGED, line)
  }
}

export async function* documentsIn(file: InputFile, text: string): AsyncIterable<SolDocument> {
  if (/^\s*\[/.test(text)) {
    yield* jsonDocuments(file, text)
    return
  }
  let line = 1
  for (const [part] of text.matchAll(/[^]+?(?=^---(?:\s|$)|$(?![^]))/gm)) {
    if (!part.startsWith('%')) yield yamlDocument(file, part, line)
    line += newlinesIn(part)
  }
}
