import { unreadable, type Finding, type Format, type InputFile } from '../format.js'
import { headOf, openText, type Text } from '../text/text.js'
import { JsonSplitter, type Piece } from './json-splitter.js'
import { findingOf, isObject, LIST_KEYS, notesOnWrapper } from './record.js'

const NOT_JSON = 'The record is not valid JSON: check its quotes, commas and brackets.'

function parsed(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

/** After a slip in a list's syntax it is not known where games begin, so there is no skipping it. */
function findingsIn({ text, line, isWrapper }: Piece, file: InputFile): Finding[] {
  const value = parsed(text)
  if (value === undefined) throw unreadable(file, NOT_JSON, line)
  return isWrapper ? notesOnWrapper(isObject(value) ? Object.keys(value) : []) : [findingOf(value, line)]
}

async function* readDocument(file: InputFile, text: Text): AsyncGenerator<Finding[]> {
  const splitter = new JsonSplitter(file)
  for await (const chunk of text.chunks({ longLines: true })) {
    yield splitter.write(chunk).flatMap((piece) => findingsIn(piece, file))
  }
  splitter.end()
}

function findingsOnLine(text: string, line: number, file: InputFile): Finding[] {
  if (!text.trim()) return []
  const value = parsed(text)
  if (value === undefined) return [{ kind: 'bad', line, cause: NOT_JSON }]
  if (!isObject(value) || !LIST_KEYS.some((key) => key in value)) return [findingOf(value, line)]
  return new JsonSplitter(file, line).write(text).flatMap((piece) => findingsIn(piece, file))
}

async function* readLines(file: InputFile, text: Text): AsyncGenerator<Finding[]> {
  let line = 0
  for await (const lines of text.lines()) yield lines.flatMap((each) => findingsOnLine(each, ++line, file))
}

async function isJsonLines(file: InputFile): Promise<boolean> {
  const [first = '', second] = (await headOf(file)).trim().split(/\n+/, 2)
  if (second === undefined || /^\[|[[{]\s*$/.test(first)) return false
  return /\.(jsonl|ndjson)$/i.test(file.name) || [first, second].some((line) => isObject(parsed(line)))
}

export const json: Format = {
  name: 'json',
  extensions: ['.json', '.jsonl', '.ndjson'],
  recognises: (head) => /^\s*(\[\s*)?\{\s*"[^"\n]*"\s*:|^\s*\[\s*\]\s*$/.test(head),
  async *read(file, options) {
    const text = await openText(file, options)
    yield text.notes
    yield* (await isJsonLines(file)) ? readLines(file, text) : readDocument(file, text)
  },
}
