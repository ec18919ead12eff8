import fc from 'fast-check'
import iconv from 'iconv-lite'
import { describe, expect, it } from 'vitest'
import { LONGEST_LINE, openText } from '../../src/formats/text/text.js'
import { chunkedFile, gather } from './files-support.js'

async function read(content: string | Buffer, hints = {}, chunkSize?: number) {
  const text = await openText(chunkedFile(content, 'games', chunkSize), hints)
  return { ...text, all: (await gather(text.lines())).flat() }
}

describe('decoding', () => {
  it('gives the same lines for any Unicode encoding, line end and chunk size', async () => {
    const line = fc.string({ unit: fc.constantFrom('a', ',', 'é', '碁', '😀'), minLength: 1 })
    const saved = fc.record({
      rows: fc.array(line),
      encoding: fc.constantFrom('utf-8', 'utf-16le', 'utf-16be'),
      addBOM: fc.boolean(),
      end: fc.constantFrom('\n', '\r\n', '\r', '\r\r\n'),
      tail: fc.constantFrom('', '\x1a'),
      size: fc.integer({ min: 1, max: 9 }),
    })
    const property = fc.asyncProperty(saved, async ({ rows, encoding, addBOM, end, tail, size }) => {
      const lines = ['white,black,result,date', '', 'x', ...rows].filter((each) => each || end !== '\r')
      const bytes = iconv.encode(lines.join(end) + end + tail, encoding, { addBOM })
      expect((await read(bytes, {}, size)).all).toEqual(lines)
    })
    await fc.assert(property, { seed: 1, numRuns: 200 })
  })

  it.each([
    ['windows-1252', 'José,Ann'],
    ['windows-1252', 'Müller,Weiß'],
    ['windows-1252', 'Ann,Bob,½-½'],
    ['windows-1252', 'Conceição,O’Neil'],
    ['windows-1252', 'Þórður,Hämäläinen'],
    ['windows-1251', 'Иванов,Петрова'],
    ['shift_jis', '田中,鈴木'],
    ['shift_jis', '芝野虎丸,張栩'],
    ['shift_jis', 'さくら,ケン'],
    ['gbk', '柯洁,古力'],
    ['gbk', '王伟,李娜'],
    ['gbk', '芈昱廷,辜梓豪'],
    ['euc-kr', '이세돌,박정환'],
    ['euc-kr', '김민수,최정'],
  ])('tells %s from %s, and says that it guessed', async (encoding, names) => {
    const text = await read(iconv.encode(`white,black\n${names}\n`, encoding))
    expect(text.all[1]).toBe(names)
    expect(JSON.stringify(text.notes)).toMatch(new RegExp(`${encoding}.*--encoding`))
  })

  it.each([
    ['windows-1250', 'Jiří Dvořák,Tomáš Řezníček\nLucie Němcová,Přemysl Růžička'],
    ['windows-1250', 'Łukasz Wójcik,Michał Dąbrowski\nMałgorzata Zając,Paweł Woźniak'],
    ['windows-1254', 'Ayşe Yılmaz,Çağrı Doğan\nİbrahim Kılıç,Barış Aydın'],
    ['windows-1253', 'Νίκος Παπαδάκης,Ελένη Γεωργίου'],
    ['windows-1255', 'דוד כהן,שרה לוי\nמשה מזרחי,רחל אברהם'],
    ['koi8-r', 'Сергей Иванов,Ольга Петрова'],
    ['big5', '陳大文,林美華\n張國榮,黃志明'],
    ['windows-1252', 'Nicolò Rossi,Ann'],
    ['windows-1252', 'Angèle Roy,Rubén Díaz'],
    ['windows-1252', 'Lucía Muñiz,Ann'],
  ])('reads names in %s: %j', async (encoding, names) => {
    const text = await read(iconv.encode(`white,black\n${names}\n`, encoding))
    expect(text.all.slice(1).join('\n')).toBe(names)
  })

  it('finds its evidence far into a file of one line', async () => {
    const line = `${'Ann,Bob;'.repeat(20_000)}Jiří Dvořák,Tomáš Řezníček;Lucie Němcová,Přemysl Růžička`
    expect((await read(iconv.encode(line, 'windows-1250'))).all).toEqual([line])
  })

  it('asks for the flag when two readings are as likely', async () => {
    const bytes = iconv.encode('a,꿩', 'euc-kr')
    await expect(read(bytes)).rejects.toThrow(/could be .*--encoding/)
    expect(await read(bytes, { encoding: 'EUC-KR' })).toMatchObject({ all: ['a,꿩'], notes: [] })
    expect(await read(bytes, { declared: 'EUC-KR' })).toMatchObject({ all: ['a,꿩'], notes: [] })
  })

  it('judges UTF-8 on the whole file, and before what the file declares', async () => {
    const text = `${'a,b\n'.repeat(100_000)}René`
    expect((await read(text, { declared: 'gbk' })).all.at(-1)).toBe('René')
    expect((await read(iconv.encode(text, 'windows-1252'))).all.at(-1)).toBe('René')
  })

  it.each([
    [Buffer.concat([Buffer.from('René\nZoë\nA'), Buffer.from([0xff])]), /line 3: .*not utf-8/],
    [Buffer.from(Array.from({ length: 999 }, (_, index) => index * 37)), /binary data/],
    [`a\n${'b'.repeat(LONGEST_LINE + 1)}`, /line 2: is longer than/],
  ])('refuses fault %#', async (content, message) => {
    await expect(read(content)).rejects.toThrow(message)
  })

  it('refuses an unknown encoding', async () => {
    await expect(read('a', { encoding: 'runes' })).rejects.toThrow('--encoding "runes"')
  })
})
