import { escapeControls } from '../errors.js'

/** Replaces whatever could move the cursor, change colours or turn the text around. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu, '\ufffd')
}

export function print(...lines: string[]): void {
  process.stdout.write(`${lines.join('\n')}\n`)
}

/** Always one line, and one more for each detail. */
export function printProblem(message: string, details: readonly string[] = []): void {
  const lines = [`rungs: ${message.trim()}`, ...details.map((detail) => `  ${detail}`)]
  process.stderr.write(lines.map((line) => `${printable(line.replaceAll('\n', ' '))}\n`).join(''))
}

/** JSON escapes most control characters by itself. This escapes the rest, which changes no value. */
export function printJson(value: unknown): void {
  print(JSON.stringify(value, null, 2).split('\n').map(escapeControls).join('\n'))
}
