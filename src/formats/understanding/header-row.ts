import { pause } from '../../work/pace.js'
import type { Choices } from '../format.js'
import { repeats } from '../table/body.js'
import { Fault, folded, isBlank, type Row } from '../table/cells.js'
import { isHeadedByParticipant } from './as-participants.js'
import { claimsOf } from './claims.js'
import { findHeadedSides } from './headed-sides.js'
import { kindOf, shareOf } from './sheet.js'
import { topicsOf, wordsIn } from './vocabulary.js'

export const HEADER_WITHIN = 30
const ROWS_COMPARED = 200
const MOST_TRIED = 4
const WIDE = 150
const PATTERNS = [/\d/, / vs?\.? | - /, /[>+&/,]/]

/** Where a table starts in its sample, and whether that row is a header. */
export interface Start {
  at: number
  isHeader: boolean
}

function width({ cells }: Row): number {
  return cells.filter((text) => text.trim() !== '').length
}

/** A header is unlike the cells below it: words above numbers, and no name that comes again. */
function headerLikeness({ cells }: Row, rows: readonly Row[]): number {
  const below = rows.filter((row) => !repeats(row, cells))
  const clean = (text = ''): string => (isBlank(text.trim()) ? '' : folded(text.trim().slice(0, 100)))
  const texts = cells.slice(0, 60).map(clean)
  const columns = texts.map((_, at) => new Set(below.map((row) => clean(row.cells[at]))))
  // A column of winners may name the other columns, as Aff and Neg.
  const namesHeaders = (values: ReadonlySet<string>, at: number): boolean =>
    below.length > 2 &&
    !values.has(texts[at] ?? '') &&
    [...values].filter((text) => text !== '' && texts.includes(text)).length === 2 &&
    values.size < 5 &&
    !columns.some(
      (other, index) => index !== at && [...values].some((text) => text !== '' && other.has(text)),
    )
  const everywhere = new Set(columns.flatMap((values, at) => (namesHeaders(values, at) ? [] : [...values])))
  const isCounting = (at: number): boolean =>
    [-2, -1, 0].some((from) =>
      [0, 1, 2].every((step) => texts[at + from + step] === String(Number(texts[at]) + from + step)),
    )
  const votes = texts.map((text, at): number => {
    const kinds = below
      .slice(0, 20)
      .map((row) => kindOf(clean(row.cells[at])))
      .filter((kind) => kind !== 'empty')
    const kind = kindOf(text)
    if (text === '') return 0
    if (isCounting(at) && texts.includes('1') && texts.includes('3')) return 0.5
    if (kinds.length > 0 && shareOf(kinds, (each) => each === kind) < 0.2) return 1
    if (kind !== 'text' || (kinds.length > 0 && everywhere.has(text))) return -1
    if (topicsOf(wordsIn(cells[at] ?? '')).size > 0 && !/\d\d/.test(text)) return 0.6
    const isLikeBelow = PATTERNS.some(
      (pattern) => pattern.test(text) && shareOf(below, (row) => pattern.test(clean(row.cells[at]))) > 0.7,
    )
    return isLikeBelow || texts.indexOf(text) < at ? -0.5 : 0
  })
  return votes.reduce((sum, vote) => sum + vote, 0)
}

export function isKnownHeader({ cells }: Row, { columns = {} }: Choices): boolean {
  const found = claimsOf(
    cells.slice(0, 500).map((header, index) => ({ index, header: header.trim() })),
    columns,
    new Set(),
  )
  if (found instanceof Fault) return false
  return (
    Object.keys(columns).length > 0 ||
    findHeadedSides(found.claims, []) !== undefined ||
    isHeadedByParticipant(found.claims)
  )
}

/** The places where the table may start, the likeliest first. */
export async function startsIn(sample: readonly Row[], choices: Choices): Promise<Start[]> {
  if (sample[0]?.line === 0) return [{ at: 0, isHeader: true }]
  const top = [...sample.slice(0, HEADER_WITHIN).entries()].filter(([, { fault }]) => !fault)
  const widest = Math.max(...top.map(([, row]) => width(row)))
  const wide = top.filter(([, row]) => width(row) >= Math.min(widest, Math.max(2, widest / 2), 8))
  const likeness = ([at, row]: [number, Row]): number =>
    headerLikeness(row, sample.slice(at + 1, at + ROWS_COMPARED))

  const wanted = Object.values(choices.columns ?? {}).flatMap((headers) => headers.split('+'))
  const isNamed = wanted.some((header) => !/^\d+$/.test(header.trim()))
  const known: typeof top = []
  // Rows of names such as P1 pass for known headers, and each costs a comparison.
  for (const each of top.filter(
    ([at, row]) => at < MOST_TRIED || width(row) <= WIDE || wide[0]?.[0] === at,
  )) {
    await pause()
    if (known.length === MOST_TRIED || !isKnownHeader(each[1], isNamed ? choices : {})) continue
    if (isNamed || each === wide[0] || likeness(each) > 0) known.push(each)
  }
  const starts = known.map(([at]) => ({ at, isHeader: true }))
  for (const each of wide.slice(0, 3)) {
    if (known.includes(each) || (known[0] && each[0] > known[0][0])) continue
    const start = {
      at: each[0],
      isHeader: each === wide[0] ? likeness(each) >= 0 : likeness(each) >= Math.max(1, width(each[1]) / 3),
    }
    if (start.isHeader || each === wide[0]) starts.push(start)
    if (!start.isHeader) break
  }
  // Of two rows of headers, the lower names the columns.
  const [upper, lower] = starts
  const likeliest = (known.length === 0 && upper && lower ? [lower, upper] : starts).slice(0, MOST_TRIED)
  // A header that is much wider than every row belongs to another table.
  const [first, ...below] = sample
  const isStray = first && below.length > 0 && below.every(({ cells }) => cells.length + 1 < width(first))
  return isStray ? [...likeliest, { at: 1, isHeader: false }] : likeliest
}
