import { closeSync, mkdtempSync, openSync, readSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { present } from '../../collections.js'

/** Keeps records in a temporary file, so that a million of them can be read in another order in little memory. */
export class Spool<Item> {
  readonly #folder = mkdtempSync(join(tmpdir(), 'rungs-import-'))
  readonly #file = openSync(join(this.#folder, 'spool'), 'w+')
  /** Record n lies between offsets n and n + 1. */
  readonly #offsets = [0]

  constructor() {
    // An open file outlives its name, so even a kill leaves nothing behind. Windows needs `close` for it.
    if (process.platform !== 'win32') rmSync(this.#folder, { recursive: true })
  }

  get length(): number {
    return this.#offsets.length - 1
  }

  append(items: readonly Item[]): void {
    const records = items.map((item) => `${JSON.stringify(item)},`)
    for (const record of records)
      this.#offsets.push(present(this.#offsets.at(-1)) + Buffer.byteLength(record))
    writeFileSync(this.#file, records.join(''))
  }

  read(indexes: ArrayLike<number>): Item[] {
    const texts: string[] = []
    for (let at = 0; at < indexes.length;) {
      // Neighbours are read together, which in a sorted file is all of them.
      const first = present(indexes[at])
      let end = first + 1
      while (indexes[++at] === end) end++
      const start = present(this.#offsets[first])
      const bytes = Buffer.allocUnsafe(present(this.#offsets[end]) - start)
      readSync(this.#file, bytes, 0, bytes.length, start)
      texts.push(bytes.toString())
    }
    return JSON.parse(`[${texts.join('').slice(0, -1)}]`) as Item[]
  }

  close(): void {
    closeSync(this.#file)
    rmSync(this.#folder, { recursive: true, force: true })
  }
}
