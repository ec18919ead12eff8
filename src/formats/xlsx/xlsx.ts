import { quote } from '../../errors.js'
import { unreadable, type Finding, type Format } from '../format.js'
import { Fault, folded, type Row, type Table } from '../table/cells.js'
import { readTable } from '../table/read-table.js'
import { sampleOf, understand } from '../table/understand.js'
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

export const xlsx: Format = {
  name: 'xlsx',
  extensions: ['.xlsx', '.xlsm'],
  recognises: (head) => head.startsWith('PK\u0003\u0004') && /\[Content_Types\]\.xml|xl\//.test(head),

  async *read(file, options) {
    const parts = await openParts(file)
    const workbook = await readWorkbook(parts)
    const { sheets } = workbook
    if (sheets.length === 0) throw unreadable(file, 'This file has no sheets. Save it again as xlsx or CSV.')

    const causes: string[] = []
    for (const sheet of candidates(sheets, options.sheet)) {
      const table: Table = {
        rows: (): AsyncIterable<Row[]> => sheetRows(parts, workbook, sheet.part),
        serialsFrom1904: workbook.from1904,
      }
      const sample = await sampleOf(table)
      const understanding = understand(sample, options.columns)
      if (understanding instanceof Fault) {
        causes[sample.length > 1 ? 'unshift' : 'push'](`Sheet ${quote(sheet.name)}: ${understanding.cause}`)
        continue
      }
      const others = options.sheet === undefined ? sheets.filter((other) => other !== sheet) : []
      const note = `Only sheet ${quote(sheet.name)} was read. To read another (${namesOf(others)}), give --sheet.`
      const findings: Finding[] = [{ kind: 'layout', text: `sheet: ${quote(sheet.name)}` }]
      yield others.length > 0 ? [...findings, { kind: 'note', text: note }] : findings
      yield* readTable(file, table, understanding, options)
      return
    }
    const cause =
      causes[0] ??
      `There is no ${options.sheet === undefined ? 'visible sheet' : `sheet ${quote(options.sheet)}`}.`
    throw unreadable(file, `${cause} The sheets are ${namesOf(sheets)}; --sheet chooses one.`)
  },
}
