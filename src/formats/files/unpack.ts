import { posix } from 'node:path'
import { pipeline } from 'node:stream'
import { createGunzip } from 'node:zlib'
import { escapeControls, RungsError } from '../../errors.js'
import { wholeCharacters } from '../../input/text.js'
import { firstBytes, hasMark } from '../bytes.js'
import { unreadable, type InputFile } from '../format.js'
import { byName, holdsGames, isClutter, mayHoldGames } from './choose.js'
import type { Scratch, Source } from './source.js'
import { zipEntries, type ZipEntry } from './zip.js'

export interface Gathering {
  scratch: Scratch
  files: InputFile[]
  passedOver: string[]
}

const DEEPEST = 4
const LONGEST_NAME = 600
const UNPACK = 'unpack it first, and import what it holds.'
const SAVE_AGAIN = 'save it as .xlsx or CSV, without a password.'

const UNSUPPORTED: [mark: string, at: number, cause: string][] = [
  ['ustar\0', 257, `is a tar archive: ${UNPACK}`],
  ['ustar  \0', 257, `is a tar archive: ${UNPACK}`],
  ['7z\xbc\xaf', 0, `is a 7z archive: ${UNPACK}`],
  ['Rar!\x1a', 0, `is a RAR archive: ${UNPACK}`],
  ['\x28\xb5\x2f\xfd', 0, `is compressed with zstd: ${UNPACK}`],
  ['\x50\x2a\x4d\x18', 0, `is compressed with zstd: ${UNPACK}`],
  ['1AY&SY', 4, `is compressed with bzip2: ${UNPACK}`],
  ['\xfd7zXZ', 0, `is compressed with xz: ${UNPACK}`],
  ['\xd0\xcf\x11\xe0', 0, `is an old .xls file or an encrypted workbook: ${SAVE_AGAIN}`],
]

async function refusingDamage<Result>(source: Source, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work()
  } catch (error) {
    if (error instanceof RungsError || !(error instanceof Error)) throw error
    const detail = escapeControls(error.message.split('.')[0] ?? '')
    throw unreadable(source, `is damaged or cut short (${detail}): download or copy it again.`)
  }
}

async function gunzipped(source: Source, scratch: Scratch): Promise<Source> {
  // A fault anywhere in the pipeline comes out where its end is read.
  const content = pipeline(source.bytes(), createGunzip({ chunkSize: 1024 * 1024 }), () => undefined)
  return scratch.keep({ path: source.path, name: source.name.replace(/\.gz$/i, '') }, content)
}

function sizeOf(entries: readonly ZipEntry[]): number {
  return entries.reduce((sum, entry) => sum + entry.size, 0)
}

/** Imports are remembered by their files' names, so PostgreSQL must be able to store and index them. */
function storableName({ name }: ZipEntry): string {
  return wholeCharacters(posix.basename(name).slice(-LONGEST_NAME)).replaceAll('\0', '_')
}

async function unzip(source: Source, into: Gathering, depth: number): Promise<void> {
  const entries = await zipEntries(source, into.scratch)
  const has = (name: string): boolean => entries.some((entry) => entry.name === name)
  if (has('mimetype') && has('content.xml'))
    throw unreadable(source, `is an OpenDocument file: ${SAVE_AGAIN}`)
  if (has('xl/workbook.bin')) throw unreadable(source, `is a binary workbook: ${SAVE_AGAIN}`)
  if (['xl/workbook.xml', '[Content_Types].xml', '_rels/.rels'].some(has)) {
    into.scratch.countWorkbook(source, sizeOf(entries))
    into.files.push(source)
    return
  }

  const visible = entries.filter(({ name }) => !name.split('/').some(isClutter))
  // Whatever an archive's only file is called, it is what was meant.
  const alone = visible.length === 1 && depth === 0
  const wanted = new Set(visible.filter(({ name }) => alone || mayHoldGames(posix.basename(name))))
  into.scratch.checkRoom(source, sizeOf([...wanted]))

  for (const entry of entries.sort(byName)) {
    const path = `${source.path}/${escapeControls(entry.name)}`
    const name = storableName(entry)
    const file = wanted.has(entry) && (await into.scratch.keep({ path, name }, entry.bytes()))
    if (file && (alone || (await holdsGames(file)))) await unpack(file, into, depth + 1)
    else into.passedOver.push(path)
  }
}

/** Adds the file, or what it holds if its first bytes show an archive. */
export async function unpack(source: Source, into: Gathering, depth = 0): Promise<void> {
  if (depth > DEEPEST) throw unreadable(source, `lies more than ${String(DEEPEST)} archives deep: ${UNPACK}`)
  const head = await firstBytes(source, 512)
  const unsupported = UNSUPPORTED.find(([mark, at]) => hasMark(head, mark, at))
  if (unsupported) throw unreadable(source, unsupported[2])

  if (hasMark(head, '\x1f\x8b')) {
    await unpack(await refusingDamage(source, () => gunzipped(source, into.scratch)), into, depth + 1)
  } else if (hasMark(head, 'PK\x03\x04') || hasMark(head, 'PK\x05\x06')) {
    await refusingDamage(source, () => unzip(source, into, depth))
  } else {
    into.files.push({ ...source, name: source.name.replace(/\.gz$/i, '') })
  }
}
