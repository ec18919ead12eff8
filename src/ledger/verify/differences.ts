import { distinct, indexBy } from '../../collections.js'
import type { Reader } from '../../db/database.js'
import { quote } from '../../errors.js'
import { isoTime } from '../../input/time.js'
import { usersByKey } from '../../users/user.js'
import type { Variant } from '../../variants/variant.js'

const MOST_LISTED = 100

/** Another version of Node may round the last digit of exp and log the other way. */
const ROUNDING = 1e-9

export interface Subject {
  variant: Variant
  what: string
  userKey?: number
  at?: number
}

function agree(field: string, stored: unknown, expected: unknown): boolean {
  if (typeof stored !== 'number' || typeof expected !== 'number') return stored === expected
  return Math.abs(stored - expected) <= (field === 'rankedUntil' ? 1 : ROUNDING)
}

function shown(field: string, value: unknown): string {
  if (typeof value === 'number' && /^at$|At$|Until$/.test(field)) return isoTime(value)
  return typeof value === 'string' ? quote(value) : String(value)
}

/** Counts every difference, and keeps the first few to list. */
export class Differences {
  count = 0
  readonly #listed: (Subject & { problem: string })[] = []

  add(subject: Subject, problem: string): void {
    if (++this.count <= MOST_LISTED) this.#listed.push({ ...subject, problem })
  }

  /** Only the fields of `expected` are looked at. */
  compare<Row extends object>(
    subject: Subject,
    stored: Row | undefined,
    expected: Row,
    fields?: readonly (keyof Row & string)[],
  ): void {
    if (!stored) {
      this.add(subject, 'is missing')
      return
    }
    const wrong = (fields ?? (Object.keys(expected) as (keyof Row & string)[]))
      .filter((field) => !agree(field, stored[field], expected[field]))
      .map((field) => `${field} ${shown(field, stored[field])} instead of ${shown(field, expected[field])}`)
    if (wrong.length > 0) this.add(subject, `has ${wrong.join(', ')}`)
  }

  async describe(reader: Reader): Promise<string[]> {
    const userKeys = distinct(this.#listed.flatMap(({ userKey }) => userKey ?? []))
    const users = indexBy(await usersByKey(reader, userKeys), (user): number | undefined => user.key)
    return this.#listed.map(({ variant, what, userKey, at, problem }) => {
      const user = users.get(userKey)
      const subject = [what, user && `of ${quote(user.id)}`, at !== undefined && `at ${isoTime(at)}`]
      return `${variant.id}: the ${subject.filter(Boolean).join(' ')} ${problem}`
    })
  }
}
