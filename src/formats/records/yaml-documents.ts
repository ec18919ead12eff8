import { isNode, LineCounter, parseAllDocuments, type Document } from 'yaml'
import { escapeControls } from '../../errors.js'
import { unreadable, type InputFile } from '../format.js'
import type { Part } from './yaml-parts.js'

export const MOST_ALIASES = 10_000

export type FilePart = Part & Pick<InputFile, 'path'>
export type LineOf = (node: unknown) => number

function remedyFor(fault: string): string {
  if (fault.startsWith('Unresolved alias')) {
    return 'set the anchor before it, and keep a file with anchors under 1 MB.'
  }
  return /Excessive alias|too large/.test(fault) ? 'use fewer aliases.' : 'check its indents and quotes.'
}

/** Parses a part, and turns whatever goes wrong in it or in `read` into a refusal with a line. */
export function readDocuments<Item>(
  { path, text, linesBefore }: FilePart,
  read: (document: Document, lineOf: LineOf) => Item[],
): Item[] {
  const lineCounter = new LineCounter()
  const lineAt = (offset = 0): number => linesBefore + Math.max(1, lineCounter.linePos(offset).line)
  const lineOf = (node: unknown): number => lineAt(isNode(node) ? node.range?.[0] : 0)
  const refusal = ({ message }: Error, line: number): Error =>
    unreadable(
      { path },
      `the YAML cannot be read (${escapeControls(message.slice(0, 200))}): ${remedyFor(message)}`,
      line,
    )

  const documents = parseAllDocuments(text, {
    schema: 'core',
    merge: true,
    resolveKnownTags: false,
    prettyErrors: false,
    logLevel: 'error',
    lineCounter,
  })
  return documents.flatMap((document) => {
    const [fault] = document.errors
    if (fault) throw refusal(fault, lineAt(fault.pos[0]))
    try {
      return read(document, lineOf)
    } catch (error) {
      throw error instanceof Error ? refusal(error, lineOf(document.contents)) : error
    }
  })
}
