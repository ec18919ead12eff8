import type { Finding } from '../format.js'
import { cell, Fault, isBlank, misread, parseNumber } from './cells.js'
import { eachRow, type Context } from './details.js'
import type { RatingList } from './layout.js'
import { isAside } from './names.js'
import { fullName } from './participant-rows.js'

/** Federations mark a provisional rating as in 1534P, and a DWZ has its index after it, as in 1534-12. */
export function parseRating(text: string): number | undefined {
  return parseNumber(text.replace(/(?<=\d)(?: ?[a-z*?]| ?- ?\d{1,3})$/i, ''))
}

export function isUnrated(text: string): boolean {
  return isBlank(text) || /^(?:0|unr(?:ated)?\.?)$/i.test(text)
}

/** A table with one row for each player's rating. */
export function ratingList(
  { player, rating, deviation }: RatingList,
  context: Context,
): AsyncIterable<Finding[]> {
  return eachRow(context, (row) => {
    const { line } = row
    const user = fullName(row, player)
    if (user instanceof Fault) return user.at(line)
    if (isAside(row, user === '' ? [] : [[user]])) return undefined
    const text = cell(row, rating)
    if (isUnrated(text)) return { kind: 'skipped', line, reason: 'unrated players' }
    const value = parseRating(text)
    if (value === undefined)
      return misread(row, rating, 'is not a rating. Write a number, or leave it empty.').at(line)
    if (user === '') return { kind: 'bad', line, cause: 'This rating has no player. Fill in the name.' }
    const spread = parseNumber(cell(row, deviation))
    return { kind: 'rating', line, user, rating: value, ...(spread !== undefined && { deviation: spread }) }
  })
}
