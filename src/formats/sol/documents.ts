import { isNode, isSeq, LineCounter, parseDocument } from 'yaml'
import { unreadable, type InputFile } from '../format.js'
import { longOnThread, parsedBy, type Parsed } from '../long-parse.js'

export interface SolDocument {
  content: unknown
  line: number
  /** Where each match starts. JSON does not tell. */
  matchLines: number[]
}

/** Parsing YAML takes about a hundred times the memory of its text. */
const LONGEST_DOCUMENT = 1_500_000

// The parsers' own messages quote the text, which may hold personal details.
const DAMAGED = 'It is cut short or damaged: export it from SoL again.'

function* jsonDocuments(file: InputFile, text: string): Iterable<SolDocument> {
  let contents: unknown[]
  try {
    contents = JSON.parse(text) as unknown[]
  } catch {
    throw unreadable(file, DAMAGED)
  }
  for (const content of contents) yield { content, line: 1, matchLines: [] }
}

function yamlDocument(file: Pick<InputFile, 'path'>, written: string, line: number): SolDocument {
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

/** @public It runs on a thread. */
export function parsePart(part: { path: string; text: string; line: number }): Parsed<SolDocument> {
  return parsedBy(() => yamlDocument(part, part.text, part.line))
}

const documentOf = longOnThread(import.meta.url, parsePart)

export async function* documentsIn(file: InputFile, text: string): AsyncIterable<SolDocument> {
  if (/^\s*\[/.test(text)) {
    yield* jsonDocuments(file, text)
    return
  }
  let line = 1
  for (const part of text.split(/^(?=---(?:\s|$))/m)) {
    if (!part.startsWith('%')) yield await documentOf({ path: file.path, text: part, line })
    line += part.split('\n').length - 1
  }
}
