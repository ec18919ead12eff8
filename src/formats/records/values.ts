export type Fields = Record<string, unknown>

export function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

export function isList(value: unknown): value is unknown[] {
  return Array.isArray(value)
}

const MONGO_WRAPPERS = ['$oid', '$numberInt', '$numberLong', '$numberDouble', '$numberDecimal']

function isoTime(milliseconds: number): string {
  return Math.abs(milliseconds) < 1e14 ? new Date(milliseconds).toISOString() : String(milliseconds)
}

function unwrapped(value: Fields): string | undefined {
  const scalar = (inner: unknown): string | undefined => (isObject(inner) ? undefined : textOf(inner))
  if ('$date' in value) {
    const date = scalar(isObject(value.$date) ? value.$date.$numberLong : value.$date)
    return date !== undefined && /^-?\d+$/.test(date) ? isoTime(+date) : date
  }
  const seconds = value.seconds ?? value._seconds
  // Fewer seconds are a duration, and not one of Firestore's timestamps.
  if (typeof seconds === 'number' && seconds >= 1e8) return isoTime(seconds * 1000)
  const wrapper = MONGO_WRAPPERS.find((key) => key in value)
  return wrapper === undefined ? undefined : scalar(value[wrapper])
}

/** What a value is as one cell. Lists and objects have none, unless a database wrapped a plain value in one. */
export function textOf(value: unknown): string | undefined {
  if (typeof value === 'string') return value
  if (typeof value === 'number' || typeof value === 'boolean') return String(value)
  if (isObject(value)) return unwrapped(value)
  return isList(value) ? undefined : ''
}

export function isNested(value: unknown): value is Fields | unknown[] {
  return typeof value === 'object' && textOf(value) === undefined
}

/** The share of all their members that two sets have in common. */
export function overlap(one: readonly string[], other: readonly string[]): number {
  const all = new Set([...one, ...other]).size
  return all === 0 ? 1 : (one.length + other.length - all) / all
}
