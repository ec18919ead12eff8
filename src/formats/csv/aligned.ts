// Text whose columns are set apart with spaces, as a program prints a table or a person types one.
import type { Row } from '../table/cells.js'
import { shareOf } from '../understanding/sheet.js'
import { isPairing } from '../understanding/splits.js'

/** The positions in a line that a column takes. */
interface Span {
  start: number
  end: number
}

type Cutter = (line: string) => string[]

const GAP = / {2,}/
const WIDEST_LINE = 2000
const MOST_JUDGED = 500
/** Two words that are two cells even with one space between them: a date, a score beside a name, or marks in a grid. */
const APART = /^(?:\d{4}-\d\d-\d\d \S+|\d+[-–:]\d+ \p{L}\S*|\S*\p{L} \d+[-–:]\d+|\S \S)$/u

/** The gap in "Mar  1 2024" parts no cells. */
function withWholeDates(line: string): string {
  return line.replace(/\b(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec) {2}(?=\d,? \d)/g, '$1 0')
}

function wordsIn(line: string): (Span & { text: string })[] {
  return Array.from(line.matchAll(/\S+/g), ({ 0: text, index }) => ({
    text,
    start: index,
    end: index + text.length,
  }))
}

/** Columns part where every line has a space. One space alone may stand within names, unless some line widens it. */
function spansOf(lines: readonly string[]): Span[] {
  const padded = lines.filter((line) => GAP.test(line.trim()))
  const perPosition = (): Uint16Array => new Uint16Array(WIDEST_LINE)
  const [isTaken, isGap, timesApart] = [perPosition(), perPosition(), perPosition()]
  for (const words of padded.map(wordsIn)) {
    for (const [at, { start, end, text }] of words.entries()) {
      isTaken.fill(1, start, end)
      const next = words[at + 1]
      if (next && next.start > end + 1) isGap.fill(1, end, next.start)
      else if (next && APART.test(`${text} ${next.text}`)) timesApart[end] = (timesApart[end] ?? 0) + 1
    }
  }
  const parts = (at: number): boolean => isGap[at] === 1 || (timesApart[at] ?? 0) > padded.length * 0.7
  const spans: Span[] = []
  for (const { start, end } of wordsIn(Array.from(isTaken, (taken) => (taken ? 'x' : ' ')).join(''))) {
    const last = spans.at(-1)
    if (last && last.end + 1 === start && !parts(last.end)) last.end = end
    else spans.push({ start, end })
  }
  // Wide letters and careless hands shift the columns, and then only the gaps are left to go by.
  const cut = padded.filter((line) => line.trim().split(GAP).length > spans.length)
  return cut.length > padded.length / 2 ? [] : spans
}

/** Puts each word under its column. A line that does not keep to the columns, such as a title, is cut at its gaps. */
function cellsIn(line: string, spans: readonly Span[]): string[] {
  const pieces = line.trim().split(GAP)
  if (spans.length === 0 || pieces.length === spans.length || line.length > WIDEST_LINE) return pieces
  const cells: string[] = []
  let [reached, column, lastEnd] = [0, 0, -Infinity]
  for (const { start, end, text } of wordsIn(line)) {
    while (reached < spans.length - 1 && (spans[reached]?.end ?? 0) <= start) reached++
    if ((spans[reached + 1]?.start ?? Infinity) < end) return pieces
    // A name may be longer than those that the columns were measured by.
    const runsOn = start === lastEnd + 1 && end <= (spans[reached]?.start ?? 0)
    if (!runsOn) column = reached
    cells[column] = cells[column] ? `${cells[column] ?? ''} ${text}` : text
    lastEnd = end
  }
  return Array.from(cells, (text: string | undefined) => text ?? '')
}

/** As in "Ann Bob 2 1". With more words than two names, a space may as well stand within one. */
function areSingleWords(lines: readonly string[]): boolean {
  const rows = lines.map((line) => line.trim().split(/ +/))
  const isPlain = (words: string[]): boolean => words.filter((word) => /\p{L}/u.test(word)).length <= 2
  const width = rows[0]?.length ?? 0
  return width > 2 && rows.every(({ length }) => length === width) && rows.slice(1).every(isPlain)
}

/** How to cut a line into cells, if spaces part them. `delimiter` is a sign that splits most lines as well. */
export function cutterFor(head: string, delimiter: string | undefined): Cutter | undefined {
  const lines = head
    .split('\n', MOST_JUDGED)
    .filter((line) => line.length < WIDEST_LINE && /[\p{L}\p{N}]/u.test(line))
  // Spaces beside a delimiter only pad its cells.
  const gapsIn = (line: string): number =>
    line.split(delimiter ?? ':').reduce((gaps, text) => gaps + text.trim().split(GAP).length - 1, 0)
  // Commas that the header lacks stand within names, and so do gaps that it lacks.
  const header = lines.find((line) => GAP.test(line.trim()) || line.includes(delimiter ?? '\n')) ?? ''
  const isDelimited = !!delimiter && header.includes(delimiter)
  if (isDelimited && gapsIn(header) < 2) return undefined
  if (shareOf(lines, (line) => gapsIn(line) > Number(isDelimited)) >= 0.7) {
    const spans = spansOf(lines.map(withWholeDates))
    const cut: Cutter = (line) => cellsIn(withWholeDates(line), spans)
    const isOneCell = (line: string): boolean => cut(line).length < 3 && isPairing(line.trim())
    return shareOf(lines, isOneCell) < 0.5 ? cut : undefined
  }
  const isByWord =
    !delimiter && areSingleWords(lines) && shareOf(lines, (line) => isPairing(line.trim())) < 0.5
  return isByWord ? (line) => line.trim().split(/ +/) : undefined
}

export async function* alignedRows(lines: AsyncIterable<string[]>, cut: Cutter): AsyncIterable<Row[]> {
  let line = 0
  for await (const batch of lines) yield batch.map((text) => ({ line: ++line, cells: cut(text) }))
}
