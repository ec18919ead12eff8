import { isUtf8 } from 'node:buffer'
import { Readable } from 'node:stream'
import { crc32 } from 'node:zlib'
import yauzl from 'yauzl'
import { unreadable } from '../format.js'
import type { Scratch, Source } from './source.js'

export interface ZipEntry {
  /** With its folders. It is only ever shown, and never used as a path. */
  name: string
  size: number
  bytes(): AsyncIterable<Buffer>
}

class SourceReader extends yauzl.RandomAccessReader {
  readonly #source: Source

  constructor(source: Source) {
    super()
    this.#source = source
  }

  override _readStreamForRange(start: number, end: number): Readable {
    return Readable.from(this.#source.bytes(start, end), { objectMode: false })
  }
}

/** Many tools write names in UTF-8 without setting the flag that says so. */
function nameOf({ fileNameRaw, generalPurposeBitFlag, extraFields }: yauzl.Entry): string {
  if (isUtf8(fileNameRaw)) return fileNameRaw.toString().replaceAll('\\', '/')
  return yauzl.getFileNameLowLevel(generalPurposeBitFlag, fileNameRaw, extraFields, false)
}

async function* contentOf(source: Source, zip: yauzl.ZipFile, entry: yauzl.Entry): AsyncGenerator<Buffer> {
  if (entry.isEncrypted()) throw unreadable(source, 'is encrypted: unpack it with its password first.')
  if (![0, 8].includes(entry.compressionMethod)) {
    throw unreadable(source, 'is compressed by a method other than Deflate: unpack it first.')
  }
  let checksum = 0
  for await (const chunk of (await zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
    checksum = crc32(chunk, checksum)
    yield chunk
  }
  if (checksum !== entry.crc32) throw new Error('wrong checksum')
}

/** The files of a zip archive, without its folders and links. */
export async function zipEntries(source: Source, scratch: Scratch): Promise<ZipEntry[]> {
  const zip = await yauzl.fromRandomAccessReaderPromise(new SourceReader(source), source.size, {
    autoClose: false,
    decodeStrings: false,
  })
  scratch.countEntries(source, zip.entryCount)

  const entries: ZipEntry[] = []
  for await (const entry of zip.eachEntry()) {
    const name = nameOf(entry)
    const isLink = entry.externalFileAttributes >>> 28 === 0o12
    if (name.endsWith('/') || isLink) continue
    entries.push({ name, size: entry.uncompressedSize, bytes: () => contentOf(source, zip, entry) })
  }
  return entries
}
