/** 1,234, or with a noun, "1,234 games". */
export function count(number: number, noun?: string, plural = `${noun ?? ''}s`): string {
  const digits = number.toLocaleString('en-US')
  return noun === undefined ? digits : `${digits} ${number === 1 ? noun : plural}`
}

/** As it would be typed in a POSIX shell, to stand for exactly this text. */
export function shellWord(text: string): string {
  if (/^[\w.,:/@+-][\w.,:/@+=-]*$/.test(text)) return text
  return /["$`\\!]/.test(text) ? `'${text.replaceAll("'", "'\\''")}'` : `"${text}"`
}
