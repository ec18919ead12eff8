import { isList, isNested, isObject, overlap, type Fields } from './values.js'

/** The steps from a list to its items, and from an object that is keyed by id to its values. */
export const ITEM = '[]'
export const ANY_KEY = '*'

export const PEOPLE =
  /^(?:all_?)?(?:players?|teams?|users?|members?|people|persons|participants|competitors|clubs|entrants|drivers|fighters|athletes|roster)(?:_?list)?$/i

/** Lists of the single steps of a game. */
export const TURNS = /^(?:turns|throws|darts|visits|rolls|shots|moves|rallies|deliveries|actions)$/i

const MOST_KEYS = 200
const MOST_NAMED_KEYS = 30

/** All that stands at one path of a file, such as rounds[].matches[]. */
export class Shape {
  readonly children = new Map<string, Shape>()
  /** How many of its objects have each key. */
  readonly keys = new Map<string, number>()
  readonly depth: number
  objects = 0
  /** Lists of plain values. */
  rows = 0
  resultInputs = 0

  constructor(
    readonly step = '',
    readonly parent?: Shape,
  ) {
    this.depth = parent ? parent.depth + 1 : 0
  }

  get isRepeated(): boolean {
    return this.step === ITEM || this.step === ANY_KEY
  }

  /** The nearest key, such as "matches". */
  get name(): string {
    return this.isRepeated ? (this.parent?.name ?? '') : this.step
  }

  get path(): string {
    const above = this.parent?.path ?? ''
    return above === '' || this.step === ITEM ? above + this.step : `${above}.${this.step}`
  }

  has(...keys: string[]): boolean {
    return keys.every((key) => this.keys.has(key))
  }

  at(...steps: string[]): Shape | undefined {
    return steps.reduce<Shape | undefined>((shape, step) => shape?.children.get(step), this)
  }

  isWithin(other: Shape): boolean {
    return this.parent !== undefined && (this.parent === other || this.parent.isWithin(other))
  }

  isLike(other: Shape): boolean {
    const usualKeys = ({ keys, objects }: Shape): string[] =>
      [...keys].filter(([, count]) => count >= objects / 2).map(([key]) => key)
    const [own, others] = [usualKeys(this), usualKeys(other)]
    return own.length > 0 && others.length > 0 && overlap(own, others) >= 0.6
  }

  count(record: Fields): void {
    this.objects++
    for (const key in record) {
      const count = this.keys.get(key) ?? 0
      if (count > 0 || this.keys.size < MOST_KEYS) this.keys.set(key, count + 1)
    }
  }
}

/** The keys of the first record within a value, marked with how deep it lies. */
function signatureOf(value: unknown, depth = 0): string[] {
  const items = isList(value) ? value : isObject(value) ? Object.values(value) : []
  if (depth < 4 && items.length > 0 && items.every(isNested)) return signatureOf(items[0], depth + 1)
  return isObject(value) ? Object.keys(value).map((key) => `${String(depth)} ${key}`) : []
}

/** Whether its keys are ids, dates or names, and not the names of fields. */
export function isKeyed(object: Fields, { name, isRepeated }: Shape): boolean {
  for (const key in object) if (object[key] !== null && !isNested(object[key])) return false
  const keys = Object.keys(object)
  if (keys.length > MOST_NAMED_KEYS) return true
  const values = Object.values(object).filter((value) => value !== null)
  if (values.every(isObject) && keys.filter((key) => /^-|\d/.test(key)).length > keys.length / 2) return true
  if (!isRepeated && keys.length > 1 && values.every(isRow) && keys.every((key) => /^\d+$/.test(key)))
    return true
  if (values.every(isObject) && !isRepeated && PEOPLE.test(name)) return true
  // Lists under such keys as "players" and "teams" stay apart, however alike their records are.
  if (values.some(isList) && keys.some((key) => /^[a-z][A-Za-z_]*$/.test(key))) return false
  const [first = [], ...others] = values.map((value) => signatureOf(value))
  return first.length > 0 && others.length > 0 && others.every((other) => overlap(first, other) > 0.6)
}

/** A list of cells, and not of records or of further lists. */
export function isRow(value: unknown): boolean {
  if (!isList(value) || value.some((item) => isObject(item) && isNested(item))) return false
  return value.some((item) => item !== null && !isNested(item))
}
