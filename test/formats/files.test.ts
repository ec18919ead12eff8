import { execFileSync } from 'node:child_process'
import { mkdir, mkdtemp, readdir, rm, symlink, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { detectFormat } from '../../src/formats/detect.js'
import { withInputFiles, withUploadedFile } from '../../src/formats/files/files.js'
import { chunkedFile, gather, zipOf } from './files-support.js'

const CSV = 'white,black,result\nAnn,Bob,1-0\n'
const PGN = '[Event "Cup"]\n[White "Ann"]\n[Black "Bob"]\n[Result "1-0"]\n\n1. e4 1-0\n'
const WORKBOOK = zipOf({ 'xl/workbook.xml': '<workbook/>' })

async function folderOf(files: Record<string, string | Buffer>) {
  const folder = await mkdtemp(join(tmpdir(), 'rungs-files-'))
  onTestFinished(() => rm(folder, { recursive: true }))
  for (const [name, content] of Object.entries(files)) {
    await mkdir(dirname(join(folder, name)), { recursive: true })
    await writeFile(join(folder, name), content)
  }
  return folder
}

function read(...paths: string[]) {
  return withInputFiles(paths, async (files, notes) => ({
    names: files.map(({ name }) => name),
    contents: await Promise.all(files.map(async (file) => Buffer.concat(await gather(file.bytes())))),
    notes,
  }))
}

describe('input files', () => {
  it('walks folders in order, once, and says what it passed over', async () => {
    const clutter = { '.hidden.csv': CSV, '~$book.xlsx': 'lock', 'photo.jpg': 'x', 'notes.txt': 'Hello' }
    const folder = await folderOf({ ...clutter, 'r10.csv': CSV, 'r2.csv': CSV, 'sub/cup.txt': PGN })
    await symlink(folder, join(folder, 'sub/loop'))
    const { names, notes } = await read(folder, join(folder, 'r2.csv'))
    expect(names).toEqual(['r2.csv', 'r10.csv', 'cup.txt'])
    for (const name of Object.keys(clutter)) expect(notes[0]).toContain(name)
  })

  it('unpacks by content, keeps a workbook whole, and leaves nothing on disk', async () => {
    const entries = { '../a.csv': CSV, 'b.pgn.gz': gzipSync(PGN), 'c.xlsx': WORKBOOK, '__MACOSX/a.csv': 'x' }
    const folder = await folderOf({ download: zipOf(entries) })
    vi.stubEnv('TMPDIR', folder)
    const { names, contents } = await read(join(folder, 'download')).finally(() => vi.unstubAllEnvs())
    expect(names).toEqual(['a.csv', 'b.pgn', 'c.xlsx'])
    expect(contents).toEqual([Buffer.from(CSV), Buffer.from(PGN), WORKBOOK])
    expect(await readdir(folder)).toEqual(['download'])
  })

  it('names a pipe after its content', async () => {
    const pipe = join(await folderOf({}), 'pipe')
    execFileSync('mkfifo', [pipe])
    const through = async (text: string) => (await Promise.all([read(pipe), writeFile(pipe, text)]))[0]
    const first = await through(CSV)
    expect(first.contents).toEqual([Buffer.from(CSV)])
    expect((await through(CSV)).names).toEqual(first.names)
    expect((await through(PGN)).names).not.toEqual(first.names)
  })

  it.each([
    [/cut short/, gzipSync(CSV).subarray(0, 20)],
    [/cut short/, zipOf({ 'a.csv': CSV }).subarray(0, 60)],
    [/wrong checksum/, zipOf({ 'a.csv': CSV }, { checksumError: 1 })],
    [/is encrypted/, zipOf({ 'a.csv': CSV }, { flags: 1 })],
    [/archives deep/, gzipSync(gzipSync(gzipSync(gzipSync(gzipSync(CSV)))))],
    [/tar archive: unpack/, gzipSync(`${'\0'.repeat(257)}ustar\0`)],
    [/old \.xls/, Buffer.from('d0cf11e0a1b11ae1', 'hex')],
    [/OpenDocument/, zipOf({ mimetype: '', 'content.xml': '' })],
    [/holds no files/, zipOf({})],
  ])('refuses with %s', async (message, content) => {
    await expect(read(join(await folderOf({ input: content }), 'input'))).rejects.toThrow(message)
  })

  it.each([
    [/past the 1 MB/, gzipSync(Buffer.alloc(2 ** 21))],
    [/past the 1 MB/, zipOf({ 'a.csv': Buffer.alloc(2 ** 21) })],
    [/past the 5 entries/, zipOf({ a: '', b: '', c: '', d: '', e: '', f: '' })],
  ])('refuses an upload with %s', async (message, content) => {
    const limits = { megabytes: 1, entries: 5 }
    await expect(withUploadedFile('input', content, limits, () => Promise.resolve())).rejects.toThrow(message)
  })

  it('refuses a missing file and an empty folder', async () => {
    const folder = await folderOf({})
    await expect(read(join(folder, 'a.csv'))).rejects.toThrow('a.csv: does not exist')
    await expect(read(folder)).rejects.toThrow('holds no files')
  })
})

describe('detection', () => {
  it.each([
    ['games.txt', PGN, 'pgn'],
    ['games.csv', PGN, 'pgn'],
    ['games.pgn', CSV, 'csv'],
    ['games.xlsx', CSV, 'csv'],
    ['games.csv', WORKBOOK, 'xlsx'],
    ['games', '(;GM[1]PB[Ann]PW[Bob]RE[B+R])', 'sgf'],
    ['games', '[\n  {"sides": []}]', 'json'],
    ['games', '- id: a\n  sides:\n', 'yaml'],
    ['games.json', '{broken, badly', 'json'],
    ['games', 'anything', 'csv'],
    ['games', Buffer.alloc(50), undefined],
  ])('takes %s (%#) for what it is', async (name, content, expected) => {
    expect((await detectFormat(chunkedFile(content, name), {}))?.name.toLowerCase()).toBe(expected)
  })

  it('lets --format decide', async () => {
    expect((await detectFormat(chunkedFile(PGN), { format: 'JSONL' }))?.name).toBe('json')
    await expect(detectFormat(chunkedFile(PGN), { format: 'doc' })).rejects.toThrow('choose one of csv')
  })
})
