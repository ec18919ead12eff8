import { LONGEST_SPLIT } from '../table/games.js'
import type { Split } from '../table/layout.js'
import { plain } from './claims.js'
import { shareOf, type Sheet } from './sheet.js'

const NAME = String.raw`(\S.{0,80}?)`

const MARGIN = String.raw`(?:,? +(?:by |(?:on|in|after) (?:the |an? )?(?:pen|extra|over|super|\d)|\d+ ?[-–:] ?\d).*)?`

/** Ways to write a whole pairing in one cell, with a header for each piece, and what some cells must have to bear it out. */
const PAIRINGS: [string, string[], (RegExp | undefined)?][] = [
  [
    String.raw`^${NAME} +(\d{1,3} ?[-–:x] ?\d{1,3}(?: ?\([^()]*\))?) +${NAME}$`,
    ['side 1', 'result', 'side 2'],
  ],
  [
    String.raw`^${NAME} +(?:vs?\.?|[-–]) +${NAME}:? +(\d{1,3} ?[-–:] ?\d{1,3})$`,
    ['side 1', 'side 2', 'result'],
  ],
  [
    String.raw`^${NAME} +(\d{1,3}) ?(?:,|[-–]|vs?\.?) +${NAME} +(\d{1,3})$`,
    ['side 1', 'score 1', 'side 2', 'score 2'],
  ],

  [
    String.raw`^${NAME} +(beats?|defeat(?:s|ed)|lost to|loses to|(?:drew|draws|tied|ties) with) +${NAME}(?: +\(${NAME} +(?:wins?|won) [^()]*\))?${MARGIN}$`,
    ['side 1', 'result', 'side 2', 'winner'],
  ],
  [String.raw`^${NAME} +(?:def\.?|d\.|>) +${NAME}${MARGIN}$`, ['winner', 'loser']],
  // Text copied from a page may have lost the spaces around "d.".
  [String.raw`^${NAME}(?: +d\. *|d\. *(?!.* d\. ))${NAME}$`, ['winner', 'loser'], / d\. /],
  [String.raw`^${NAME} +(?:@|at) +${NAME}$`, ['away', 'home']],
  [
    String.raw`^${NAME}(?: +(?:vs?\.?|v[./]s\.?|versus|gegen|contre|contra|x|[-–—:]) +|[_-]vs?[_-]| ?対 ?)${NAME}$`,
    ['side 1', 'side 2'],
  ],
]

const MONTH = String.raw`(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}\.?`
const DAY = String.raw`\d\d?(?:st|nd|rd|th)?`
const DATE = String.raw`((?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6},? )?(?:\d{1,4}[-/.]\d\d?[-/.]\d{1,4}|\d\d?/\d\d?|(?:${DAY} ${MONTH}|${MONTH} ${DAY})(?:,? \d{4})?)(?:,? \d\d?:\d\d)?)`
/** Such as "Week 1:". */
const LABEL = String.raw`(?:\p{L}{2,12} ?\d{1,3}: +)?`

/** Each pairing after a date, before one, and alone. */
const LINES = PAIRINGS.flatMap(([pattern, headers, proof]): typeof PAIRINGS => [
  [`^${DATE}[,:]? +(?:[-–] +)?${pattern.slice(1)}`, ['date', ...headers], proof],
  [String.raw`^${LABEL}${pattern.slice(1, -1)},? +(?:on )?\(?${DATE}\)?$`, [...headers, 'date'], proof],
]).concat(PAIRINGS.map(([pattern, headers, proof]) => [`^${LABEL}${pattern.slice(1)}`, headers, proof]))

export function isPairing(text: string): boolean {
  return (
    text.length < LONGEST_SPLIT &&
    PAIRINGS.some(([pattern, , proof]) => !proof && new RegExp(pattern, 'iu').test(text))
  )
}

interface Pairing {
  split: Split
  headers: string[]
}

function splitsOf({ free, columns, profileOf }: Sheet): Pairing[] {
  const pairings = free
    .filter(
      ({ kind, topics, key }) =>
        kind === 'text' && !(topics.has('opponent') && /^(?:opp|riv|adv|geg)/.test(key)),
    )
    .flatMap((column) => {
      const pairing = LINES.find(([pattern, , proof]) => {
        if (proof && shareOf(column.filled, (text) => proof.test(text)) < 0.1) return false
        const expression = new RegExp(pattern, 'iu')
        const pieces = column.filled.slice(0, 100).map((text) => expression.exec(text)?.slice(1))
        const hasMore = shareOf(pieces, (each) => each?.some((piece) => expression.test(piece))) > 0.1
        return shareOf(pieces, Boolean) >= 0.8 && !hasMore
      })
      return pairing
        ? { split: { column: plain(column), pattern: pairing[0], at: columns.length }, headers: pairing[1] }
        : []
    })
  // An evening may be named after its main bout.
  const varietyOf = ({ split }: Pairing): number => profileOf(split.column).distinct.size
  const most = Math.max(...pairings.map(varietyOf))
  const isTitle = (pairing: Pairing): number => Number(varietyOf(pairing) * 2 <= most)
  return pairings.sort((one, other) => isTitle(one) - isTitle(other)).slice(0, 2)
}

/** Several readings ask for them, and a table with known headers never does. */
const found = new WeakMap<Sheet, Pairing[]>()

/** Columns such as "Ann vs Bob", each with the headers of its pieces. */
export function findSplits(sheet: Sheet): Pairing[] {
  const splits = found.get(sheet) ?? splitsOf(sheet)
  found.set(sheet, splits)
  return splits
}
