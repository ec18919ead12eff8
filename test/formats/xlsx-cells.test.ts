import { strToU8, zipSync } from 'fflate'
import { expect, it } from 'vitest'
import { openParts } from '../../src/formats/xlsx/parts.js'
import { sheetRows } from '../../src/formats/xlsx/rows.js'
import { readWorkbook } from '../../src/formats/xlsx/workbook.js'
import { chunkedFile, gather } from './files-support.js'

const STRICT = 'http://purl.oclc.org/ooxml/officeDocument/relationships'
const links = (targets: Record<string, string>) =>
  `<Relationships>${Object.entries(targets)
    .map(([type, target]) => `<Relationship Id="to-${type}" Type="${STRICT}/${type}" Target="${target}"/>`)
    .join('')}</Relationships>`

/** A strict workbook in which no part has its usual name. */
async function cellsOf(sheet: string, format = 'General') {
  const files = {
    '_rels/.rels': links({ officeDocument: '/club/main%20book.xml' }),
    'club/main book.xml':
      '<x:workbook><x:sheets><x:sheet name="Games" r:id="to-worksheet"/></x:sheets></x:workbook>',
    'club/_rels/main book.xml.rels': links({
      worksheet: 'a.xml',
      sharedStrings: '../words.xml',
      styles: 'looks.xml',
    }),
    'words.xml': '<sst><si><t>Ann</t></si></sst>',
    'club/looks.xml': `<styleSheet><numFmt numFmtId="164" formatCode='${format}'/><cellXfs><xf numFmtId="164"/></cellXfs></styleSheet>`,
    'club/a.xml': `<worksheet>${sheet}</worksheet>`,
  }
  const zip = zipSync(Object.fromEntries(Object.entries(files).map(([name, xml]) => [name, strToU8(xml)])))
  const parts = await openParts(chunkedFile(Buffer.from(zip), 'games.xlsx'))
  const workbook = await readWorkbook(parts)
  const rows = await gather(sheetRows(parts, workbook, workbook.sheets[0]?.part ?? ''))
  return rows.flat().map(({ cells }) => cells)
}

it.each([
  ['1.0E7', 'General', '10000000'],
  ['1234.0', 'General', '1234'],
  ['1234.0000000001', 'General', '1234'],
  ['6.9999999999999991', 'General', '7'],
  ['1.1000000000000001', 'General', '1.1'],
  ['76561198012345679', '0', '76561198012345679'],
  ['1.23456789012345E+21', '0', '1234567890123450000000'],
  ['123456789012.5', 'General', '123456789012.5'],
  ['42', '000000', '000042'],
  ['1234567', '000', '1234567'],
  ['42', '"P-"000\\-0;@', 'P-004-2'],
  ['2.5', '00', '2.5'],
  ['1500', '#,##0.00" pts"', '1500'],
  ['45352.75', 'dd/mm/yy', '2024-03-01 18:00:00'],
  ['1.0625', '[h]:mm', '25:30:00'],
])('shows %s in the format %s as %s', async (value, format, expected) => {
  expect(await cellsOf(`<row><c><v>${value}</v></c></row>`, format)).toEqual([[expected]])
})

it.each([
  ['<c t="s"><v>0</v></c>', 'Ann'],
  ['<c t="e"><f>VLOOKUP(A1,B:C,2)</f><v>#N/A</v></c>', '#N/A'],
  ['<c t="e"><v>#REF!</v></c>', '#REF!'],
  ['<c t="str"><v>1.0E7</v></c>', '1.0E7'],
  ['<c><f>0.1*3*10</f><v>3.0000000000000004</v></c>', '3.0000000000000004'],
  ['<c t="d"><v>2024-03-01T00:00:00.000Z</v></c>', '2024-03-01'],
  ['<c t="d"><v>2024-03-01T19:30:00</v></c>', '2024-03-01 19:30:00'],
  ['<c t="d"><v>1899-12-30T19:30:00</v></c>', '19:30:00'],
])('shows %s as %s', async (cell, expected) => {
  expect(await cellsOf(`<row>${cell}</row>`)).toEqual([[expected]])
})

const merged = (rows: string[][], ...ranges: string[]) =>
  rows.map((row) => `<row>${row.map((text) => `<c t="str"><v>${text}</v></c>`).join('')}</row>`).join('') +
  `<mergeCells>${ranges.map((range) => `<mergeCell ref="${range}"/>`).join('')}</mergeCells>`

it('repeats a cell that is merged downwards, but not across or into an empty row', async () => {
  const rows = [
    ['Title', ''],
    ['Ann', 'Bob'],
    ['', 'Cy'],
    ['', ''],
    ['', 'Di'],
  ]
  expect(await cellsOf(merged(rows, 'A2:A4', 'A1:B1'))).toEqual([
    ['Title'],
    ['Ann', 'Bob'],
    ['Ann', 'Cy'],
    [],
    ['', 'Di'],
  ])
})

it('takes the text of a cell that also holds a number', async () => {
  const cell = '<c t="inlineStr"><v>1.0</v><is><t>1.</t></is></c>'
  expect(await cellsOf(`<sheetData><row>${cell}</row></sheetData>`)).toEqual([['1.']])
})
