import { markNamesakes } from '../players.js'
import type { Entry, Outline } from './outline.js'
import { ANY_KEY, PEOPLE, type Shape } from './shape.js'
import { isObject, textOf, type Fields } from './values.js'

const MOST_NAMES = 200_000
const MOST_DIRECTORIES = 10
const NAME_KEYS = [
  /^(?:display|full|player|team)?_?name$/i,
  /^(?:user|nick)_?name$|^(?:nick|handle|nom|nome|nombre|naam|title)$/i,
]
const [FIRST_NAME, LAST_NAME] = [/^(?:first|given)_?name$/i, /^(?:last|family|sur)_?name$/i]
const ID_KEYS = [/^_?id$/i, /^(?:player|team|user|member|participant)_?id$/i, /^(?:uu?id|pk|key|code|slug)$/i]

function keyIn(shape: Shape, patterns: readonly RegExp[]): string | undefined {
  const keys = [...shape.keys.keys()]
  return patterns.map((pattern) => keys.find((key) => pattern.test(key))).find(Boolean)
}

/** A list beside the games that gives names to ids. */
export class Directory {
  readonly #people = new Map<string, { id: string; name: string }>()
  /** From the id in a record to the key that it stands under. */
  readonly #aliases = new Map<string, string>()
  /** Set where each tournament of a file has a list of its own. */
  readonly #owner: Shape | undefined
  readonly #idKey: string | undefined
  readonly #nameKeys: string[]

  constructor(
    readonly shape: Shape,
    games: Shape,
  ) {
    let owner = shape.parent
    while (owner && !games.isWithin(owner)) owner = owner.parent
    this.#owner = owner && owner.objects > 1 ? owner : undefined
    this.#idKey = keyIn(shape, ID_KEYS)
    const name = keyIn(shape, NAME_KEYS)
    this.#nameKeys = (name ? [name] : [keyIn(shape, [FIRST_NAME]), keyIn(shape, [LAST_NAME])]).filter(
      (key) => key !== undefined,
    )
  }

  /** As in {"players": {"1": "Ann"}}. */
  get #isPlainMap(): boolean {
    return (
      !this.shape.isRepeated &&
      PEOPLE.test(this.shape.name) &&
      this.shape.children.size === 0 &&
      this.#nameKeys.length === 0
    )
  }

  get isUsable(): boolean {
    const hasIds = this.#idKey !== undefined || this.shape.step === ANY_KEY
    return this.#isPlainMap || (this.shape.isRepeated && hasIds && this.#nameKeys.length > 0)
  }

  add(entry: Entry, record: Fields): void {
    const set = (id = '', name = ''): void => {
      if (id && name && this.#people.size < MOST_NAMES)
        this.#people.set(this.#scoped(id, entry), { id, name })
    }
    if (this.#isPlainMap) for (const id in record) set(id, textOf(record[id]))
    const name = this.#nameKeys
      .map((key) => textOf(record[key]) ?? '')
      .join(' ')
      .trim()
    const ownId = this.#idKey === undefined ? undefined : textOf(record[this.#idKey])
    set(this.shape.step === ANY_KEY ? entry.key : ownId, name)
    if (ownId !== undefined && entry.key !== undefined && ownId !== entry.key)
      this.#aliases.set(ownId, entry.key)
  }

  /** With a list for each tournament, one name under two ids is one person. */
  tellApart(): void {
    if (!this.#owner) markNamesakes(this.#people.values(), ({ id }) => id)
  }

  nameOf(id: string, from: Entry): string | undefined {
    const find = (key: string): string | undefined => this.#people.get(this.#scoped(key, from))?.name
    return find(id) ?? find(this.#aliases.get(id) ?? '')
  }

  #scoped(id: string, from: Entry): string {
    if (!this.#owner) return id
    let owner: Entry | undefined = from
    while (owner && owner.shape !== this.#owner) owner = owner.parent
    return `${String(owner?.ordinal)} ${id}`
  }
}

export async function directoriesFor(outline: Outline, lists: readonly Shape[]): Promise<Directory[]> {
  const [games] = lists
  if (!games) return []
  const directories = outline.shapes
    .filter((shape) =>
      lists.every((list) => shape !== list && !shape.isWithin(list) && !list.isWithin(shape)),
    )
    .map((shape) => new Directory(shape, games))
    .filter(({ isUsable }) => isUsable)
    .slice(0, MOST_DIRECTORIES)
  if (directories.length === 0) return []
  for await (const entries of outline.entries(directories.map(({ shape }) => shape))) {
    for (const entry of entries) {
      if (isObject(entry.value))
        directories.find(({ shape }) => shape === entry.shape)?.add(entry, entry.value)
    }
  }
  for (const directory of directories) directory.tellApart()
  return directories
}
