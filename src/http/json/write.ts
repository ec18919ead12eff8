import { RungsError } from '../../errors.js'
import { pause } from '../../work/pace.js'

const LARGEST_ANSWER_MB = 32
const VALUES_PER_STEP = 1000
const CHARACTERS_PER_VALUE = 100

/** JSON that stays text until it is written out, since parsed it can take twenty times the memory. */
export class JsonText {
  constructor(readonly text: string) {}

  toJSON(): unknown {
    return JSON.parse(this.text)
  }
}

/** How many values it holds, counted no further than `most`. */
function sizeOf(value: unknown, most: number): number {
  if (value instanceof JsonText) return 1 + value.text.length / CHARACTERS_PER_VALUE
  if (typeof value !== 'object' || value === null) return 1
  let size = 1
  for (const part of Array.isArray(value) ? value : Object.values(value)) {
    if ((size += sizeOf(part, most - size)) > most) break
  }
  return size
}

/** As JSON.stringify, for a large answer. Throws LIMIT_EXCEEDED where that is too large to send. */
export async function stringifyWithPauses(whole: unknown): Promise<string> {
  const pieces: string[] = []
  let length = 0

  function add(piece: string): void {
    pieces.push(piece)
    if ((length += piece.length) <= LARGEST_ANSWER_MB * 2 ** 20) return
    const cause = `The answer is over the limit of ${String(LARGEST_ANSWER_MB)} MB`
    throw new RungsError('LIMIT_EXCEEDED', `${cause}. Ask for smaller pages or fewer fields.`)
  }

  async function writeList(items: readonly unknown[]): Promise<void> {
    for (let start = 0, end = 0; start < items.length; start = end) {
      for (let size = 0; end < items.length && size <= VALUES_PER_STEP; end++) {
        size += sizeOf(items[end], VALUES_PER_STEP)
        if (size > VALUES_PER_STEP && end > start) break
      }
      if (start > 0) add(',')
      if (end - start === 1) await write(items[start])
      else add(JSON.stringify(items.slice(start, end)).slice(1, -1))
      await pause()
    }
  }

  async function write(value: unknown): Promise<void> {
    if (value instanceof JsonText || sizeOf(value, VALUES_PER_STEP) <= VALUES_PER_STEP) {
      add(JSON.stringify(value))
    } else if (Array.isArray(value)) {
      add('[')
      await writeList(value)
      add(']')
    } else {
      const fields = Object.entries(value as object).filter(([, part]) => part !== undefined)
      for (const [index, [name, part]] of fields.entries()) {
        add(`${index === 0 ? '{' : ','}${JSON.stringify(name)}:`)
        await write(part)
        await pause()
      }
      add('}')
    }
  }

  await write(whole)
  return pieces.join('')
}
