import { MoveHash } from '../move-hash.js'
import { MOST_TAG_LINES, tagAt, wrappedTag, type Tag } from './tags.js'

export interface PgnRecord {
  line: number
  /** By name in lower case. */
  tags: Map<string, string>
  moves: MoveHash
  moveCount: number
  /** The result that ends the movetext. */
  ending?: string
  fault?: string
}

const PUNCTUATION = /[[{;()]/g
const MOVE = /[A-Za-z][\w@=-]+|0-0(?:-0)?/g
const ENDING = /(?:1-0|0-1|1\/2-1\/2|½-½|\*)$/
const ROSTER = new Set(['event', 'site', 'date', 'round', 'white', 'black', 'result'])
const MOST_TAGS = 1000
const OPEN_COMMENT = 'A comment is never closed: add the missing }.'

function newRecord(line: number): PgnRecord {
  return { line, tags: new Map(), moves: new MoveHash(), moveCount: 0 }
}

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at
  return pattern.exec(text)
}

/** Cuts lines of PGN into games. */
export class PgnScanner {
  #line = 0
  /** The last few wait for the next batch, since a tag may run on into them. */
  #lines: string[] = []
  #next = 0
  #done: PgnRecord[] = []
  #record = newRecord(1)
  /** The tags since the last blank line, which may yet prove to begin a game of their own. */
  #block = newRecord(1)
  #inMoves = false
  #depth = 0
  #comment: { holdsTags: boolean } | undefined

  push(lines: readonly string[]): PgnRecord[] {
    this.#lines = this.#lines.slice(this.#next).concat(lines)
    this.#next = 0
    this.#scanUntil(this.#lines.length - MOST_TAG_LINES)
    return this.#done.splice(0)
  }

  end(): PgnRecord[] {
    this.#scanUntil(this.#lines.length)
    this.#closeBlock()
    if (this.#comment) this.#record.fault = OPEN_COMMENT
    this.#closeRecord()
    return this.#done.splice(0)
  }

  #scanUntil(end: number): void {
    while (this.#next < end) this.#scan(this.#lines[this.#next++] ?? '')
  }

  #scan(text: string): void {
    this.#line += 1
    if (text.startsWith('%') && !this.#comment) return
    if (text.trim() === '') this.#closeBlock()
    for (let at = 0; at < text.length;) {
      at = this.#comment ? this.#skipComment(this.#comment, text, at) : this.#step(text, at)
    }
  }

  #skipComment(comment: { holdsTags: boolean }, text: string, at: number): number {
    const close = text.indexOf('}', at)
    const inside = text.slice(at, close < 0 ? undefined : close)
    // Players' tags and then another { show that the comment has run on into a later game.
    if (comment.holdsTags && inside.includes('{')) this.#record.fault = OPEN_COMMENT
    if (inside.startsWith('[White "')) comment.holdsTags = true
    if (close < 0) return text.length
    this.#comment = undefined
    return close + 1
  }

  #step(text: string, from: number): number {
    const at = matchAt(PUNCTUATION, text, from)?.index ?? text.length
    if (at > from) this.#addMoves(text.slice(from, at).trim())
    const mark = text[at]
    if (mark === '[') return this.#readTag(text, at)
    if (mark === ';') return text.length
    if (mark === '{') this.#comment = { holdsTags: false }
    if (mark === '(') this.#depth += 1
    if (mark === ')' && this.#depth > 0) this.#depth -= 1
    return at + 1
  }

  #addMoves(text: string): void {
    if (text === '' || this.#depth > 0) return
    this.#closeBlock()
    this.#inMoves = true
    if (this.#record.ending !== undefined) return
    for (const move of text.match(MOVE) ?? []) {
      this.#record.moves.add(move.startsWith('0') ? move.replaceAll('0', 'O') : move)
      this.#record.moveCount += 1
    }
    this.#record.ending = ENDING.exec(text.slice(-7))?.[0]
  }

  #readTag(text: string, at: number): number {
    const tag = tagAt(text, at)
    if (tag) {
      this.#addTag(tag)
      return tag.end
    }
    const name = matchAt(/\[\s*([A-Za-z]\w*)\s*("?)/y, text, at)
    const key = name?.[1]?.toLowerCase() ?? ''
    const isTag = Boolean(name?.[2]) || ROSTER.has(key)
    const close = isTag ? -1 : text.indexOf(']', at)
    if (close >= 0) return close + 1
    if (this.#readWrappedTag(text.slice(at)) || !isTag) return text.length
    this.#addTag({ name: key, value: '' })
    this.#block.fault ??= `The tag on line ${String(this.#line)} is broken: write it as [Name "value"].`
    return text.length
  }

  #readWrappedTag(start: string): boolean {
    const wrapped = wrappedTag(start, this.#lines.slice(this.#next, this.#next + MOST_TAG_LINES))
    if (!wrapped) return false
    this.#addTag(wrapped.tag)
    // What follows the tag on its last line is yet to be scanned.
    const passed = wrapped.rest === '' ? wrapped.lines : wrapped.lines - 1
    this.#line += passed
    this.#next += passed
    if (wrapped.rest !== '') this.#lines[this.#next] = wrapped.rest
    return true
  }

  #addTag({ name, value }: Pick<Tag, 'name' | 'value'>): void {
    const { tags } = this.#block
    // Games with no movetext are told apart only by a tag that comes again.
    if (tags.has(name) && tags.has('white') && tags.has('black') && ROSTER.has(name) && name !== 'result') {
      this.#closeBlock()
    }
    if (this.#inMoves || (ROSTER.has(name) && this.#record.tags.has(name))) this.#closeRecord()
    this.#depth = 0
    if (this.#block.tags.size === 0) this.#block.line = this.#line
    if (this.#block.tags.size < MOST_TAGS || ROSTER.has(name)) this.#block.tags.set(name, value)
  }

  #closeBlock(): void {
    const [record, block] = [this.#record, this.#block]
    if (block.tags.size === 0) return
    if (record.tags.size === 0) this.#record = block
    else
      for (const [name, value] of block.tags) if (record.tags.size < MOST_TAGS) record.tags.set(name, value)
    this.#record.fault ??= record.fault ?? block.fault
    this.#block = newRecord(this.#line)
  }

  #closeRecord(): void {
    const { tags, ending, fault } = this.#record
    if (tags.size > 0 || ending !== undefined || fault !== undefined) this.#done.push(this.#record)
    this.#record = newRecord(this.#line)
    this.#inMoves = false
  }
}
