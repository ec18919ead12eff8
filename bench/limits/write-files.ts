// Files to upload, each of about the size that is asked for.
import { crc32, deflateRawSync } from 'node:zlib'
import { listOf } from './trial.js'

const PLAYERS = 2000

interface Row {
  date: string
  first: string
  second: string
}

function lines(bytes: number, lineOf: (row: Row) => string): string {
  let text = ''
  for (let index = 0; text.length < bytes; index++) {
    text += lineOf({
      date: new Date(Date.UTC(2020, 0, 1 + Math.floor(index / 500))).toISOString().slice(0, 10),
      first: `writes-w${index % PLAYERS}`,
      second: `writes-b${(index * 7) % (PLAYERS - 1)}`,
    })
  }
  return text
}

/** Every column could be compared with every other, and nothing says who won. */
function wideTable(): string {
  const row = (cellOf: (column: number) => string): string => listOf(500, cellOf).join()
  const rows = listOf(200, (game) => row((column) => `name${(game * 31 + column * 7) % 4999}`))
  return [row((column) => `player${column + 1}`), ...rows].join('\n')
}

/** Files that take their readers far more time or memory than their size suggests, by their names. */
export const AWKWARD_FILES: Record<string, (bytes: number) => string> = {
  'columns.csv': wideTable,
  'fields.json': (bytes) => `[{${listOf(bytes / 12, (index) => `"k${index}":1`).join()}}]`,
  'branches.sgf': (bytes) => `(;GM[1]${'(;PB[a]PW[b]RE[?!])'.repeat(bytes / 19)})`,
  'namesakes.egf': (bytes) => '1 A B 3d 2+\n'.repeat(Math.min(bytes, 3_900_000) / 12),
  'objects.sol': (bytes) => `[${'{},'.repeat(bytes / 3)}{}]`,
}

function words(...values: number[]): Buffer {
  return Buffer.from(Uint32Array.from(values).buffer)
}

export function zipOf(files: Record<string, string>): Buffer {
  const [body, directory]: [Buffer[], Buffer[]] = [[], []]
  let offset = 0
  for (const [path, content] of Object.entries(files)) {
    const [name, bytes] = [Buffer.from(path), Buffer.from(content)]
    const packed = deflateRawSync(bytes, { level: 1 })
    const header = Buffer.concat([
      Buffer.from([20, 0, 0, 0, 8, 0]),
      words(0, crc32(bytes), packed.length, bytes.length, name.length),
    ])
    directory.push(words(0x02014b50), Buffer.from([20, 0]), header, Buffer.alloc(10), words(offset), name)
    const entry = Buffer.concat([words(0x04034b50), header, name, packed])
    body.push(entry)
    offset += entry.length
  }
  const index = Buffer.concat(directory)
  const end = words(0x06054b50, 0, body.length * 0x10001, index.length, offset)
  return Buffer.concat([...body, index, end, Buffer.alloc(2)])
}

function workbookOf(sheetData: string): Buffer {
  return zipOf({
    'xl/workbook.xml': '<workbook><sheets><sheet name="Games" r:id="one"/></sheets></workbook>',
    'xl/_rels/workbook.xml.rels':
      '<Relationships><Relationship Id="one" Type="x/worksheet" Target="worksheets/sheet1.xml"/></Relationships>',
    'xl/worksheets/sheet1.xml': `<worksheet><sheetData>${sheetData}</sheetData></worksheet>`,
  })
}

function sheetRow(...cells: string[]): string {
  return `<row>${cells.map((text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`).join('')}</row>`
}

function record({ date, first, second }: Row): string {
  const sides = [
    { users: [first], score: 1 },
    { users: [second], score: 0 },
  ]
  return JSON.stringify({ playedAt: date, sides })
}

export const FILES = {
  csv: (bytes) =>
    `date,white,black,result\n${lines(bytes, ({ date, first, second }) => `${date},${first},${second},1-0\n`)}`,
  pgn: (bytes) =>
    lines(bytes, ({ date, first, second }) => {
      const tags = `[Date "${date.replaceAll('-', '.')}"]\n[White "${first}"]\n[Black "${second}"]\n[Result "1-0"]`
      return `${tags}\n\n1. e4 e5 2. Nf3 Nc6 1-0\n\n`
    }),
  json: (bytes) => `[${lines(bytes, (row) => `${record(row)},`).slice(0, -1)}]`,
  yaml: (bytes) =>
    lines(bytes, ({ date, first, second }) => {
      const sides = `  - users: [${first}]\n    score: 1\n  - users: [${second}]\n    score: 0\n`
      return `- playedAt: ${date}\n  sides:\n${sides}`
    }),
  // The size is that of the games as CSV. Packed, they take less.
  xlsx: (bytes) =>
    workbookOf(
      sheetRow('date', 'white', 'black', 'result') +
        lines(5 * bytes, ({ date, first, second }) => sheetRow(date, first, second, '1-0')),
    ),
} satisfies Record<string, (bytes: number) => string | Buffer>
