import { quote } from '../../errors.js'
import { folded, type Row } from '../table/cells.js'
import { kindOf, shareOf } from './sheet.js'
import { topicsOf, wordsIn, type Topic } from './vocabulary.js'

const WIDEST = 100
const ROWS_JUDGED = 50
const OF_NAMES: Topic[] = ['player', 'team', 'home', 'away', 'white', 'black', 'winner', 'loser', 'opponent']
const OF_RESULTS: Topic[] = ['score', 'result', 'sets', 'points']

/** Names never look like a score or a date, nor a score like a name. */
function isMisfit(topics: ReadonlySet<Topic>, shares: { names: number; figures: number }): boolean {
  if (OF_RESULTS.some((topic) => topics.has(topic))) return topics.has('score') && shares.names > 0.8
  return !topics.has('date') && OF_NAMES.some((topic) => topics.has(topic)) && shares.figures > 0.8
}

/**
 * Where every row has one cell fewer than the header, that is mostly an empty last cell. But if headers stand over
 * the wrong values, and fit once one of them is taken out, then that one has no column.
 */
export function withoutStrayHeader(
  header: Row,
  below: readonly Row[],
): { header: Row; note: string } | undefined {
  const { length } = header.cells
  if (length > WIDEST || below.length === 0 || below.some(({ cells }) => cells.length !== length - 1))
    return undefined
  const shares = header.cells.slice(1).map((_, at) => {
    const texts = below
      .slice(0, ROWS_JUDGED)
      .flatMap(({ cells }) => folded(cells[at]?.trim().slice(0, 100) ?? '') || [])
    return {
      names: shareOf(texts, (text) => kindOf(text) === 'text' && /^\p{L}{2}\D*$/u.test(text)),
      figures: shareOf(texts, (text) => ['scores', 'date'].includes(kindOf(text))),
    }
  })
  const topics = header.cells.map((text) => topicsOf(wordsIn(text)))
  const misfitsWithout = (stray: number): number =>
    shares.filter((each, at) => isMisfit(topics[at < stray ? at : at + 1] ?? new Set(), each)).length
  if (misfitsWithout(length - 1) < 2) return undefined
  const bearing = [...OF_NAMES, ...OF_RESULTS, 'date'] as const
  const stray = topics.findLastIndex(
    (own, at) => !bearing.some((topic) => own.has(topic)) && misfitsWithout(at) === 0,
  )
  if (stray < 0) return undefined
  return {
    header: { ...header, cells: header.cells.toSpliced(stray, 1) },
    note: `The header has one cell more than the rows, and fits them without ${quote(header.cells[stray] ?? '')}, which was left out.`,
  }
}
