import { z } from 'zod'
import { decodeCursor, encodeCursor } from '../input/cursor.js'
import type { Variant } from '../variants/variant.js'

// A variant numbers its updates 1, 2, 3 and so on. A cursor holds the number of the last one seen.

export function updateCursor(variant: Variant, number: number): string {
  return encodeCursor(`updates ${variant.id}`, number)
}

export function readUpdateCursor(variant: Variant, cursor: string): number {
  return decodeCursor(`updates ${variant.id}`, z.int().min(0), cursor, 'after')
}
