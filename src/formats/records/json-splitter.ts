import { unreadable, type InputFile } from '../format.js'
import { LONGEST_LINE } from '../text/text.js'
import { LARGEST_HELD } from './branch.js'

export interface Piece {
  text: string
  line: number
  /** What stands around a list whose items have been given already. */
  isWrapper: boolean
  /** For an item, the keys that lead to its list. */
  under?: readonly string[] | undefined
}

export const CUT_SHORT = 'the JSON ends before its brackets close: check that the file is complete.'
const LONGEST_KEY = 200
const DEEPEST_LIST = 8

function emptyPiece(under?: readonly string[]): Piece {
  return { text: '', line: 0, isWrapper: false, under }
}

/**
 * Cuts JSON into the items of its lists as it streams by. It follows only strings and brackets,
 * and leaves all other checks to JSON.parse, which sees every character but the commas between items.
 */
export class JsonSplitter {
  readonly #file: InputFile
  readonly #cuts: (keys: readonly string[]) => boolean
  /** Outside the lists that are cut: the key of each open bracket, and the last string. */
  readonly #keys: string[] = []
  #key = ''
  #line: number
  #depth = 0
  #inString = false
  #escaped = false
  #outer = emptyPiece()
  #list: { depth: number; item: Piece; started: boolean } | undefined

  /** `cuts` tells by the keys that lead to a list whether to give its items one by one. */
  constructor(file: InputFile, cuts: (keys: readonly string[]) => boolean, firstLine = 1) {
    this.#cuts = cuts
    this.#file = file
    this.#line = firstLine
  }

  write(chunk: string): Piece[] {
    const pieces: Piece[] = []
    let start = 0
    const take = (end: number): void => {
      this.#append(chunk.slice(start, end))
      start = end
    }

    for (let at = 0; at < chunk.length; at++) {
      const character = chunk.charAt(at)
      if (character === '\n') this.#line++
      if (this.#inString) {
        this.#inString = this.#escaped || character !== '"'
        this.#escaped = !this.#escaped && character === '\\'
        if (!this.#list && this.#inString && this.#key.length < LONGEST_KEY) this.#key += character
        continue
      }
      if (character === ' ' || character === '\n' || character === '\t') continue
      const list = this.#list
      const current = list?.item ?? this.#outer
      current.line ||= this.#line
      const closes = character === ']' || character === '}'

      if (list?.depth === this.#depth && (closes || character === ',')) {
        take(at)
        if (list.started || !closes || current.text.trim()) pieces.push(current)
        this.#list = closes
          ? undefined
          : { depth: list.depth, item: emptyPiece(current.under), started: true }
        if (!closes) start++
      }
      if (character === '"') [this.#inString, this.#key] = [true, '']
      else if (character === '{' || character === '[') {
        if (++this.#depth > DEEPEST_LIST || list) continue
        this.#keys[this.#depth - 1] = this.#key
        if (character === '{') continue
        take(at + 1)
        this.#enterIfList()
      } else if (closes && --this.#depth <= 0) {
        take(at + 1)
        pieces.push(this.#outer)
        this.#outer = emptyPiece()
      }
    }
    take(chunk.length)
    return pieces
  }

  end(): void {
    if (!this.#outer.text.trim()) return
    const cause =
      this.#depth > 0
        ? CUT_SHORT
        : 'this is not a JSON list or object: mend it, or name the right format with --format.'
    const itemLine = this.#list?.item.line ?? 0
    throw unreadable(this.#file, cause, itemLine || this.#outer.line)
  }

  #enterIfList(): void {
    const under = this.#keys.slice(1, Math.max(1, this.#depth))
    if (!this.#cuts(under)) return
    this.#outer.isWrapper = true
    this.#list = { depth: this.#depth, item: emptyPiece(under), started: false }
  }

  #append(text: string): void {
    const piece = this.#list?.item ?? this.#outer
    piece.text += text
    if (piece.text.length <= LONGEST_LINE) return
    const cause = `a record is longer than ${String(LONGEST_LINE)} characters: check its quotes and brackets. JSON of more than ${String(LARGEST_HELD / 1e6)} million characters must have its games in a list, at the top or under a key.`
    throw unreadable(this.#file, cause, piece.line || this.#line)
  }
}
