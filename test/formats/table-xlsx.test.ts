import { strToU8, zipSync } from 'fflate'
import { expect, it } from 'vitest'
import { xlsx } from '../../src/formats/xlsx/xlsx.js'
import { findingsOf, outlines } from './table-reading.js'

const inline = (...texts: string[]) =>
  texts.map((text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`).join('')

function workbook(rows: string, properties = '') {
  const parts = {
    'xl/workbook.xml': `<workbook><workbookPr ${properties}/><sheets><sheet name="About" r:id="a"/><sheet name="Games" r:id="b"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels':
      '<Relationships><Relationship Id="a" Target="worksheets/a.xml"/><Relationship Id="b" Target="/xl/worksheets/b.xml"/></Relationships>',
    'xl/sharedStrings.xml': '<sst><si><r><t>A</t></r><r><t>nn</t></r><rPh><t>an</t></rPh></si></sst>',
    'xl/styles.xml':
      '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="d\\-mmm"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/></cellXfs></styleSheet>',
    'xl/worksheets/a.xml': `<worksheet><sheetData><row>${inline('Our club')}</row></sheetData></worksheet>`,
    'xl/worksheets/b.xml': `<worksheet><sheetData><row r="2">${inline('Date', 'Notes', 'White', 'Black', 'Result')}</row>${rows}</sheetData></worksheet>`,
  }
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])))
}

const game = (result: string) =>
  `<row r="5"><c r="A5" s="1"><v>45322.5</v></c><c r="C5" t="s"><v>0</v></c>${inline('Bob')}${result}</row>`

it.each([
  ['', Date.UTC(2024, 0, 31, 12)],
  ['date1904="1"', Date.UTC(2028, 1, 1, 12)],
])('reads the first sheet with results (%s)', async (properties, wallClock) => {
  const findings = await findingsOf(xlsx, workbook(game('<c t="str"><f>X1</f><v>2-1</v></c>'), properties))
  expect(outlines(findings)).toEqual(['Ann 2, Bob 1'])
  expect(findings.at(-1)).toMatchObject({ line: 5, game: { playedAt: { wallClock } } })
})

it('refuses a result that became a date', async () => {
  const findings = await findingsOf(xlsx, workbook(game('<c s="2"><v>45323</v></c>')))
  expect(outlines(findings)).toEqual([expect.stringMatching(/^line 5: .*turned into a date/)])
})

it('refuses a missing sheet, a damaged file and a huge cell', async () => {
  await expect(findingsOf(xlsx, workbook(''), { sheet: 'Cup' })).rejects.toThrow(/"About", "Games"/)
  await expect(findingsOf(xlsx, workbook('').slice(0, 300))).rejects.toThrow(/damaged/)
  await expect(findingsOf(xlsx, workbook(game(inline('x'.repeat(5e6)))))).rejects.toThrow(/4 MB/)
})
