import type { InputFile } from './format.js'

export async function firstBytes(file: Pick<InputFile, 'bytes'>, count: number): Promise<Buffer> {
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of file.bytes()) {
    chunks.push(chunk)
    size += chunk.length
    if (size >= count) break
  }
  return Buffer.concat(chunks).subarray(0, count)
}

/** The mark is written one character for each byte. */
export function hasMark(bytes: Buffer, mark: string, at = 0): boolean {
  return bytes.toString('latin1', at, at + mark.length) === mark
}
