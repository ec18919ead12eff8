import { RungsError } from '../../errors.js'
import { unreadable, type Finding, type Format, type InputFile } from '../format.js'
import { headOf, openText, type Text } from '../text/text.js'
import type { Branch } from './branch.js'
import { jsonBranches, lineBranches, parsed } from './json-branches.js'
import { JsonSplitter, type Piece } from './json-splitter.js'
import { readRecords } from './read-records.js'
import { findingOf, isResultInput, LIST_KEYS, NOT_JSON, notesOnWrapper, RECORDS_PROBED } from './record.js'
import { isObject } from './values.js'

type Item = Branch & { isWrapper?: boolean }

function isListOfResults([key, deeper]: readonly string[]): boolean {
  return key === undefined || (deeper === undefined && LIST_KEYS.includes(key))
}

/** After a slip in a list's syntax it is not known where games begin, so there is no skipping it. */
function itemOf({ text, line, isWrapper }: Piece, file: InputFile): Item {
  const value = parsed(text)
  if (value === undefined) throw unreadable(file, NOT_JSON, line)
  return { value, line, isWrapper }
}

async function* itemsInDocument(file: InputFile, text: Text): AsyncGenerator<Item[]> {
  const splitter = new JsonSplitter(file, isListOfResults)
  for await (const chunk of text.chunks({ longLines: true })) {
    yield splitter.write(chunk).map((piece) => itemOf(piece, file))
  }
  splitter.end()
}

function itemsOnLine(text: string, line: number, file: InputFile): Item[] {
  if (!text.trim()) return []
  const value = parsed(text)
  if (!isObject(value) || !LIST_KEYS.some((key) => key in value)) return [{ value, line }]
  return new JsonSplitter(file, isListOfResults, line).write(text).map((piece) => itemOf(piece, file))
}

async function* itemsInLines(file: InputFile, text: Text): AsyncGenerator<Item[]> {
  let line = 0
  for await (const lines of text.lines()) yield lines.flatMap((each) => itemsOnLine(each, ++line, file))
}

function findingsOf({ value, line, isWrapper }: Item): Finding[] {
  return isWrapper ? notesOnWrapper(isObject(value) ? Object.keys(value) : []) : [findingOf(value, line)]
}

/** Another kind of file may be too much for this reader. If it is broken, the other reader says so too. */
async function holdsResultInputs(batches: AsyncIterable<Item[]>): Promise<boolean> {
  let seen = 0
  try {
    for await (const items of batches) {
      if (items.some(({ value }) => isResultInput(value))) return true
      if ((seen += items.length) >= RECORDS_PROBED) break
    }
  } catch (error) {
    if (!(error instanceof RungsError)) throw error
  }
  return false
}

async function isJsonLines(file: InputFile): Promise<boolean> {
  const [first = '', second] = (await headOf(file)).trim().split(/\n+/, 2)
  if (second === undefined || /^\[|[[{]\s*$/.test(first)) return false
  return /\.(jsonl|ndjson)$/i.test(file.name) || [first, second].some((line) => isObject(parsed(line)))
}

export const json: Format = {
  name: 'json',
  extensions: ['.json', '.jsonl', '.ndjson', '.bgsplay'],
  recognises: (head) => /^\s*(\[\s*)?\{\s*"[^"\n]*"\s*:|^\s*\[\s*(\]\s*$|\[\s*["{\d])/.test(head),
  async *read(file, options) {
    const text = await openText(file, options)
    yield text.notes
    const isLines = await isJsonLines(file)
    const itemsIn = isLines ? itemsInLines : itemsInDocument
    if (await holdsResultInputs(itemsIn(file, text))) {
      for await (const items of itemsIn(file, text)) yield items.flatMap(findingsOf)
    } else {
      yield* readRecords(file, isLines ? () => lineBranches(text) : await jsonBranches(file, text), options)
    }
  },
}
