import { crc32 } from 'node:zlib'
import type { z } from 'zod'
import { badInput } from '../errors.js'

const CHECK_BYTES = 4
/** Room for the longest id. */
const LONGEST_CURSOR = 2000

function checkOf(list: string, body: Buffer): number {
  return crc32(body, crc32(list))
}

/**
 * An opaque place in a list. `list` names the list and goes into a checksum, so that a cursor which
 * was altered, or which came from another list, is noticed. It is no secret and grants nothing.
 */
export function encodeCursor(list: string, place: unknown): string {
  const body = Buffer.from(JSON.stringify(place))
  const check = Buffer.alloc(CHECK_BYTES)
  check.writeUInt32BE(checkOf(list, body))
  return Buffer.concat([check, body]).toString('base64url')
}

function unwrap(list: string, cursor: string): unknown {
  if (cursor.length > LONGEST_CURSOR) return undefined
  try {
    const place: unknown = JSON.parse(Buffer.from(cursor, 'base64url').subarray(CHECK_BYTES).toString())
    return encodeCursor(list, place) === cursor ? place : undefined
  } catch {
    return undefined
  }
}

function notACursor(field: string): Error {
  return badInput(
    field,
    'is not a cursor from this list: pass one back exactly as you got it, or leave it out.',
  )
}

export function decodeCursor<Place>(
  list: string,
  shape: z.ZodType<Place>,
  cursor: string,
  field: string,
): Place {
  const parsed = shape.safeParse(unwrap(list, cursor))
  if (!parsed.success) throw notACursor(field)
  return parsed.data
}
