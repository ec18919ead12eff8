import { unreadable, type InputFile } from '../format.js'
import type { Text } from './text.js'

/** For a format whose records refer to one another, and so cannot be streamed. */
export async function wholeText(
  file: InputFile,
  text: Text,
  millions: number,
  remedy = 'save fewer tournaments in each file',
): Promise<string> {
  let whole = ''
  for await (const chunk of text.chunks({ longLines: true })) {
    whole += chunk
    if (whole.length > millions * 1_000_000) {
      throw unreadable(file, `It has more than ${String(millions)} million characters: ${remedy}.`)
    }
  }
  return whole
}
