import { Readable } from 'node:stream'
import { crc32, deflateRawSync } from 'node:zlib'
import type { InputFile } from '../../src/formats/format.js'

export function chunkedFile(content: string | Buffer, name = 'games', chunkSize = 65536): InputFile {
  const bytes = Buffer.from(content)
  const chunks = Array.from({ length: Math.ceil(bytes.length / chunkSize) }, (_, index) =>
    bytes.subarray(index * chunkSize, (index + 1) * chunkSize),
  )
  return { path: name, name, bytes: () => Readable.from(chunks) }
}

export async function gather<Item>(items: AsyncIterable<Item>) {
  const all: Item[] = []
  for await (const item of items) all.push(item)
  return all
}

function words(...values: number[]) {
  return Buffer.from(Uint32Array.from(values).buffer)
}

export function zipOf(files: Record<string, string | Buffer>, { flags = 0, checksumError = 0 } = {}) {
  let [body, directory] = [Buffer.alloc(0), Buffer.alloc(0)]
  for (const [path, content] of Object.entries(files)) {
    const [name, bytes, packed] = [Buffer.from(path), Buffer.from(content), deflateRawSync(content)]
    const header = Buffer.concat([
      Buffer.from([20, 0, flags, 0, 8, 0]),
      words(0, crc32(bytes) + checksumError, packed.length, bytes.length, name.length),
    ])
    const place = Buffer.concat([Buffer.alloc(10), words(body.length)])
    directory = Buffer.concat([directory, words(0x02014b50), Buffer.from([20, 0]), header, place, name])
    body = Buffer.concat([body, words(0x04034b50), header, name, packed])
  }
  const end = words(0x06054b50, 0, Object.keys(files).length * 0x10001, directory.length, body.length)
  return Buffer.concat([body, directory, end, Buffer.alloc(2)])
}
