import { GameTree, type SgfRecord } from './tree.js'

const KEPT = ['PB', 'PW', 'RE', 'DT', 'RD', 'HA']
const LONGEST_VALUE = 1000
const LONGEST_NAME = 100
const LOOKAHEAD = 64
const AFTER_VALUE = /^\s*(?:[;()[]|[A-Za-z]*\s*(?:\[|$))/

/** Cuts SGF text into games. It counts depth instead of recursing, as some servers nest every move. */
export class SgfScanner {
  readonly #kept: ReadonlySet<string>
  #line = 1
  #rest = ''
  #done: SgfRecord[] = []
  #tree: GameTree | undefined
  #node = new Map<string, string>()
  #nodeLine = 1
  #hasValues = false
  #letters = ''
  #property = ''
  #value: string | undefined
  #escaped = false
  #bracketInValue = false

  constructor(alsoKept: readonly string[]) {
    this.#kept = new Set([...KEPT, ...alsoKept])
  }

  push(chunk: string): SgfRecord[] {
    const text = this.#rest + chunk
    const end = Math.max(0, text.length - LOOKAHEAD)
    this.#scan(text, end)
    this.#rest = text.slice(end)
    return this.#done.splice(0)
  }

  end(): SgfRecord[] {
    this.#scan(this.#rest, this.#rest.length)
    this.#closeTree()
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
    else if (!this.#tree) return
    else if (character === ')') this.#close(this.#tree)
    else if (character === '[') this.#openValue()
    else if (character === ';') this.#closeNode()
    else if (/[A-Za-z]/.test(character)) this.#letters = this.#letters.slice(-LONGEST_NAME) + character
  }

  #open(): void {
    this.#closeNode()
    if (!this.#tree) {
      this.#tree = new GameTree(this.#line)
      this.#hasValues = false
      this.#property = ''
    }
    this.#tree.open()
  }

  #close(tree: GameTree): void {
    this.#closeNode()
    tree.close()
    if (tree.isClosed) this.#closeTree()
  }

  #closeNode(): void {
    if (this.#node.size > 0) {
      this.#tree?.addNode(this.#node, this.#nodeLine)
      this.#node = new Map()
    }
    this.#letters = ''
    this.#nodeLine = this.#line
  }

  #closeTree(): void {
    // Brackets with no property in them are prose around the games.
    if (this.#hasValues) for (const record of this.#tree?.records() ?? []) this.#done.push(record)
    this.#tree = undefined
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
    const name = this.#property
    if (name === 'B' || name === 'W') this.#tree?.addMove(name + (value === 'tt' ? '' : value.trim()))
    else if (this.#kept.has(name) && value && !this.#node.has(name)) this.#node.set(name, value)
  }
}
