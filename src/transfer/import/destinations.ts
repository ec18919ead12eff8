import { requireAccessTo, requireRole, type KeyHolder } from '../../access/caller.js'
import { indexBy } from '../../collections.js'
import type { Reader } from '../../db/database.js'
import { quote, RungsError } from '../../errors.js'
import { DEFAULT_SETTINGS, type Settings } from '../../rating/settings.js'
import { findVariant, listVariants } from '../../variants/read.js'
import type { Variant } from '../../variants/variant.js'
import { count } from '../../wording.js'
import { asLabel, fold, tidy } from './names.js'
import { childId } from './split-id.js'

/** Each player has a career in every variant of a family while it is rated. */
const MOST_CHILDREN = 500

/** A variant that games go to. */
export interface Destination {
  id: string
  name: string
  settings: Settings
  /** Undefined if it is still to be created. */
  key: number | undefined
  /** How many the files have for it. */
  games: number
}

export function notAChild({ id, name }: Pick<Destination, 'id' | 'name'>, parentId: string): RungsError {
  const cause = `The games of ${quote(name)} would go to the variant ${quote(id)}, which exists and is not a child of ${quote(parentId)}`
  return new RungsError(
    'CONFLICT',
    `${cause}. Give it that parent with updateVariant, or choose another --variant.`,
  )
}

/** The variant that an import names and, with --split-by, a child of it for each value. */
export class Destinations {
  readonly #byId = new Map<string, Destination>()
  readonly #byValue = new Map<string, Destination>()

  private constructor(
    readonly parent: Destination,
    private readonly caller: KeyHolder,
    private readonly existing: ReadonlyMap<string, Variant>,
    readonly splitBy: string | undefined,
  ) {
    this.#byId.set(parent.id, parent)
  }

  static async of(
    reader: Reader | null,
    caller: KeyHolder,
    id: string,
    splitBy: string | undefined,
  ): Promise<Destinations> {
    requireAccessTo(caller, id)
    const found = reader && (await findVariant(reader, caller, id))
    if (!found) requireRole(caller, 'ADMIN')
    const parent = {
      id,
      name: found?.name ?? id,
      settings: found?.settings ?? DEFAULT_SETTINGS,
      key: found?.key,
      games: 0,
    }
    const others = reader && splitBy !== undefined ? await listVariants(reader, caller) : []
    return new Destinations(
      parent,
      caller,
      indexBy(others, (variant) => variant.id),
      splitBy,
    )
  }

  /** Those that have games, by id. */
  get children(): Destination[] {
    return [...this.#byValue.values()].filter(({ games }) => games > 0).sort((a, b) => (a.id < b.id ? -1 : 1))
  }

  /** Whether the files have this value of --split-by, or an earlier import made a variant for it. */
  knows(group: string): boolean {
    const value = fold(tidy(group))
    return this.#byValue.has(value) || this.existing.has(childId(this.parent.id, value))
  }

  withId(id: string): Destination {
    return this.#byId.get(id) ?? this.parent
  }

  /** What it throws is a fault of the whole import, and not of a row. */
  forGroup(group: string | undefined): Destination {
    if (this.splitBy === undefined || !group) return this.parent
    const value = fold(tidy(group))
    return value === '' ? this.parent : (this.#byValue.get(value) ?? this.#addChild(value, asLabel(group)))
  }

  #addChild(value: string, name: string): Destination {
    const { parent, caller } = this
    if (this.#byValue.size === MOST_CHILDREN) {
      const cause = `--split-by ${quote(this.splitBy ?? '')} would make more than ${count(MOST_CHILDREN, 'variant')}`
      throw new RungsError(
        'LIMIT_EXCEEDED',
        `${cause}: choose a column with fewer values, or import the file in parts.`,
      )
    }
    const id = childId(parent.id, value)
    requireAccessTo(caller, id)
    const found = this.existing.get(id)
    if (!found) requireRole(caller, 'ADMIN')
    else if (found.parentKey !== parent.key) throw notAChild({ id, name }, parent.id)

    // The parent's own ties are to the variant above it.
    const { feedsParent, inheritsFromParent } = DEFAULT_SETTINGS
    const settings = found?.settings ?? { ...parent.settings, feedsParent, inheritsFromParent }
    const child = { id, name: found?.name ?? (name || id), settings, key: found?.key, games: 0 }
    this.#byId.set(id, child)
    this.#byValue.set(value, child)
    return child
  }
}
