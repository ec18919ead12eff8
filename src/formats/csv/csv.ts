import Papa from 'papaparse'
import type { Format, InputFile } from '../format.js'
import { readAsTable } from '../read-table.js'
import { mostly, type Row, type Table } from '../table/cells.js'
import { openText, type Text } from '../text/text.js'
import { meaningsOf } from '../understanding/headers.js'
import { alignedRows, cutterFor } from './aligned.js'
import { csvRows } from './rows.js'

const DELIMITERS = new Map([
  ['\t', 'tab'],
  [';', 'semicolon'],
  ['|', 'pipe'],
  [',', 'comma'],
  [':', 'colon'],
])
const HEAD_LENGTH = 65_536
const CELLS_JUDGED = 50
const DECLARED = /^"?sep=([^"\n])"?[,;\t]*\n/i

/** Prefers the delimiter that reveals known headers, and then the one that splits the most rows alike. */
function sniff(head: string): { delimiter: string; known: number; alike: number } | undefined {
  const trials = [...DELIMITERS.keys()].map((delimiter) => {
    const { data } = Papa.parse<string[]>(head, { delimiter, preview: 40 })
    const rows = data.filter((cells) => cells.length > 1)
    const known = rows.map(
      (cells) =>
        cells.slice(0, CELLS_JUDGED).filter((text) => text.length < 40 && meaningsOf(text).length > 0).length,
    )
    const alike = rows.map((row) => rows.filter(({ length }) => length === row.length).length)
    // A delimiter that stands inside quoted cells cuts them apart.
    const cut = rows.filter((cells) => cells.some((text) => text.split('"').length % 2 === 0))
    const isCutting = cut.length > Math.max(1, rows.length * 0.8)
    return {
      delimiter,
      known: Math.max(1, ...known),
      alike: Math.max(0, ...alike),
      isCutting,
      width: rows[0]?.length ?? 0,
    }
  })
  // Colons stand in times and scores too, so they count only where nothing else splits most rows.
  const colon = trials.at(-1)
  const isByColon = trials.every(
    (other) =>
      other === colon ||
      (colon && ((other.known < colon.known && other.alike <= colon.alike) || other.alike < colon.alike / 2)),
  )
  return (isByColon ? trials : trials.slice(0, -1))
    .sort(
      (one, other) =>
        Number(one.isCutting) - Number(other.isCutting) ||
        other.known - one.known ||
        other.alike - one.alike ||
        // Pipes may only join a list within one cell.
        ([one, other].every(({ delimiter }) => '|,'.includes(delimiter)) ? other.width - one.width : 0),
    )
    .find(({ alike }) => alike > 0)
}

async function headOf(chunks: AsyncIterable<string>): Promise<string> {
  let head = ''
  for await (const chunk of chunks) if ((head += chunk).length >= HEAD_LENGTH) break
  return head.slice(0, HEAD_LENGTH)
}

/** The table, with the name of what parts its cells. */
function tableIn(file: InputFile, text: Text, head: string): { table: Table; delimiter: string } {
  const declared = DECLARED.exec(head)?.[1]
  const { delimiter: sniffed = ',', known = 0, alike = 0 } = sniff(head) ?? {}
  const delimiter = declared ?? sniffed
  // Colons stand in the scores and times of aligned text too.
  const splitsMost = delimiter !== ':' && alike > head.trim().split(/\n+/, 40).length / 2
  const isDelimited = !!declared || known > 1 || (splitsMost && delimiter === '\t')
  const cut = isDelimited ? undefined : cutterFor(head, splitsMost ? delimiter : undefined)
  if (cut) return { table: { rows: () => alignedRows(text.lines(), cut) }, delimiter: 'spaces' }

  // Between spaced colons, bare ones are those of times and scores.
  const isSpaced =
    delimiter === ':' && mostly(head.trim().split(/\n+/, 40), (line) => line.split(' : ', 3).length > 2)
  const afterDelimiters = head.split('\n', 1).join().split(delimiter).slice(1)
  const isPadded = afterDelimiters.length > 1 && afterDelimiters.every((cell) => cell.startsWith(' '))
  async function* rows(): AsyncIterable<Row[]> {
    for await (const batch of csvRows(
      file,
      text.chunks(),
      isSpaced ? ' : ' : delimiter,
      isPadded && !isSpaced,
    ))
      yield declared ? batch.filter(({ line }) => line > 1) : batch
  }
  return { table: { rows }, delimiter: DELIMITERS.get(delimiter) ?? 'as in the sep= line' }
}

export const csv: Format = {
  name: 'csv',
  extensions: ['.csv', '.tsv', '.tab'],

  recognises(head) {
    if (/^\s*[[{(<]/.test(head)) return false
    const { known = 0, alike = 0, delimiter } = sniff(head) ?? {}
    // With a space after each, colons are those of YAML.
    if (delimiter === ':' && /^[^:\n]*:(?: |$)/m.test(head)) return false
    return DECLARED.test(head) || known > 1 || alike > Math.max(1, head.trim().split('\n', 40).length * 0.7)
  },

  async *read(file, options) {
    const text = await openText(file, options)
    const { table, delimiter } = tableIn(file, text, await headOf(text.chunks()))
    yield [...text.notes, { kind: 'layout', text: `delimiter: ${delimiter}` }]
    yield* readAsTable(file, table, options)
  },
}
