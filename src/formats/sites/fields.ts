import { parseDate } from '../dates.js'
import type { FileTime } from '../format.js'
import { tidy } from '../players.js'
import type { Entry } from '../records/outline.js'
import { isList, isObject, textOf } from '../records/values.js'

// Each of these follows keys into a value, and answers undefined or nothing if what it finds is not of its kind.

export function valueAt(value: unknown, ...keys: string[]): unknown {
  return keys.reduce((inner, key) => (isObject(inner) ? inner[key] : undefined), value)
}

export function textAt(value: unknown, ...keys: string[]): string | undefined {
  return tidy(textOf(valueAt(value, ...keys)) ?? '') || undefined
}

export function numberAt(value: unknown, ...keys: string[]): number | undefined {
  const text = textOf(valueAt(value, ...keys))?.trim()
  const number = text ? Number(text) : NaN
  return Number.isFinite(number) ? number : undefined
}

export function flagAt(value: unknown, ...keys: string[]): boolean {
  return ['true', '1'].includes(textOf(valueAt(value, ...keys)) ?? '')
}

export function listAt(value: unknown, ...keys: string[]): unknown[] {
  const list = valueAt(value, ...keys)
  return isList(list) ? list : []
}

/** Answers the text itself if that is no date. */
export function timeOf(text: string | undefined): FileTime | string | undefined {
  return text === undefined ? undefined : (parseDate(text) ?? text)
}

export function ancestorsOf({ parent }: Entry): Entry[] {
  return parent ? [parent, ...ancestorsOf(parent)] : []
}
