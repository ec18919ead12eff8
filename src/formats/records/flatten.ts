import { ITEM, TURNS } from './shape.js'
import { isList, isNested, isObject, textOf, type Fields } from './values.js'

const DEEPEST = 8
const MOST_COLUMNS = 600
const MOST_FIELDS = 20_000
/** A list that makes more columns is left out. One that tells the course of a game may only be a pair of totals. */
const WIDEST_LIST = 250
const WIDEST_LOG = 2
const LOG = /^(?:events|goals\d?|(?:goal)?scorers|cards|history|log|clocks|comments|timeline)$/i

/** One path within records. It is a column if a plain value was seen there. */
class Field {
  readonly children = new Map<string, Field>()
  column: number | undefined
  isPlain = false
  isList = false
  isLeftOut = false

  constructor(
    readonly key: string,
    readonly header: string,
    /** The header, with one mark for every list position. */
    readonly path: string,
  ) {}

  get width(): number {
    let width = this.isPlain ? 1 : 0
    for (const child of this.children.values()) width += child.isLeftOut ? 0 : child.width
    return width
  }
}

function joined(above: string, key: string): string {
  return above === '' ? key : `${above}.${key}`
}

function asPairs(byName: Fields): Fields[] {
  return Object.entries(byName).map(([name, value]) =>
    isObject(value) && isNested(value) ? { name, ...value } : { name, value },
  )
}

/** Turns records into rows. It must learn from all of them, and then settle its columns. */
export class Flattener {
  readonly headers: string[] = []
  readonly leftOut: string[] = []
  readonly #root = new Field('', '', '')
  #fields = 0

  constructor(
    private readonly nameKeyed: ReadonlySet<string>,
    /** Keys of the records that hold games of their own. */
    private readonly ignored: readonly string[],
  ) {}

  learn(record: Fields | unknown[]): void {
    this.#visit(this.#root, record, 0)
  }

  settle(field = this.#root): void {
    const isTooWide =
      field.isList &&
      field !== this.#root &&
      field.width > (LOG.test(field.key) || TURNS.test(field.key) ? WIDEST_LOG : WIDEST_LIST)
    if (field.isLeftOut || isTooWide || this.headers.length >= MOST_COLUMNS) {
      field.isLeftOut = true
      this.leftOut.push(field.header)
      return
    }
    // A field that is always null is a column, but null in place of a list or an object is not.
    if (field.isPlain || (field.children.size === 0 && !field.isList && field !== this.#root))
      field.column = this.headers.push(field.header) - 1
    for (const child of field.children.values()) this.settle(child)
  }

  cellsOf(record: Fields | unknown[]): string[] {
    const cells = new Array<string>(this.headers.length).fill('')
    this.#visit(this.#root, record, 0, cells)
    return cells
  }

  /** Fills the cells if there are any, and otherwise adds the fields that are new. */
  #visit(field: Field | undefined, given: unknown, depth: number, cells?: string[]): void {
    if (!field || field.isLeftOut || depth > DEEPEST) return
    const text = depth === 0 ? undefined : textOf(given)
    if (text !== undefined) {
      if (!cells) field.isPlain ||= given !== null
      else if (field.column !== undefined) cells[field.column] = text
      return
    }
    const value = isObject(given) && this.nameKeyed.has(field.path) ? asPairs(given) : given
    if (isList(value)) {
      field.isList = true
      if (value.length > WIDEST_LIST && depth > 0) field.isLeftOut = true
      else
        for (const [index, item] of value.entries())
          this.#visit(this.#child(field, String(index + 1), true, !cells), item, depth + 1, cells)
    } else if (isObject(value)) {
      for (const key in value)
        this.#visit(this.#child(field, key, false, !cells), value[key], depth + 1, cells)
    }
  }

  #child(field: Field, key: string, isPosition: boolean, mayAdd: boolean): Field | undefined {
    const known = field.children.get(key)
    if (known || !mayAdd || (field === this.#root && this.ignored.includes(key))) return known
    if (field === this.#root ? field.children.size > MOST_COLUMNS : this.#fields >= MOST_FIELDS) {
      field.isLeftOut = field !== this.#root
      return undefined
    }
    const child = new Field(key, joined(field.header, key), joined(field.path, isPosition ? ITEM : key))
    field.children.set(key, child)
    this.#fields++
    return child
  }
}
