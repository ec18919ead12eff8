import { isAscii, isUtf8 } from 'node:buffer'
import type { InputFile } from '../format.js'

export interface Survey {
  /** It is `damaged` when a few bytes are broken in what is otherwise UTF-8. */
  utf8: 'valid' | 'damaged' | 'no'
  /** Distinct words that are not ASCII. A name that comes a thousand times is evidence only once. */
  sample: Buffer
  /** Distinct stretches of text around such words, one on each line. */
  lines: Buffer
}

const SAMPLE_BYTES = 32 * 1024
/** From a byte that is not ASCII to the end of a later word, with a little of what comes before it. */
const STRETCH = /[\x80-\xff](?<=([^\n\x80-\xff]{0,24}).)[^\n]{0,24}[@-\xff]*/g
const LONGEST_PIECE = 4 * 1024 * 1024
/** In the encodings that are told apart here, no byte below this is part of a longer character. */
const FIRST_TRAIL_BYTE = 0x40
/** Other encodings make UTF-8 by chance, but less often than they break it. */
const SOUND_FOR_EACH_BROKEN = 2

/** The bytes, cut only between characters. */
async function* pieces(file: InputFile): AsyncGenerator<Buffer> {
  let rest: Buffer = Buffer.alloc(0)
  for await (const chunk of file.bytes()) {
    const bytes = Buffer.concat([rest, chunk])
    let end = bytes.findLastIndex((byte) => byte < FIRST_TRAIL_BYTE) + 1
    if (bytes.length - end > LONGEST_PIECE) {
      end = bytes.findLastIndex((byte) => byte >> 6 !== 0b10)
      if (end <= 0) end = bytes.length
    }
    yield bytes.subarray(0, end)
    rest = bytes.subarray(end)
  }
  yield rest
}

async function isAllUtf8(file: InputFile): Promise<boolean> {
  for await (const piece of pieces(file)) if (!isUtf8(piece)) return false
  return true
}

async function linesOf(file: InputFile): Promise<Buffer> {
  const lines = new Set<string>()
  let size = 0
  for await (const piece of pieces(file)) {
    if (isAscii(piece)) continue
    for (const [rest, start = ''] of piece.toString('latin1').matchAll(STRETCH)) {
      if (size > SAMPLE_BYTES) break
      const line = start + rest
      if (!lines.has(line)) size += line.length
      lines.add(line)
    }
    if (size > SAMPLE_BYTES) break
  }
  return Buffer.from(`${[...lines].join('\n')}\n`, 'latin1').subarray(0, 2 * SAMPLE_BYTES)
}

export async function survey(file: InputFile): Promise<Survey> {
  if (await isAllUtf8(file)) return { utf8: 'valid', sample: Buffer.alloc(0), lines: Buffer.alloc(0) }

  const words = new Set<string>()
  let [size, sound, broken] = [0, 0, 0]
  for await (const piece of pieces(file)) {
    if (isAscii(piece)) continue
    for (const word of piece.toString('latin1').split(/[^@-\xff]+/)) {
      if (size > SAMPLE_BYTES) break
      if (!/[\x80-\xff]/.test(word) || words.has(word)) continue
      words.add(word)
      size += word.length
      const bytes = Buffer.from(word, 'latin1')
      if (isUtf8(bytes)) sound += bytes.toString().replace(/[@-~]/g, '').length
      else broken += bytes.toString().split('\ufffd').length - 1
    }
    if (size > SAMPLE_BYTES) break
  }
  const sample = Buffer.from([...words].join(' '), 'latin1').subarray(0, 2 * SAMPLE_BYTES)
  return {
    utf8: sound >= SOUND_FOR_EACH_BROKEN * broken ? 'damaged' : 'no',
    sample,
    lines: await linesOf(file),
  }
}
