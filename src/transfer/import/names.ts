import { groupBy, present } from '../../collections.js'
import type { Reader } from '../../db/database.js'
import { named, sql } from '../../db/sql.js'
import { mapWithPauses } from '../../work/pace.js'

const USERS_PER_READ = 5000

export interface JoinedName {
  name: string
  alsoWritten: string[]
}

/** Makes one space of any run of them, and drops what cannot be seen. */
export function tidy(name: string): string {
  return name
    .replace(/[\u00ad\u200b\u2060\ufeff]/g, '')
    .replace(/\s+/g, ' ')
    .trim()
    .normalize('NFC')
}

/** Equal for names that differ only in letter case or spacing. Going through upper case makes ß equal ss. */
export function fold(name: string): string {
  return name.replace(/\s/g, '').toUpperCase().toLowerCase()
}

/** Every user's id, former ones too, without holding them all at once. */
export async function* storedIds(reader: Reader): AsyncGenerator<string[]> {
  for (let after: string | undefined = ''; after !== undefined;) {
    const statement = sql`SELECT id FROM "User" WHERE id > ${after} AND NOT erased ORDER BY id LIMIT ${USERS_PER_READ}`
    const ids: string[] = (await reader.rows<{ id: string }>(named('read user ids', statement))).map(
      (row) => row.id,
    )
    yield ids
    after = ids[USERS_PER_READ - 1]
  }
}

/** The spellings that the files use, and the user that each one means. */
export class Names {
  readonly #uses = new Map<string, number>()
  /** Holds only the spellings that stand for another. */
  readonly #userIds = new Map<string, string>()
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

  /**
   * A spelling that is a user's id means that user. Any other joins the user whose id folds alike, or
   * else the commonest spelling that does.
   */
  async settle(stored: AsyncIterable<string[]> | Iterable<string[]>): Promise<void> {
    const chosen = new Map<string, string>()
    await mapWithPauses(this.#uses, ([spelling, uses]) => {
      const key = fold(spelling)
      const rival = chosen.get(key)
      if (rival === undefined || uses > present(this.#uses.get(rival))) chosen.set(key, spelling)
    })

    const existing = new Set<string>()
    for await (const ids of stored) {
      for (const id of ids) {
        const key = fold(id)
        const rival = chosen.get(key)
        if (rival === undefined) continue
        existing.add(id)
        if (!existing.has(rival) || (this.#uses.has(id) && !this.#uses.has(rival))) chosen.set(key, id)
      }
    }

    await mapWithPauses(this.#uses.keys(), (spelling) => {
      const userId = present(chosen.get(fold(spelling)))
      if (userId !== spelling && !existing.has(spelling)) this.#userIds.set(spelling, userId)
      this.#everyone.add(this.userId(spelling))
    })
    this.#uses.clear()
  }

  userId(spelling: string): string {
    return this.#userIds.get(spelling) ?? spelling
  }

  /** Hands over the ids of all users in the files. They may be very many, so they are not kept. */
  takeEveryone(): Set<string> {
    const everyone = this.#everyone
    this.#everyone = new Set()
    return everyone
  }

  joined(): JoinedName[] {
    const groups = groupBy(this.#userIds.keys(), (spelling) => this.userId(spelling))
    return [...groups].map(([name, alsoWritten]) => ({ name, alsoWritten }))
  }
}
