import { isMap, isNode, isSeq, LineCounter, parseAllDocuments, visit, type Document } from 'yaml'
import { escapeControls } from '../../errors.js'
import { unreadable, type Finding, type Format, type InputFile } from '../format.js'
import { longOnThread, parsedBy, type Parsed } from '../long-parse.js'
import { openText } from '../text/text.js'
import { findingOf, isObject, LIST_KEYS, notesOnWrapper, TEXT_FIELDS } from './record.js'
import { partsOf, type Part } from './yaml-parts.js'

const MOST_ALIASES = 10_000
const MOST_VALUES = 50_000
const DEEPEST = 100

/** A bare word such as 007 or true. Its field decides whether it is text. */
class Bare {
  readonly value: unknown
  readonly source: string

  constructor(value: unknown, source: string) {
    this.value = value
    this.source = source
  }
}

function keepSources(document: Document): void {
  visit(document, {
    Scalar(key, node) {
      if (key === 'key' || !['number', 'boolean'].includes(typeof node.value)) return
      node.value = new Bare(node.value, node.source ?? '')
    },
  })
}

/** Copies a record, within bounds, since aliases can make a few lines endless. */
function settled(record: unknown): unknown {
  let values = 0
  function copy(value: unknown, depth: number, role: 'text' | 'fields' | 'metadata'): unknown {
    if (++values > MOST_VALUES || depth > DEEPEST) throw new RangeError('A record is too large or too deep')
    if (value instanceof Bare) return role === 'text' ? value.source : value.value
    if (Array.isArray(value)) return value.map((item) => copy(item, depth + 1, role))
    if (!isObject(value)) return value
    const entries = Object.entries(value).map(([key, item]) => {
      if (role === 'metadata' || key === 'metadata') return [key, copy(item, depth + 1, 'metadata')]
      return [key, copy(item, depth + 1, key === 'users' || TEXT_FIELDS.includes(key) ? 'text' : 'fields')]
    })
    return Object.fromEntries(entries)
  }
  return copy(record, 0, 'fields')
}

function findingsIn(document: Document, lineOf: (node: unknown) => number): Finding[] {
  keepSources(document)
  const value: unknown = document.toJS({ maxAliasCount: MOST_ALIASES })
  const listed = (items: unknown[], node: unknown): Finding[] =>
    items.map((item, index) => findingOf(settled(item), lineOf(isSeq(node) ? node.items[index] : node)))

  if (value === null) return []
  if (Array.isArray(value)) return listed(value, document.contents)
  const keys = isObject(value) ? LIST_KEYS.filter((key) => Array.isArray(value[key])) : []
  if (!isObject(value) || keys.length === 0) return listed([value], document.contents)
  return [
    ...notesOnWrapper(Object.keys(value)),
    ...keys.flatMap((key) => listed(value[key] as unknown[], isMap(document.contents) && document.get(key))),
  ]
}

function remedyFor(fault: string): string {
  if (fault.startsWith('Unresolved alias')) {
    return 'set the anchor before it, and keep a file with anchors under 1 MB.'
  }
  return /Excessive alias|too large/.test(fault) ? 'use fewer aliases.' : 'check its indents and quotes.'
}

function readPart(file: Pick<InputFile, 'path'>, { text, linesBefore }: Part): Finding[] {
  const lineCounter = new LineCounter()
  const lineAt = (offset = 0): number => linesBefore + Math.max(1, lineCounter.linePos(offset).line)
  const lineOf = (node: unknown): number => lineAt(isNode(node) ? node.range?.[0] : 0)
  const refusal = ({ message }: Error, line: number): Error =>
    unreadable(
      file,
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
      return findingsIn(document, lineOf)
    } catch (error) {
      throw error instanceof Error ? refusal(error, lineOf(document.contents)) : error
    }
  })
}

/** @public It runs on a thread. */
export function parsePart(part: Part & Pick<InputFile, 'path'>): Parsed<Finding[]> {
  return parsedBy(() => readPart(part, part))
}

const findingsOf = longOnThread(import.meta.url, parsePart)

export const yaml: Format = {
  name: 'yaml',
  extensions: ['.yaml', '.yml'],
  recognises: (head) => /^[ -]*sides:(\s|$)|^ *- +\{.*\bsides:/m.test(head),
  async *read(file, options) {
    const text = await openText(file, options)
    yield text.notes
    for await (const part of partsOf(file, text.lines())) yield await findingsOf({ ...part, path: file.path })
  },
}
