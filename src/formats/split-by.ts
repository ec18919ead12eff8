import { quote } from '../errors.js'
import { unreadable, type InputFile } from './format.js'

const MOST_LISTED = 30

/** Watches the tags of a file's records, so that a --split-by that names none of them is refused. */
export class SplitCheck {
  readonly #seen = new Set<string>()
  #isFound = false

  constructor(
    private readonly file: InputFile,
    private readonly wanted: string | undefined,
  ) {}

  see(names: Iterable<string>): void {
    if (this.wanted === undefined || this.#isFound) return
    for (const name of names) {
      if (name.toLowerCase() === this.wanted.trim().toLowerCase()) this.#isFound = true
      if (this.#seen.size < MOST_LISTED) this.#seen.add(name)
    }
  }

  end(kind: 'tag' | 'property'): void {
    if (this.wanted === undefined || this.#isFound) return
    const choices = [...this.#seen].map(quote).join(', ')
    const remedy = choices ? `give --split-by one of ${choices}` : 'leave out --split-by'
    throw unreadable(this.file, `No game has the ${kind} ${quote(this.wanted)}: ${remedy}.`)
  }
}
