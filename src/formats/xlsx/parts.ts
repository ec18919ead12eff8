import { unescape } from 'node:querystring'
import { SaxesParser } from 'saxes'
import yauzl from 'yauzl'
import { quote, RungsError } from '../../errors.js'
import { hasMark } from '../bytes.js'
import { unreadable, type InputFile } from '../format.js'

const MEGABYTE = 1024 * 1024
const LARGEST_FILE = 100
const LARGEST_SHEET = 1024
/** For the parts that are kept in memory, such as the shared strings. */
const LARGEST_OTHER_PART = 64
const LONGEST_ELEMENT = 4 * MEGABYTE
const REMEDY = 'Save the sheet as CSV and import that.'

export interface XmlHandlers {
  open?(name: string, attributes: Record<string, string | undefined>): void
  text?(text: string): void
  close?(name: string): void
}

/** The XML files inside a workbook. */
export interface Parts {
  text(name: string): AsyncIterable<string>
  /** Pauses after each chunk. A part that is missing is empty. */
  stream(name: string, handlers: XmlHandlers): AsyncIterable<void>
  read(name: string, handlers: XmlHandlers): Promise<void>
}

function damaged(file: InputFile, error: unknown): RungsError {
  if (error instanceof RungsError) return error
  const detail = quote(error instanceof Error ? error.message : String(error))
  return unreadable(file, `This workbook is damaged, has a password or is not xlsx (${detail}). ${REMEDY}`)
}

/** Names are URLs, which programs escape or not as they like. */
function keyOf(name: string): string {
  return unescape(name).toLowerCase()
}

function encodingOf(start: Buffer): string {
  return hasMark(start, '\xff\xfe') ? 'utf-16le' : hasMark(start, '\xfe\xff') ? 'utf-16be' : 'utf-8'
}

async function openZip(file: InputFile): Promise<{ zip: yauzl.ZipFile; entries: Map<string, yauzl.Entry> }> {
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of file.bytes()) {
    if ((size += chunk.length) > LARGEST_FILE * MEGABYTE) {
      throw unreadable(file, `A workbook may have at most ${String(LARGEST_FILE)} MB. ${REMEDY}`)
    }
    chunks.push(chunk)
  }
  try {
    const zip = await yauzl.fromBufferPromise(Buffer.concat(chunks), { lazyEntries: true })
    const entries = new Map<string, yauzl.Entry>()
    for await (const entry of zip.eachEntry()) entries.set(keyOf(entry.fileName), entry)
    return { zip, entries }
  } catch (error) {
    throw damaged(file, error)
  }
}

function local(name: string): string {
  return name.slice(name.indexOf(':') + 1)
}

export async function openParts(file: InputFile): Promise<Parts> {
  const { zip, entries } = await openZip(file)

  async function* text(name: string, limit = LARGEST_SHEET): AsyncIterable<string> {
    const entry = entries.get(keyOf(name))
    if (!entry) return
    // yauzl fails an entry that unpacks to more than it declares.
    if (entry.uncompressedSize > limit * MEGABYTE) {
      throw unreadable(file, `${quote(name)} unpacks to more than ${String(limit)} MB. ${REMEDY}`)
    }
    try {
      let decoder: InstanceType<typeof TextDecoder> | undefined
      for await (const chunk of (await zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>)
        yield (decoder ??= new TextDecoder(encodingOf(chunk))).decode(chunk, { stream: true })
    } catch (error) {
      throw damaged(file, error)
    }
  }

  async function* stream(name: string, handlers: XmlHandlers, limit = LARGEST_SHEET): AsyncIterable<void> {
    if (!entries.has(keyOf(name))) return
    const parser = new SaxesParser()
    let lastClose = 0
    parser.on('opentag', (tag) => handlers.open?.(local(tag.name), tag.attributes))
    parser.on('text', (text) => handlers.text?.(text))
    parser.on('cdata', (text) => handlers.text?.(text))
    parser.on('closetag', (tag) => {
      lastClose = parser.position
      handlers.close?.(local(tag.name))
    })
    try {
      let written = 0
      for await (const chunk of text(name, limit)) {
        parser.write(chunk)
        if ((written += chunk.length) - lastClose > LONGEST_ELEMENT)
          throw new Error('a cell is longer than 4 MB')
        yield
      }
      parser.close()
    } catch (error) {
      throw damaged(file, error)
    }
  }

  return {
    text,
    stream,
    async read(name, handlers): Promise<void> {
      const steps = stream(name, handlers, LARGEST_OTHER_PART)[Symbol.asyncIterator]()
      while (!(await steps.next()).done);
    },
  }
}
