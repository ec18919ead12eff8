import { RungsError } from '../../errors.js'
import { count } from '../../wording.js'
import { pause } from '../../work/pace.js'

/** An object of three characters takes twenty times that in memory, so a body's size alone is no bound. */
const PARTS_PER_MB = 150_000
/** Nothing that Rungs takes has nearly so many of either. */
const MOST_KEYS = 10_000
const DEEPEST = 10_000
const TOKENS_PER_STEP = 2000

type Container = unknown[] | Record<string, unknown>

const SPACE = /[ \t\n\r]*/y
const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y

function tooMuch(what: string): RungsError {
  return new RungsError('LIMIT_EXCEEDED', `The request holds ${what}. Split it into smaller requests.`)
}

class Tokens {
  #at = 0

  constructor(private readonly text: string) {}

  /** The next character that is not space, or '' at the end. */
  peek(): string {
    if (this.text.charCodeAt(this.#at) <= 32) this.#take(SPACE)
    return this.text.charAt(this.#at)
  }

  skip(character: string): boolean {
    const isThere = this.peek() === character
    if (isThere) this.#at++
    return isThere
  }

  expect(character: string): void {
    if (!this.skip(character)) throw this.#unexpected()
  }

  string(): string {
    const { text } = this
    this.expect('"')
    const start = this.#at - 1
    for (let code; (code = text.charCodeAt(this.#at++)) !== 0x22;) {
      if (code === 0x5c) this.#at++
      else if (Number.isNaN(code)) throw this.#unexpected()
    }
    try {
      return JSON.parse(text.slice(start, this.#at)) as string
    } catch {
      throw new SyntaxError(`Bad control character or escape in the string at position ${String(start)}`)
    }
  }

  scalar(): unknown {
    const token = this.#take(SCALAR)
    if (token === '') throw this.#unexpected()
    return JSON.parse(token)
  }

  #take(pattern: RegExp): string {
    const start = (pattern.lastIndex = this.#at)
    if (pattern.test(this.text)) this.#at = pattern.lastIndex
    return this.text.slice(start, this.#at)
  }

  #unexpected(): SyntaxError {
    const what = this.#at < this.text.length ? 'character' : 'end'
    return new SyntaxError(`Unexpected ${what} at position ${String(this.#at)}`)
  }
}

/** An array or an object whose end is still to come. Its values lie on a stack from `start` on. */
interface Open {
  isArray: boolean
  start: number
}

function containerOf({ isArray }: Open, values: unknown[]): Container {
  if (isArray) return values
  // Not by assignment, for which a key of __proto__ is special.
  const entries = Array.from({ length: values.length / 2 }, (_, index) =>
    values.slice(2 * index, 2 * index + 2),
  )
  return Object.fromEntries(entries as [string, unknown][])
}

/**
 * As JSON.parse, which can take seconds over ten megabytes and cannot pause. Only the nesting is followed here: JSON.parse
 * still reads every string and number, so a value is the same whichever way it came.
 */
export async function parseWithPauses(
  text: string,
  maxBodyMb: number,
  proceed: () => Promise<void> | undefined = pause,
): Promise<unknown> {
  const tokens = new Tokens(text)
  const mostParts = PARTS_PER_MB * maxBodyMb
  const open: Open[] = []
  const values: unknown[] = []

  for (let step = 1, parts = 0; ; step++) {
    if (step % TOKENS_PER_STEP === 0) await proceed()
    const around = open.at(-1)
    if (around?.isArray === false) {
      if (values.length - around.start >= 2 * MOST_KEYS)
        throw tooMuch(`an object of over ${count(MOST_KEYS)} fields`)
      values.push(tokens.string())
      tokens.expect(':')
    }

    const first = tokens.peek()
    const isContainer = first === '[' || first === '{'
    if ((isContainer || first === '"') && ++parts > mostParts)
      throw tooMuch(`over ${count(mostParts)} lists, objects and strings (RUNGS_MAX_BODY_MB)`)
    if (isContainer) {
      const isArray = first === '['
      tokens.expect(first)
      if (!tokens.skip(isArray ? ']' : '}')) {
        if (open.push({ isArray, start: values.length }) > DEEPEST)
          throw tooMuch(`over ${count(DEEPEST)} nested brackets`)
        continue
      }
      values.push(isArray ? [] : {})
    } else {
      values.push(first === '"' ? tokens.string() : tokens.scalar())
    }

    for (let inner = open.at(-1); inner && !tokens.skip(','); inner = open.at(-1)) {
      tokens.expect(inner.isArray ? ']' : '}')
      open.pop()
      values.push(containerOf(inner, values.splice(inner.start)))
    }
    if (open.length > 0) continue
    tokens.expect('')
    return values[0]
  }
}
