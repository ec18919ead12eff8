import { quote } from '../../errors.js'
import { unreadable, type Finding, type Format } from '../format.js'
import { readTable } from '../read-table.js'
import { studyTable, type Studied } from '../study-table.js'
import { folded, type Row, type Table } from '../table/cells.js'
import { WhichReading } from '../understanding/question.js'
import { openParts } from './parts.js'
import { sheetRows } from './rows.js'
import { readWorkbook, type Workbook } from './workbook.js'

function namesOf(sheets: Workbook['sheets']): string {
  return sheets.map(({ name }) => quote(name)).join(', ')
}

function candidates(sheets: Workbook['sheets'], wanted: string | undefined): Workbook['sheets'] {
  if (wanted === undefined) return sheets.filter(({ hidden }) => !hidden)
  const sheet = sheets.find(({ name }) => folded(name) === folded(wanted)) ?? sheets[+wanted - 1]
  return sheet ? [sheet] : []
}

interface Tried extends Studied {
  name: string
}

/** Lower is better: games under known headers, other games, a doubt, a list of ratings, and then the rest. */
function standingOf({ found, sample }: Tried): number {
  if ('question' in found) return found.isNear ? 3 : sample.length > 1 ? 5 : 6
  const { shape } = found.understanding.games
  if (found.isVouched && shape !== 'crosstable') return 0
  return shape === 'ratings' ? 4 : shape === 'crosstable' ? 2 : 1
}

export const xlsx: Format = {
  name: 'xlsx',
  extensions: ['.xlsx', '.xlsm'],
  recognises: (head) => head.startsWith('PK\u0003\u0004') && /\[Content_Types\]\.xml|xl\//.test(head),

  async *read(file, options) {
    const parts = await openParts(file)
    const workbook = await readWorkbook(parts)
    const { sheets } = workbook
    if (sheets.length === 0) throw unreadable(file, 'This file has no sheets. Save it again as xlsx or CSV.')

    let best: Tried | undefined
    for (const { name, part } of candidates(sheets, options.sheet)) {
      const table: Table = {
        rows: (): AsyncIterable<Row[]> => sheetRows(parts, workbook, part),
        serialsFrom1904: workbook.from1904,
      }
      const tried = { name, ...(await studyTable(file, table, options)) }
      if (!best || standingOf(tried) < standingOf(best)) best = tried
      if (standingOf(best) === 0) break
    }
    const choice = `The sheets are ${namesOf(sheets)}; --sheet chooses one.`
    if (!best) {
      const wanted = options.sheet === undefined ? 'visible sheet' : `sheet ${quote(options.sheet)}`
      throw unreadable(file, `There is no ${wanted}. ${choice}`)
    }
    const { name, table, found } = best
    if ('question' in found) {
      const { question } = found
      throw new WhichReading(
        { ...question, cause: `Sheet ${quote(name)}: ${question.cause}` },
        sheets.length > 1 ? choice : '',
      )
    }
    const others = options.sheet === undefined ? sheets.filter((other) => other.name !== name) : []
    const note = `Only sheet ${quote(name)} was read. To read another (${namesOf(others)}), give --sheet.`
    const findings: Finding[] = [{ kind: 'layout', text: `sheet: ${quote(name)}` }]
    yield others.length > 0 ? [...findings, { kind: 'note', text: note }] : findings
    yield* readTable(file, table, found.understanding, options)
  },
}
