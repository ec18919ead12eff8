import { groupBy, present } from '../../collections.js'
import { wholeCharacters } from '../../input/text.js'
import { mapWithPauses } from '../../work/pace.js'
import type { NamedUser } from './user-option.js'

const LONGEST_LABEL = 200

export interface JoinedName {
  name: string
  alsoWritten: string[]
}

export interface StoredUser {
  id: string
  name: string | null
  mergedInto: string | null
}

interface Settled {
  /** Names that mean a user of another id. */
  found: NamedUser[]
  /** Names that several users have, with their ids. */
  shared: Map<string, string[]>
}

/** Makes one space of any run of them, and drops what cannot be seen. */
export function tidy(name: string): string {
  return name
    .replace(/[\u00ad\u200b\u2060\ufeff]/g, '')
    .replace(/\s+/g, ' ')
    .trim()
    .normalize('NFC')
}

/** Any text from a file, made fit to be the name of an event or a variant. */
export function asLabel(text: string): string {
  const tidied = tidy(wholeCharacters(text).replace(/\p{Cc}/gu, ' '))
  return tidied.length <= LONGEST_LABEL ? tidied : Array.from(tidied).slice(0, LONGEST_LABEL).join('')
}

/** Equal for names that differ only in letter case or spacing. Going through upper case makes ß equal ss. */
export function fold(name: string): string {
  return name.replace(/\s/g, '').toUpperCase().toLowerCase()
}

/** The spellings that the files use, and the user that each one means. */
export class Names {
  readonly #uses = new Map<string, number>()
  /** Holds only the spellings that stand for another. */
  readonly #userIds = new Map<string, string>()
  readonly #mergedInto = new Map<string, string>()
  #everyone = new Set<string>()

  /** How many spellings have been counted. */
  get size(): number {
    return this.#uses.size + this.#everyone.size
  }

  /** An exact id stands for itself, whatever it looks like. */
  count(spelling: string, isExact: boolean): void {
    if (isExact) this.#everyone.add(spelling)
    else this.#uses.set(spelling, (this.#uses.get(spelling) ?? 0) + 1)
  }

  /** For someone in a bye or a forfeit, who is to be found but is not counted as a player. */
  mention(spelling: string): void {
    if (!this.#uses.has(spelling)) this.#uses.set(spelling, 0)
  }

  /**
   * A spelling means the first of these: the id that is `told` for it folded, the user of that id, the user whose
   * id folds alike, the user whose name does, the commonest spelling that does.
   */
  async settle(
    stored: AsyncIterable<StoredUser[]> | Iterable<StoredUser[]>,
    told: ReadonlyMap<string, string>,
  ): Promise<Settled> {
    const chosen = new Map<string, string>()
    await mapWithPauses(this.#uses, ([spelling, uses]) => {
      const key = fold(spelling)
      const rival = chosen.get(key)
      if (rival === undefined || uses > present(this.#uses.get(rival))) chosen.set(key, spelling)
    })

    const existing = new Set<string>()
    const bearers = new Map<string, Set<string>>()
    for await (const users of stored) {
      await mapWithPauses(users, ({ id, name, mergedInto }) => {
        const nameKey = name === null ? '' : fold(tidy(name))
        if (chosen.has(nameKey))
          bearers.set(nameKey, (bearers.get(nameKey) ?? new Set<string>()).add(mergedInto ?? id))

        const key = fold(id)
        const rival = chosen.get(key)
        if (rival === undefined) return
        existing.add(id)
        if (mergedInto !== null) this.#mergedInto.set(id, mergedInto)
        if (!existing.has(rival) || (this.#uses.has(id) && !this.#uses.has(rival))) chosen.set(key, id)
      })
    }

    const settled: Settled = { found: [], shared: new Map() }
    await mapWithPauses(new Set([...told.keys(), ...bearers.keys()]), (key) => {
      const name = chosen.get(key)
      if (name === undefined || (existing.has(name) && !told.has(key))) return
      const ids = told.has(key) ? [present(told.get(key))] : [...present(bearers.get(key))]
      if (ids.length > 1) settled.shared.set(name, ids)
      else settled.found.push({ name, id: present(ids[0]) })
      chosen.set(key, present(ids[0]))
    })

    await mapWithPauses(this.#uses, ([spelling, uses]) => {
      const key = fold(spelling)
      const userId = existing.has(spelling) && !told.has(key) ? spelling : present(chosen.get(key))
      if (userId !== spelling) this.#userIds.set(spelling, userId)
      if (uses > 0) this.#everyone.add(userId)
    })
    this.#uses.clear()
    return settled
  }

  userId(spelling: string): string {
    return this.#userIds.get(spelling) ?? spelling
  }

  /** The same for all the ids of a user, after merges. */
  personOf(userId: string): string {
    return this.#mergedInto.get(userId) ?? userId
  }

  /** Hands over the ids of all users in the files. They may be very many, so they are not kept. */
  takeEveryone(): Set<string> {
    const everyone = this.#everyone
    this.#everyone = new Set()
    return everyone
  }

  joined(): JoinedName[] {
    const respelled = [...this.#userIds].filter(([spelling, id]) => fold(spelling) === fold(id))
    return [...groupBy(respelled, ([, id]) => id)].map(([name, own]) => ({
      name,
      alsoWritten: own.map(([spelling]) => spelling),
    }))
  }
}
