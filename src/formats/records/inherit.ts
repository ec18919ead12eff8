import type { Entry } from './outline.js'
import { ANY_KEY } from './shape.js'
import { isNested, isObject, textOf, type Fields } from './values.js'

const DATE = /^(?:\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.]\d{4})(?:$|[T ]\d)/
const OCCASION = /^(?:date|day|played_?(?:at|on)|round|matchday|week|stage|group)$/i
/** These tell of the file or of a whole tournament, and would be mistaken for a game's own. */
const NOT_INHERITED =
  /export|generat|updat|modif|fetch|retriev|scrap|saved|sync|version|birth|join|winner|champion/i

/** Which of their parents' plain fields records take: all, or else the date, the round and those listed. */
export type Inheritance = 'all' | readonly string[]

function isDate(value: unknown): boolean {
  return DATE.test(textOf(value) ?? '')
}

/** Some programs wrap each record, as in {"match": {…}}. */
function unwrapped(record: Fields): Fields {
  let only: unknown
  for (const key in record) {
    if (only !== undefined || !/^(?:match|game|result|record|node|item|data|fields|doc)$/i.test(key))
      return record
    only = record[key]
  }
  return isObject(only) && isNested(only) ? only : record
}

const plainFields = new WeakMap<Fields, [string, unknown][]>()

/** Kept, since a parent may have very many keys and as many records. */
function plainFieldsOf(parent: Fields): [string, unknown][] {
  const fields =
    plainFields.get(parent) ??
    Object.entries(parent)
      .filter(([key, value]) => !isNested(value) && !NOT_INHERITED.test(key))
      .slice(0, 50)
  plainFields.set(parent, fields)
  return fields
}

/** A record with what it takes from the objects around it. Its own fields win, and then the nearest parent's. */
export function withInherited(entry: Entry, given: Fields, inheritance: Inheritance): Fields {
  const own = unwrapped(given)
  let record = own
  const add = (name: string, value: unknown): void => {
    if (record[name] != null) return
    if (record === own) record = { ...own }
    record[name] = value
  }
  let isDated: boolean | undefined
  const addDate = (name: string, value: unknown): void => {
    // One date is enough, and the nearest is the best.
    if (!(isDated ??= Object.values(own).some(isDate))) add(name, value)
    isDated = true
  }

  for (let at: Entry | undefined = entry; at; at = at.parent) {
    const { key, shape, value } = at
    const prefixed = (name: string): string => `${shape.name || 'parent'}.${name}`
    if (key !== undefined && isDate(key)) addDate('date', key)
    else if (shape.step === ANY_KEY && inheritance === 'all') add(prefixed('key'), key)
    if (at === entry || !isObject(value)) continue
    for (const [name, field] of plainFieldsOf(value)) {
      if (isDate(field)) addDate(name, field)
      else if (OCCASION.test(name) || (inheritance !== 'all' && inheritance.includes(name))) add(name, field)
      else if (inheritance === 'all') add(name in own ? prefixed(name) : name, field)
    }
  }
  return record
}
