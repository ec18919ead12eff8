import { isMap, isSeq, visit, type Document } from 'yaml'
import { RungsError } from '../../errors.js'
import type { Finding, Format, InputFile } from '../format.js'
import { openText, type Text } from '../text/text.js'
import { readRecords } from './read-records.js'
import { findingOf, isResultInput, LIST_KEYS, notesOnWrapper, RECORDS_PROBED, TEXT_FIELDS } from './record.js'
import { isObject } from './values.js'
import { yamlBranches } from './yaml-branches.js'
import { MOST_ALIASES, readDocuments, type FilePart, type LineOf } from './yaml-documents.js'
import { partsOf } from './yaml-parts.js'

const MOST_VALUES = 50_000
const DEEPEST = 100

interface Records {
  findings: Finding[]
  /** Whether any of them is written as the API takes it. */
  isNative: boolean
}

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

function findingsIn(document: Document, lineOf: LineOf, read: typeof findingOf): Finding[] {
  keepSources(document)
  const value: unknown = document.toJS({ maxAliasCount: MOST_ALIASES })
  const listed = (items: unknown[], node: unknown): Finding[] =>
    items.map((item, index) => read(settled(item), lineOf(isSeq(node) ? node.items[index] : node)))

  if (value === null) return []
  if (Array.isArray(value)) return listed(value, document.contents)
  const keys = isObject(value) ? LIST_KEYS.filter((key) => Array.isArray(value[key])) : []
  if (!isObject(value) || keys.length === 0) return listed([value], document.contents)
  return [
    ...notesOnWrapper(Object.keys(value)),
    ...keys.flatMap((key) => listed(value[key] as unknown[], isMap(document.contents) && document.get(key))),
  ]
}

function recordsOf(part: FilePart): Records {
  let isNative = false
  const findings = readDocuments(part, (document, lineOf) =>
    findingsIn(document, lineOf, (record, line) => {
      isNative ||= isResultInput(record)
      return findingOf(record, line)
    }),
  )
  return { findings, isNative }
}

async function* recordsIn(file: InputFile, text: Text): AsyncGenerator<Records> {
  for await (const part of partsOf(file, text.lines())) yield recordsOf({ ...part, path: file.path })
}

/** Another kind of file may be too much for this reader. If it is broken, the other reader says so too. */
async function holdsResultInputs(file: InputFile, text: Text): Promise<boolean> {
  let seen = 0
  try {
    for await (const { findings, isNative } of recordsIn(file, text)) {
      if (isNative || (seen += findings.length) >= RECORDS_PROBED) return isNative
    }
  } catch (error) {
    if (!(error instanceof RungsError)) throw error
  }
  return false
}

export const yaml: Format = {
  name: 'yaml',
  extensions: ['.yaml', '.yml'],
  recognises: (head) => /^[ -]*sides:(\s|$)|^ *- +\{.*\bsides:/m.test(head),
  async *read(file, options) {
    const text = await openText(file, options)
    yield text.notes
    if (!(await holdsResultInputs(file, text))) yield* readRecords(file, yamlBranches(file, text), options)
    else for await (const { findings } of recordsIn(file, text)) yield findings
  },
}
