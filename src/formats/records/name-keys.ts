import { ITEM } from './shape.js'
import { isList, isNested, isObject, type Fields } from './values.js'

const DEEPEST = 4
const MOST_PATHS = 500
const MOST_KEYS = 1000
const HOLDS_PLAYERS =
  /(?:scores|players|results|points|teams|places|placements|ranks|rankings|participants)$/i
const FIELD_NAME =
  /^(?:id|name|scores?|points|total|winner|loser|draw|home|away|white|black|red|blue|ft|ht|et|p|(?:full|half|extra)_?time|penalties|first|second|third|(?:set|game|team|player|side|period|[pqt])_?(?:\d|[ab]))$/i

interface Tally {
  objects: number
  keys: Map<string, number>
  types: Set<string>
}

/** Finds the objects whose keys are the names of players, as in {"scores": {"Ann": 5, "Bob": 3}}. */
export class NameKeys {
  readonly #tallies = new Map<string, Tally>()

  add(record: Fields): void {
    for (const key in record) this.#visit(record[key], key, 1)
  }

  /** Fields that are merely optional vary too, but some stay, and they are spelt as fields are. */
  paths(): Set<string> {
    const named = [...this.#tallies].filter(([path, { objects, keys, types }]) => {
      const names = [...keys.keys()]
      const constant = names.filter((name) => keys.get(name) === objects).length
      if (constant === names.length || types.size > 1 || names.some((name) => FIELD_NAME.test(name)))
        return false
      return constant === 0 || HOLDS_PLAYERS.test(path) || names.every((name) => !/^[a-z_]\w*$/.test(name))
    })
    return new Set(named.map(([path]) => path))
  }

  #visit(value: unknown, path: string, depth: number): void {
    if (depth > DEEPEST || !isNested(value)) return
    if (isList(value)) {
      for (const item of value.slice(0, 20)) this.#visit(item, `${path}.${ITEM}`, depth + 1)
      return
    }
    const entries = Object.entries(value)
    if (entries.length === 0 || (!this.#tallies.has(path) && this.#tallies.size >= MOST_PATHS)) return
    const tally = this.#tallies.get(path) ?? { objects: 0, keys: new Map<string, number>(), types: new Set() }
    this.#tallies.set(path, tally)
    tally.objects++
    for (const [key, item] of entries) {
      if (tally.keys.size < MOST_KEYS) tally.keys.set(key, (tally.keys.get(key) ?? 0) + 1)
      if (item !== null) tally.types.add(isList(item) ? 'list' : isObject(item) ? 'object' : 'plain')
      this.#visit(item, `${path}.${key}`, depth + 1)
    }
  }
}
