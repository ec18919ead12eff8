const TOKEN = /\d+(?:[.,]\d*)?|[.,]\d+|\S/g
const LONGEST = 1000

/** The value of a score that was typed as a sum, such as 12+3×(4-1). Undefined for anything else. */
export function evaluate(written: string): number | undefined {
  if (written.length > LONGEST) return undefined
  // People stop typing after an operator.
  const tokens = [
    ...(written
      .replaceAll('−', '-')
      .replace(/[-+\s]+$/, '')
      .match(TOKEN) ?? []),
  ]
  const takes = (...wanted: string[]): boolean =>
    wanted.includes(tokens[0] ?? '') && tokens.shift() !== undefined

  function factor(): number {
    if (takes('-')) return -factor()
    if (takes('+')) return factor()
    if (!takes('(')) return Number(tokens.shift()?.replace(',', '.'))
    const inner = sum()
    return takes(')') ? inner : NaN
  }
  function product(): number {
    for (let value = factor(); ;) {
      if (takes('*', '×', 'x')) value *= factor()
      else if (takes('/', '÷')) value /= factor()
      else return value
    }
  }
  function sum(): number {
    for (let value = product(); ;) {
      if (takes('+')) value += product()
      else if (takes('-')) value -= product()
      else return value
    }
  }
  const value = sum()
  return tokens.length === 0 && Number.isFinite(value) ? Number(value.toPrecision(15)) : undefined
}
