import { quote } from '../../errors.js'
import { unreadable, type Finding } from '../format.js'
import type { Export } from './site.js'

const MOST_COUNTED = 1000

/** The kinds of game in a file: the values of the field that --split-by names, or else a note that it mixes them. */
export class Groups {
  readonly #field: string | undefined
  readonly #seen = new Map<string, Set<string>>()

  /** `plurals` has each field that can be named, with the word for its values if a mix of them deserves a note. */
  constructor(
    { file, options: { splitBy } }: Export,
    private readonly plurals: Record<string, string | undefined>,
  ) {
    const fields = Object.keys(plurals)
    this.#field = fields.find((field) => field === splitBy?.toLowerCase())
    if (splitBy === undefined || this.#field !== undefined) return
    throw unreadable(
      file,
      `It cannot be split by ${quote(splitBy)}: give --split-by one of ${fields.join(', ')}.`,
    )
  }

  /** Takes a game's value for each field. */
  groupOf(values: Record<string, string | undefined>): string | undefined {
    if (this.#field !== undefined) return values[this.#field]
    for (const [field, value] of Object.entries(values)) {
      if (value === undefined || this.plurals[field] === undefined) continue
      const seen = this.#seen.get(field) ?? new Set()
      if (seen.size < MOST_COUNTED) this.#seen.set(field, seen.add(value))
    }
    return undefined
  }

  notes(): Finding[] {
    return [...this.#seen].flatMap(([field, seen]): Finding[] => {
      if (seen.size < 2) return []
      const some = [...seen].slice(0, 3).map(quote).join(', ') + (seen.size > 3 ? ', …' : '')
      const text = `It mixes ${this.plurals[field] ?? field} (${some}). To rate each by itself, give --split-by ${field}.`
      return [{ kind: 'note', text }]
    })
  }
}
