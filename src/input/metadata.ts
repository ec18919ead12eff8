import { z } from 'zod'
import { hasBrokenCharacter } from './text.js'

export type Json = string | number | boolean | null | Json[] | { [key: string]: Json }

/** The metadata of the user or the game with this key, as text. */
export interface StoredMetadata {
  key: number
  json: string
}

const LARGEST_BYTES = 8 * 1024
const DEEPEST = 64

const TOO_LARGE = 'is larger than 8 KB as JSON: keep the bulk elsewhere and put a reference to it here.'

/** What would stop PostgreSQL from storing the value as it is. */
function faultIn(value: unknown, depth: number): string | undefined {
  if (typeof value === 'string') {
    const storable = !value.includes('\0') && !hasBrokenCharacter(value)
    return storable ? undefined : 'holds a NUL or half of a Unicode character: remove it.'
  }
  if (value === null || typeof value === 'boolean' || Number.isFinite(value)) return undefined
  if (typeof value !== 'object') return 'holds something that JSON cannot express: remove it.'
  if (depth === DEEPEST) return `is nested more than ${String(DEEPEST)} levels deep: flatten it.`

  const keys = Object.keys(value)
  if (keys.length > LARGEST_BYTES) return TOO_LARGE
  for (const part of [...keys, ...(Object.values(value) as unknown[])]) {
    const fault = faultIn(part, depth + 1)
    if (fault) return fault
  }
  return undefined
}

/** Any JSON that a caller wants kept with a user or a game. */
export const metadata = z.unknown().transform((value, context): Json => {
  const fault = faultIn(value, 0)
  const text = fault ? '' : JSON.stringify(value)
  if (fault ?? Buffer.byteLength(text) > LARGEST_BYTES) {
    context.addIssue(fault ?? TOO_LARGE)
    return z.NEVER
  }
  // The round trip gives the value as it will be read back, so that a retry compares equal.
  return JSON.parse(text) as Json
})

/** For a json column, where no metadata is SQL's NULL. */
export function jsonText(value: Json | undefined): string | null {
  return value == null ? null : JSON.stringify(value)
}
