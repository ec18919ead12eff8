import { cell, folded, type Column, type Row } from './cells.js'
import { isTotal } from './names.js'

/** One of several crosstables that stand below one another. */
export interface Block {
  rows: Row[]
  /** For each row, the column of the games against its player. */
  columns: (Column | undefined)[]
}

/** Cuts rows into blocks wherever an empty line, a title or a header stands between them. It holds one at a time. */
export class BlockCutter {
  #rows: Row[] = []
  #above: Row | undefined
  #previous: Row | undefined
  #lastLine = 0

  constructor(
    private readonly player: Column,
    private readonly cells: readonly Column[],
    /** Whether a folded text is the name of a player in any of the blocks. */
    private readonly isName: (text: string) => boolean,
  ) {}

  /** The blocks that these rows bring to an end. */
  add(rows: readonly Row[]): Block[] {
    const ended: Block[] = []
    for (const row of rows) {
      if (this.#isEntrant(row)) {
        if (row.line !== this.#lastLine + 1) ended.push(...this.end())
        if (this.#rows.length === 0) this.#above = this.#previous
        // One row more than there are columns is enough to show that a block is not square.
        if (this.#rows.length <= this.cells.length) this.#rows.push(row)
        this.#lastLine = row.line
      }
      this.#previous = row
    }
    return ended
  }

  /** The block under way, if any. Its columns go by the names in a header, or else by the order of its rows. */
  end(): Block[] {
    const [rows, above] = [this.#rows, this.#above]
    if (rows.length === 0) return []
    this.#rows = []
    const names = rows.map((row) => folded(cell(row, this.player)))
    const own = this.cells.slice(0, names.length)
    const byName = [(column: Column) => (above ? cell(above, column) : ''), ({ header }: Column) => header]
      .map((headerOf) => new Map(own.map((column) => [folded(headerOf(column)), column])))
      .find((columns) => names.every((name) => columns.has(name)))
    return [{ rows, columns: names.map((name, at) => (byName ? byName.get(name) : own[at])) }]
  }

  #isEntrant(row: Row): boolean {
    const name = cell(row, this.player)
    if (name === '' || isTotal(name)) return false
    const [first = '', second = '', third] = this.cells.slice(0, 3).map((column) => folded(cell(row, column)))
    const isHeader =
      (first === '1' && second === '2' && third === '3') || (this.isName(first) && this.isName(second))
    return !isHeader && this.cells.some((column) => cell(row, column) !== '')
  }
}
