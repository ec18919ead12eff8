import { unreadable, type InputFile } from '../format.js'
import { LIST_KEYS } from './record.js'

/** A stretch of a file that is valid YAML by itself. */
export interface Part {
  text: string
  linesBefore: number
}

/** The parser needs some 200 times the size of its text, so parts are small unless anchors bind them. */
const USUAL_PART = 4 * 1024
const ANCHOR_REACH = 1024 * 1024
const LARGEST_PART = ANCHOR_REACH + 256 * 1024

const LIST_HEADING = new RegExp(`^(${LIST_KEYS.join('|')}):\\s*(#.*)?$`)
const ANY_HEADING = /^[\p{L}\d_][^:#]*:\s*(#.*)?$/u
const TOO_LARGE =
  'YAML of more than 1 MB must be a list with "- " before each game, or one document for each: write it so, or as JSON.'

/**
 * Cuts between documents, and between the items of a block list of games. With `anyKey`, that list may stand under any
 * key, and is cut as late as can be, since its records may need what stands beside it.
 */
export async function* partsOf(
  file: InputFile,
  batches: AsyncIterable<string[]>,
  anyKey = false,
): AsyncGenerator<Part> {
  let part: Part = { text: '', linesBefore: 0 }
  let [number, size] = [0, 0]
  let anchored = false
  /** The key line that the list stands under: empty at the top of a document, undefined outside a list. */
  let heading: string | undefined = ''
  let itemIndent: number | undefined

  for await (const lines of batches) {
    for (const line of lines) {
      const indent = line.search(/[^ ]/)
      let opening: string | undefined
      if (/^---(\s|$)/.test(line)) {
        opening = heading = ''
        itemIndent = undefined
      } else if (heading !== undefined && /^ *-(\s|$)/.test(line)) {
        if (indent === itemIndent) opening = heading
        itemIndent ??= indent
      } else if (!/^\s*(#|$)/.test(line) && (indent === 0 || itemIndent === undefined)) {
        heading = (anyKey ? ANY_HEADING : LIST_HEADING).test(line) ? `${line}\n` : undefined
        itemIndent = undefined
      }

      const bound = (anchored || (anyKey && opening !== '')) && size <= ANCHOR_REACH
      if (opening !== undefined && part.text.length > USUAL_PART && !bound) {
        yield part
        part = { text: opening, linesBefore: opening ? number - 1 : number }
      }
      part.text += `${line}\n`
      number++
      size += line.length + 1
      anchored ||= /(^|[\s[{,])&\S/.test(line)
      if (part.text.length > LARGEST_PART) throw unreadable(file, TOO_LARGE, number)
    }
  }
  yield part
}
