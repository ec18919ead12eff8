import { shellWord } from '../../wording.js'

/** Flags and their values as one line that can be pasted into a shell. */
export function shellWords(words: readonly string[]): string {
  return words.map(shellWord).join(' ')
}
