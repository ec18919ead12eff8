import Papa from 'papaparse'
import { unreadable, type InputFile } from '../format.js'
import type { Row } from '../table/cells.js'

const LONGEST_ROW = 1_000_000
const UNCLOSED = 'A quotation mark opens a cell here and is never closed. Close it, or remove it.'
const STRAY = 'A quoted cell has a stray quotation mark. Write one inside a cell as "", or remove it.'

function breaksIn(cells: readonly string[]): number {
  return cells.reduce((sum, text) => (text.includes('\n') ? sum + text.split('\n').length - 1 : sum), 0)
}

/** Splits text with \n line ends into rows, each with the line on which it starts. */
export async function* csvRows(
  file: Pick<InputFile, 'path'>,
  chunks: AsyncIterable<string> | Iterable<string>,
  delimiter: string,
  isPadded = false,
): AsyncIterable<Row[]> {
  const parser = new Papa.Parser({ delimiter, newline: '\n' })
  let line = 1
  let rest = ''

  function take(isEnd: boolean): Row[] {
    const { data, errors, meta } = parser.parse(rest, 0, !isEnd) as Papa.ParseResult<string[]>
    const faults = new Map(errors.map(({ row, code }) => [row, code]))
    const hasQuotes = rest.includes('"')
    rest = rest.slice(meta.cursor)
    return data.map((cells, index) => {
      const row: Row = { line, cells }
      const breaks = hasQuotes ? breaksIn(cells) : 0
      // Such a cell has swallowed the rows after it, so passing over it would lose them unseen.
      if (faults.has(index) && breaks > 0) throw unreadable(file, UNCLOSED, line)
      if (faults.has(index)) row.fault = faults.get(index) === 'MissingQuotes' ? UNCLOSED : STRAY
      line += breaks + 1
      return row
    })
  }

  for await (const chunk of chunks) {
    rest += chunk
    // A quotation mark opens a cell only straight after the delimiter.
    if (isPadded) rest = rest.replaceAll(`${delimiter} "`, `${delimiter}"`)
    yield take(false)
    if (rest.length > LONGEST_ROW) {
      throw unreadable(
        file,
        'This row is longer than a million characters. Look for an unclosed quotation mark.',
        line,
      )
    }
  }
  yield take(true)
}
