import { pause } from '../../work/pace.js'
import type { Branch } from './branch.js'
import { isList, type Fields } from './values.js'

const TOKEN = /([ \t\n]*)([[\]{},:]|"[^"\\]*(?:\\.[^"\\]*)*"|[\w.+-]+|$)/y
const TOKENS_PER_STEP = 5000

type Expected = 'value' | 'key' | ':' | ','

export type Outcome = { branches: Branch[] } | { fault: 'syntax' | 'cut short' | 'too many'; line: number }

function scalarOf(token: string): unknown {
  // Python writes NaN for a missing number, and an id from Discord has more digits than a number holds.
  if (token === 'NaN') return null
  if (/^[1-9]\d{15,}$/.test(token)) return token
  try {
    return JSON.parse(token)
  } catch {
    return undefined
  }
}

export function newlinesIn(space: string): number {
  let count = 0
  for (let at = space.indexOf('\n'); at >= 0; at = space.indexOf('\n', at + 1)) count++
  return count
}

/** Unlike JSON.parse, it tells the line of each list and object, and yields now and then so that its caller can pause. */
export function* parseJson(text: string, firstLine: number, mostNested: number): Generator<void, Outcome> {
  const branches: Branch[] = []
  const lines = new Map<unknown, number>()
  const open: (Fields | unknown[])[] = []
  let expected: Expected = 'value'
  let [line, at, key, previous] = [firstLine, 0, '', '']

  for (let count = 1; ; count++) {
    if (count % TOKENS_PER_STEP === 0) yield
    TOKEN.lastIndex = at
    const [whole = '', space = '', token] = TOKEN.exec(text) ?? []
    at += whole.length
    line += newlinesIn(space)
    const holder = open.at(-1)
    if (token === '') return holder ? { fault: 'cut short', line: lines.get(holder) ?? line } : { branches }
    if (token === undefined) {
      const rest = text.slice(at)
      line += newlinesIn(rest.slice(0, rest.search(/\S/)))
      return { fault: /^\s*"[^"]*$/.test(rest) ? 'cut short' : 'syntax', line }
    }

    const [opening, closing] = isList(holder) ? ['[', ']'] : ['{', '}']
    if (holder && token === closing && (expected === ',' || previous === opening)) {
      open.pop()
      expected = open.length > 0 ? ',' : 'value'
    } else if (expected === ',' || expected === ':') {
      if (token !== expected) return { fault: 'syntax', line }
      expected = token === ',' && !isList(holder) ? 'key' : 'value'
    } else if (expected === 'key') {
      const name = token.startsWith('"') && scalarOf(token)
      if (typeof name !== 'string') return { fault: 'syntax', line }
      ;[key, expected] = [name, ':']
    } else {
      const nested = token === '{' ? {} : token === '[' ? [] : undefined
      const value = nested ?? scalarOf(token)
      if (value === undefined || !(holder ?? nested)) return { fault: 'syntax', line }
      if (!holder) branches.push({ value, line, lines })
      else if (isList(holder)) holder.push(value)
      else if (key !== '__proto__') holder[key] = value
      if (nested) {
        open.push(nested)
        if (lines.set(nested, line).size > mostNested) return { fault: 'too many', line }
      }
      expected = token === '{' ? 'key' : nested ? 'value' : ','
    }
    previous = token
  }
}

export async function parseJsonWithPauses(text: string, mostNested: number): Promise<Outcome> {
  const steps = parseJson(text, 1, mostNested)
  for (;;) {
    await pause()
    const { done, value } = steps.next()
    if (done) return value
  }
}
