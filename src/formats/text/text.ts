import iconv from 'iconv-lite'
import { firstBytes } from '../bytes.js'
import {
  chooseEncoding,
  evidentEncoding,
  HEAD_BYTES,
  NOT_TEXT,
  type Choice,
  type EncodingHints,
} from './choose-encoding.js'
import { unreadable, type Finding, type InputFile } from '../format.js'

/** In characters. */
export const LONGEST_LINE = 1024 * 1024

/** A file's text, with no byte-order mark and with \n for every line end. It can be read many times. */
export interface Text {
  encoding: string
  notes: Finding[]
  /** A reader that sets `longLines` must bound what it holds in some other way. */
  chunks(options?: { longLines?: boolean }): AsyncIterable<string>
  /** Batches of lines, without their ends. */
  lines(): AsyncIterable<string[]>
}

const CTRL_Z = '\x1a'

function withoutCtrlZ(text: string): string {
  let end = text.length
  while (text[end - 1] === CTRL_Z) end--
  return text.slice(0, end)
}

/** Two returns before a line feed come of writing Windows line ends in text mode on Windows. */
function withNewlines(text: string): string {
  return text.replace(/\r\r\n|\r\n?/g, '\n')
}

async function* decoded(file: InputFile, encoding: string): AsyncGenerator<string> {
  const decoder = iconv.getDecoder(encoding)
  let held = ''
  for await (const bytes of file.bytes()) {
    const text = held + decoder.write(bytes)
    // What these mean depends on what comes next.
    // eslint-disable-next-line no-control-regex
    held = /(?:\r{0,2}|\x1a+\r?\n?|[\ud800-\udbff])$/.exec(text.slice(-256))?.[0] ?? ''
    yield withNewlines(text.slice(0, text.length - held.length))
  }
  const last = withNewlines(held + (decoder.end() ?? ''))
  yield withoutCtrlZ(last.replace(`${CTRL_Z}\n`, ''))
}

async function* checked(file: InputFile, choice: Choice, longest: number): AsyncGenerator<string> {
  const broken = `holds bytes that are not ${choice.encoding}: mend the line, or name the right encoding with --encoding.`
  const tooLong = `is longer than ${String(longest)} characters, the most that a line may have: check the file's line ends.`
  let [line, length] = [1, 0]

  for await (const text of decoded(file, choice.encoding)) {
    const fault = text.search(choice.sound ? /\0/ : /[\0\ufffd]/)
    for (let start = 0; start < text.length;) {
      const newline = text.indexOf('\n', start)
      const end = newline < 0 ? text.length : newline
      length += end - start
      if (fault >= 0 && fault < end) throw unreadable(file, text[fault] === '\0' ? NOT_TEXT : broken, line)
      if (length > longest) throw unreadable(file, tooLong, line)
      if (newline < 0) break
      line++
      length = 0
      start = end + 1
    }
    if (text) yield text
  }
}

async function* linesOf(chunks: AsyncIterable<string>): AsyncGenerator<string[]> {
  let rest = ''
  for await (const chunk of chunks) {
    const lines = (rest + chunk).split('\n')
    rest = lines.pop() ?? ''
    if (lines.length > 0) yield lines
  }
  if (rest) yield [rest]
}

/** The flag wins, then a byte-order mark, then valid UTF-8, then what the file declares, then a guess. */
export async function openText(file: InputFile, hints: EncodingHints): Promise<Text> {
  const choice = await chooseEncoding(file, hints)
  const guess = `The text was read as ${choice.encoding}, which is a guess: if names look wrong, set --encoding.`
  return {
    encoding: choice.encoding,
    notes: choice.guessed ? [{ kind: 'note', text: guess }] : [],
    chunks: (options) => checked(file, choice, options?.longLines ? Infinity : LONGEST_LINE),
    lines: () => linesOf(checked(file, choice, LONGEST_LINE)),
  }
}

/** The start of the text, for a quick look. Only its ASCII is sure to be right. */
export async function headOf(file: InputFile): Promise<string> {
  const head = await firstBytes(file, HEAD_BYTES)
  return withNewlines(iconv.decode(head, evidentEncoding(head)?.encoding ?? 'utf-8'))
}
