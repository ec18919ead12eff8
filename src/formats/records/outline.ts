import { pause } from '../../work/pace.js'
import type { ReadOptions } from '../format.js'
import type { Branch, Branches } from './branch.js'
import { isResultInput } from './record.js'
import { ANY_KEY, isKeyed, isRow, ITEM, Shape } from './shape.js'
import { isList, isNested, isObject } from './values.js'

const ENTRIES_PER_STEP = 500
const DEEPEST = 12
const MOST_CHILDREN = 200
const MOST_SHAPES = 5000
/** What a program keeps beside its games so that they can be brought back. */
const DISCARDED = /^_?(?:deleted|removed|trash|voided|undo|redo|backup)/i

/** A value of a file, with where it stands. */
export interface Entry {
  /** Undefined for a line that could not be parsed. */
  value: unknown
  line: number
  shape: Shape
  parent?: Entry | undefined
  /** Its key in its parent, if that is an object. */
  key?: string | undefined
  /** Tells it from the others of its shape, and is the same on each pass. */
  ordinal: number
}

type Step = (from: Shape, step: string) => Shape | undefined

/** The shapes of a file, found in one pass, and a way to go through the records of any of them. */
export class Outline {
  readonly #root = new Shape()
  readonly shapes = [this.#root]

  private constructor(private readonly branches: Branches) {}

  static async of(branches: Branches, { checkSize }: ReadOptions): Promise<Outline> {
    const outline = new Outline(branches)
    let most = 0
    for await (const entries of outline.#walk((from, step) => outline.#grow(from, step))) {
      for (const { value, shape } of entries) {
        if (isObject(value)) shape.count(value)
        else if (isRow(value)) shape.rows++
        if (isResultInput(value)) shape.resultInputs++
        if (shape.depth <= 2) most = Math.max(most, shape.objects + shape.rows)
      }
      checkSize?.('rows', most)
    }
    return outline
  }

  /** In the file's order. Lines that could not be parsed are among them, since they may have held any shape. */
  async *entries(shapes: readonly Shape[]): AsyncGenerator<Entry[]> {
    const wanted = new Set(shapes)
    const onTheWay = new Set<Shape | undefined>()
    for (const shape of shapes) for (let at: Shape | undefined = shape; at; at = at.parent) onTheWay.add(at)
    const step: Step = (from, key) => {
      const child =
        from.children.get(key) ?? (from.children.size > MOST_CHILDREN ? from.at(ANY_KEY) : undefined)
      return onTheWay.has(child) ? child : undefined
    }
    for await (const entries of this.#walk(step)) {
      yield entries.filter(({ shape, value }) => wanted.has(shape) || value === undefined)
    }
  }

  #grow(from: Shape, key: string): Shape | undefined {
    const step = from.children.has(key) || from.children.size < MOST_CHILDREN ? key : ANY_KEY
    const known = from.children.get(step)
    if (known || from.depth >= DEEPEST || (this.shapes.length > MOST_SHAPES && from.depth > 1)) return known
    const shape = new Shape(step, from)
    from.children.set(step, shape)
    this.shapes.push(shape)
    return shape
  }

  /** An item that is streamed comes before the objects around it, so empty ones stand in for them. */
  #entryOf({ value, line, under }: Branch, step: Step): Entry | undefined {
    let entry: Entry = { value: under ? {} : value, line, shape: this.#root, ordinal: 0 }
    if (!under) return entry
    for (const key of under) {
      const shape = DISCARDED.test(key) ? undefined : step(entry.shape, key)
      if (!shape) return undefined
      entry = { value: {}, line, shape, parent: entry, key, ordinal: 0 }
    }
    const shape = value === null ? undefined : step(entry.shape, ITEM)
    return shape && { value, line, shape, parent: entry, ordinal: 0 }
  }

  async *#walk(step: Step): AsyncGenerator<Entry[]> {
    const counts = new Map<Shape, number>()
    let batch: Entry[] = []
    for await (const branches of this.branches()) {
      for (const branch of branches) {
        const top = this.#entryOf(branch, step)
        const stack = top ? [top] : []
        for (let entry = stack.pop(); entry; entry = stack.pop()) {
          entry.ordinal = counts.get(entry.shape) ?? 0
          counts.set(entry.shape, entry.ordinal + 1)
          pushChildren(stack, entry, branch, step)
          if (batch.push(entry) < ENTRIES_PER_STEP) continue
          yield batch
          batch = []
          await pause()
        }
      }
      await pause()
    }
    yield batch
  }
}

/** The last first, so that they come off the stack in the file's order. */
function pushChildren(stack: Entry[], parent: Entry, { lines }: Branch, step: Step): void {
  const push = (value: unknown, shape: Shape | undefined, key?: string): void => {
    if (shape && value !== null)
      stack.push({ value, line: lines?.get(value) ?? parent.line, shape, parent, key, ordinal: 0 })
  }
  const { value, shape } = parent
  if (isList(value) && value.length > 0 && !isRow(value)) {
    const items = step(shape, ITEM)
    if (items) for (const item of value.toReversed()) push(item, items)
  } else if (isObject(value)) {
    const keys = Object.keys(value).filter((key) => isNested(value[key]))
    if (keys.length === 0) return
    const keyed = isKeyed(value, shape)
    // JavaScript puts keys that are numbers in an order of its own.
    if (keyed && lines) keys.sort((a, b) => (lines.get(value[a]) ?? 0) - (lines.get(value[b]) ?? 0))
    for (const key of keys.reverse()) {
      if (!DISCARDED.test(key)) push(value[key], step(shape, keyed ? ANY_KEY : key), key)
    }
  }
}
