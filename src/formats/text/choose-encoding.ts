import iconv from 'iconv-lite'
import { badInput, quote } from '../../errors.js'
import { firstBytes, hasMark } from '../bytes.js'
import { unreadable, type InputFile } from '../format.js'
import { guessEncodings } from './second-opinion.js'
import { survey } from './survey.js'

export interface EncodingHints {
  /** From --encoding. */
  encoding?: string | undefined
  /** What the file itself says. */
  declared?: string | undefined
}

export interface Choice {
  encoding: string
  guessed?: boolean
  /** Known to be well formed, so that a replacement character in it was written on purpose. */
  sound?: boolean
}

export const HEAD_BYTES = 16 * 1024
export const NOT_TEXT = 'holds binary data, not text: save the games as CSV or another supported format.'

const MARKS = [
  ['\xef\xbb\xbf', 'utf-8'],
  ['\xff\xfe\0\0', 'utf-32le'],
  ['\0\0\xfe\xff', 'utf-32be'],
  ['\xff\xfe', 'utf-16le'],
  ['\xfe\xff', 'utf-16be'],
] as const

/** Files that claim the first of each pair use its Windows superset in practice. */
const ALIASES = [
  [/^(iso.?8859.?1|latin.?1)$/, 'windows-1252'],
  [/^gb.?2312$/, 'gbk'],
  [/^utf.?8$/, 'utf-8'],
] as const

function known(name: string): string | undefined {
  const lower = name.trim().toLowerCase()
  const encoding = ALIASES.find(([pattern]) => pattern.test(lower))?.[1] ?? lower
  return iconv.encodingExists(encoding) && !['hex', 'base64'].includes(encoding) ? encoding : undefined
}

/** Separators and digits have a zero byte in UTF-16, always on the same side. */
function unmarkedUtf16(head: Buffer): string | undefined {
  let [little, big] = [0, 0]
  for (let at = 0; at + 1 < head.length; at += 2) {
    if (head[at] && !head[at + 1]) little++
    if (!head[at] && head[at + 1]) big++
  }
  if (Math.max(little, big) < Math.max(head.length / 16, 2 * Math.min(little, big), 1)) return undefined
  return little > big ? 'utf-16le' : 'utf-16be'
}

export function evidentEncoding(head: Buffer): Choice | undefined {
  const marked = MARKS.find(([mark]) => hasMark(head, mark))?.[1]
  if (marked) return { encoding: marked }
  const wide = unmarkedUtf16(head)
  return wide ? { encoding: wide, guessed: true } : undefined
}

export function looksBinary(text: string): boolean {
  const controls = text.match(/[^\t-\r\u0020-\uffff]/g)?.length ?? 0
  return text.includes('\0') || controls > 2 + text.length / 50
}

function flagged(name: string): Choice {
  const encoding = known(name)
  if (encoding) return { encoding }
  const examples = 'utf-8, utf-16le, windows-1252, shift_jis, gbk or euc-kr'
  throw badInput('--encoding', `${quote(name)} is not a known encoding: name one such as ${examples}.`)
}

export async function chooseEncoding(file: InputFile, hints: EncodingHints): Promise<Choice> {
  const head = await firstBytes(file, HEAD_BYTES)
  const stated = hints.encoding === undefined ? evidentEncoding(head) : flagged(hints.encoding)
  if (looksBinary(iconv.decode(head, stated?.encoding ?? 'latin1'))) {
    const misread = `is not text in ${stated?.encoding ?? ''}: check the file and --encoding.`
    throw unreadable(file, hints.encoding === undefined ? NOT_TEXT : misread)
  }
  if (stated && stated.encoding !== 'utf-8') return { ...stated, sound: stated.encoding.startsWith('utf') }

  const surveyed = await survey(file)
  const { utf8, sample } = surveyed
  if (stated ?? utf8 === 'valid') return { encoding: 'utf-8', sound: utf8 === 'valid' }

  const declared = known(hints.declared ?? '')
  const fits = declared && !declared.startsWith('utf') && !iconv.decode(sample, declared).includes('\ufffd')
  if (fits) return { encoding: declared }
  if (utf8 === 'damaged') return { encoding: 'utf-8' }

  const likely = await guessEncodings(surveyed)
  if (likely[0] && likely.length === 1) return { encoding: likely[0], guessed: true }
  const choices = likely.length > 0 ? `could be ${likely.join(' or ')}` : 'its encoding cannot be told'
  throw unreadable(file, `is not UTF-8, and ${choices}: name the encoding with --encoding.`)
}
