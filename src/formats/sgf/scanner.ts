import { MoveHash } from '../move-hash.js'

export interface SgfRecord {
  line: number
  /** The first value on the main line of each property that a game needs. */
  properties: Map<string, string>
  moves: MoveHash
  closed: boolean
}

const KEPT = new Set(['PB', 'PW', 'RE', 'DT', 'RD', 'HA'])
const LONGEST_VALUE = 1000
const LONGEST_NAME = 100
const LOOKAHEAD = 64
const AFTER_VALUE = /^\s*(?:[;()[]|[A-Za-z]*\s*(?:\[|$))/

/** Cuts SGF text into games. It counts depth instead of recursing, as some servers nest every move. */
export class SgfScanner {
  #line = 1
  #rest = ''
  #done: SgfRecord[] = []
  #record: SgfRecord | undefined
  #depth = 0
  /** The main line takes every first branch, and so ends at the first closing bracket. */
  #onMainLine = false
  #hasValues = false
  #letters = ''
  #property = ''
  #value: string | undefined
  #escaped = false
  #bracketInValue = false

  push(chunk: string): SgfRecord[] {
    const text = this.#rest + chunk
    const end = Math.max(0, text.length - LOOKAHEAD)
    this.#scan(text, end)
    this.#rest = text.slice(end)
    return this.#done.splice(0)
  }

  end(): SgfRecord[] {
    this.#scan(this.#rest, this.#rest.length)
    this.#closeRecord()
    return this.#done.splice(0)
  }

  #scan(text: string, end: number): void {
    for (let at = 0; at < end; at += 1) {
      const character = text.charAt(at)
      if (character === '\n') this.#line += 1
      if (this.#value === undefined) this.#inTree(character)
      else if (character === ']' && !this.#escaped && this.#endsValue(text, at)) this.#closeValue(this.#value)
      else this.#inValue(this.#value, character)
    }
  }

  /** Some programs leave the brackets of "name [3k]" unescaped. */
  #endsValue(text: string, at: number): boolean {
    const paired = this.#bracketInValue
    this.#bracketInValue = false
    return !paired || AFTER_VALUE.test(text.slice(at + 1, at + LOOKAHEAD))
  }

  #inValue(value: string, character: string): void {
    const wasEscaped = this.#escaped
    this.#escaped = !wasEscaped && character === '\\'
    if (character === '[') this.#bracketInValue = true
    if (this.#escaped || (wasEscaped && character === '\n')) return
    if (value.length < LONGEST_VALUE) this.#value = value + character
  }

  #inTree(character: string): void {
    if (character === '(') this.#open()
    else if (!this.#record) return
    else if (character === ')') this.#close(this.#record)
    else if (character === '[') this.#openValue()
    else if (character === ';') this.#letters = ''
    else if (/[A-Za-z]/.test(character)) this.#letters = this.#letters.slice(-LONGEST_NAME) + character
  }

  #open(): void {
    this.#letters = ''
    this.#depth += 1
    if (this.#record) return
    this.#record = { line: this.#line, properties: new Map(), moves: new MoveHash(), closed: false }
    this.#onMainLine = true
    this.#hasValues = false
    this.#property = ''
  }

  #close(record: SgfRecord): void {
    this.#onMainLine = false
    this.#depth -= 1
    if (this.#depth > 0) return
    record.closed = true
    this.#closeRecord()
  }

  #closeRecord(): void {
    // Brackets with no property in them are prose around the games.
    if (this.#record && this.#hasValues) this.#done.push(this.#record)
    this.#record = undefined
  }

  #openValue(): void {
    // In a long name such as PlayerBlack, only the capitals count.
    if (this.#letters) this.#property = this.#letters.replace(/[a-z]/g, '') || this.#letters.toUpperCase()
    this.#letters = ''
    this.#value = ''
    this.#hasValues = true
  }

  #closeValue(value: string): void {
    this.#value = undefined
    const [record, name] = [this.#record, this.#property]
    if (!record || !this.#onMainLine) return
    if (name === 'B' || name === 'W') record.moves.add(name + (value === 'tt' ? '' : value.trim()))
    else if (KEPT.has(name) && !record.properties.get(name)) record.properties.set(name, value)
  }
}
