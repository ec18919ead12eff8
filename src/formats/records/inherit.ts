import { parseDate } from '../dates.js'
import type { Entry } from './outline.js'
import { ANY_KEY } from './shape.js'
import { isNested, isObject, textOf, type Fields } from './values.js'

const MOST_INHERITED = 50
const DATE = /^(?:\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.]\d{4})(?:$|[T ]\d)/
const DATE_NAME = /date|^day$|timestamp|^played|^time$/i
const ROUND_NAME = /^(?:round|matchday|week|stage|group)$/i
/** These tell of the file or of a whole tournament, and would be mistaken for a game's own. */
const NOT_INHERITED =
  /export|generat|updat|modif|fetch|retriev|scrap|saved|sync|version|birth|join|winner|champion/i

/** Which of their parents' plain fields records take: all, or else the date, the round and those listed. */
export type Inheritance = 'all' | readonly string[]

interface PlainField {
  name: string
  value: unknown
  isDate: boolean
}

function isDate(name: string, value: unknown): boolean {
  const text = textOf(value) ?? ''
  return (
    DATE.test(text) ||
    (DATE_NAME.test(name) && (parseDate(text, 'dmy') ?? parseDate(text, 'mdy')) !== undefined)
  )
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

const plainFields = new WeakMap<Fields, PlainField[]>()

/** Kept, since a parent may have very many keys and as many records. */
function plainFieldsOf(parent: Fields): PlainField[] {
  const known = plainFields.get(parent)
  if (known) return known
  const entries = Object.entries(parent)
  const fields = entries
    .filter(([name, value]) => !isNested(value) && !NOT_INHERITED.test(name))
    .slice(0, MOST_INHERITED)
    .map(([name, value]) => ({ name, value, isDate: isDate(name, value) }))
    // A "date" may be the name of a round.
    .filter(({ name, isDate }) => isDate || !DATE_NAME.test(name))
  if (entries.length > 0) plainFields.set(parent, fields)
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
  const addDate = (value: unknown): void => {
    // One date is enough, and the nearest is the best.
    isDated ??= Object.entries(own).some(([name, field]) => isDate(name, field))
    if (!isDated) add('date', value)
    isDated = true
  }

  for (let at: Entry | undefined = entry; at; at = at.parent) {
    const { key, shape, value } = at
    const prefixed = (name: string): string => `${shape.name || 'parent'}.${name}`
    if (key !== undefined && DATE.test(key)) addDate(key)
    else if (shape.step === ANY_KEY && inheritance === 'all') add(prefixed('key'), key)
    if (at === entry || !isObject(value)) continue
    for (const { name, value: field, isDate } of plainFieldsOf(value)) {
      if (isDate) addDate(field)
      else if (ROUND_NAME.test(name) || (inheritance !== 'all' && inheritance.includes(name)))
        add(name, field)
      else if (inheritance === 'all') add(name in own ? prefixed(name) : name, field)
    }
  }
  return record
}
