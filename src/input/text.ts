import { z } from 'zod'

const LONGEST_ID = 200
const LONGEST_NOTE = 2000

function fitsIn(text: string, characters: number): boolean {
  // A character is one or two UTF-16 units, so most texts need no counting.
  if (text.length <= characters) return true
  return text.length <= 2 * characters && Array.from(text).length <= characters
}

export function hasBrokenCharacter(text: string): boolean {
  return /\p{Surrogate}/u.test(text)
}

/** Drops what is left of a character where a text was cut. */
export function wholeCharacters(text: string): string {
  return text.replace(/\p{Surrogate}/gu, '')
}

/** The most UTF-16 units that composing turns into one character. */
const LONGEST_COMPOSITION = 6

function cleanText(longest: number, forbidden: RegExp): z.ZodString {
  const tooLong = `is longer than ${String(longest)} characters: shorten it.`
  return (
    z
      .string()
      .trim()
      // Composing takes time with the square of a run of accents, so it never sees a text that cannot fit.
      .refine((text) => text.length <= LONGEST_COMPOSITION * longest, { error: tooLong, abort: true })
      .normalize('NFC')
      .refine((text) => fitsIn(text, longest), tooLong)
      .refine((text) => !forbidden.test(text), 'holds a control character, such as a line break: remove it.')
      .refine((text) => !hasBrokenCharacter(text), 'holds half of a Unicode character: send valid text.')
  )
}

/** One line of text, perhaps empty, such as a search or a club. */
export const line = cleanText(LONGEST_ID, /\p{Cc}/u)

/** An id or a name. Two that differ only in Unicode form or in surrounding space are the same. */
export const label = line.min(1, 'is empty: give it at least one character.')

/** Free text, which may have several lines. */
export const note = cleanText(LONGEST_NOTE, /(?![\t\n\r])\p{Cc}/u)

export const variantId = z
  .string()
  .regex(
    /^(?!\.\.?$)[a-z0-9._-]{1,64}$/,
    'must be 1 to 64 lower-case letters, digits, dots, dashes or underscores, such as "blitz".',
  )
