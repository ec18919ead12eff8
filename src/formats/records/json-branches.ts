import { unreadable, type InputFile } from '../format.js'
import type { Text } from '../text/text.js'
import { LARGEST_HELD, type Branch, type Branches } from './branch.js'
import { parseJson, parseJsonWithPauses } from './json-parser.js'
import { CUT_SHORT, JsonSplitter } from './json-splitter.js'
import { NOT_JSON } from './record.js'

/** Lists and objects, each of which takes about 150 bytes. */
const MOST_HELD = 700_000
const NEEDS_OWN_PARSER = /[:,[]\s*(?:\d{16}|NaN)/

export function parsed(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

function valueOf(text: string): unknown {
  if (!NEEDS_OWN_PARSER.test(text)) return parsed(text)
  const steps = parseJson(text, 1, MOST_HELD)
  for (;;) {
    const { done, value } = steps.next()
    if (done)
      return 'branches' in value && value.branches.length === 1 ? value.branches[0]?.value : parsed(text)
  }
}

export async function* lineBranches(text: Text): AsyncGenerator<Branch[]> {
  let line = 0
  for await (const lines of text.lines()) {
    const branches: Branch[] = []
    for (const each of lines) {
      line++
      if (each.trim()) branches.push({ value: valueOf(each), line })
    }
    yield branches
  }
}

async function* streamed(file: InputFile, text: Text): AsyncGenerator<Branch[]> {
  const splitter = new JsonSplitter(file, () => true)
  for await (const chunk of text.chunks({ longLines: true })) {
    yield splitter.write(chunk).map(({ text, line, under }) => {
      const value = valueOf(text)
      if (value === undefined) throw unreadable(file, NOT_JSON, line)
      return { value, line, under }
    })
  }
  splitter.end()
}

async function held(file: InputFile, text: Text): Promise<Branch[] | undefined> {
  let whole = ''
  for await (const chunk of text.chunks({ longLines: true })) {
    if ((whole += chunk).length > LARGEST_HELD) return undefined
  }
  const outcome = await parseJsonWithPauses(whole, MOST_HELD)
  if ('branches' in outcome) return outcome.branches
  if (outcome.fault === 'too many') return undefined
  throw unreadable(file, outcome.fault === 'syntax' ? NOT_JSON : CUT_SHORT, outcome.line)
}

export async function jsonBranches(file: InputFile, text: Text): Promise<Branches> {
  const branches = await held(file, text)
  return branches ? () => [branches] : () => streamed(file, text)
}
