/** 1,234, or with a noun, "1,234 games". */
export function count(number: number, noun?: string, plural = `${noun ?? ''}s`): string {
  const digits = number.toLocaleString('en-US')
  return noun === undefined ? digits : `${digits} ${number === 1 ? noun : plural}`
}
