import { unreadable, type InputFile } from '../format.js'
import { LONGEST_LINE } from '../text/text.js'
import { LIST_KEYS } from './record.js'

export interface Piece {
  text: string
  line: number
  /** What stands around a list whose items have been given already. */
  isWrapper: boolean
}

const BEFORE_LIST = new RegExp(`[{,]\\s*"(${LIST_KEYS.join('|')})"\\s*:\\s*\\[$`)
const LOOK_BACK = 200

function emptyPiece(): Piece {
  return { text: '', line: 0, isWrapper: false }
}

/**
 * Cuts JSON into the items of its list of games as it streams by. It follows only strings and brackets,
 * and leaves all other checks to JSON.parse, which sees every character but the commas between items.
 */
export class JsonSplitter {
  readonly #file: InputFile
  #line: number
  #depth = 0
  #inString = false
  #escaped = false
  #outer = emptyPiece()
  #list: { depth: number; item: Piece; started: boolean } | undefined

  constructor(file: InputFile, firstLine = 1) {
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
      const character = chunk[at]
      if (character === '\n') this.#line++
      if (this.#inString) {
        this.#inString = this.#escaped || character !== '"'
        this.#escaped = !this.#escaped && character === '\\'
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
        this.#list = closes ? undefined : { depth: list.depth, item: emptyPiece(), started: true }
        if (!closes) start++
      }
      if (character === '"') this.#inString = true
      else if (character === '{') this.#depth++
      else if (character === '[' && ++this.#depth <= 2 && !list) {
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
        ? 'the JSON ends before its brackets close: check that the file is complete.'
        : 'this is not a JSON list or object: mend it, or name the right format with --format.'
    const itemLine = this.#list?.item.line ?? 0
    throw unreadable(this.#file, cause, itemLine || this.#outer.line)
  }

  #enterIfList(): void {
    if (this.#depth === 2 && !BEFORE_LIST.test(this.#outer.text.slice(-LOOK_BACK))) return
    this.#outer.isWrapper = true
    this.#list = { depth: this.#depth, item: emptyPiece(), started: false }
  }

  #append(text: string): void {
    const piece = this.#list?.item ?? this.#outer
    piece.text += text
    if (piece.text.length <= LONGEST_LINE) return
    const cause = `a record is longer than ${String(LONGEST_LINE)} characters: check its quotes and brackets, and that the list of games is at the top or under "games".`
    throw unreadable(this.#file, cause, piece.line || this.#line)
  }
}
