import type { Parts } from './parts.js'

/** How a cell shows a number. A mask pads it with zeros, and may set text around them. */
export type NumberStyle = 'plain' | 'date' | 'duration' | { mask: string[] }

const DURATION_ID = 46
const LONGEST_CODE = 255
/** Quoted text, an escaped character, a bracket, a spacer, or one character. */
const TOKEN = /"[^"]*"|\\.|\[[^\]]*\]|[_*].|./g

/** Stands for a digit among the texts of a mask. */
export const DIGIT = ''

function builtIn(id: number): NumberStyle {
  if (id === DURATION_ID) return 'duration'
  const isDate =
    (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58)
  return isDate ? 'date' : 'plain'
}

function styleOf(code: string): NumberStyle {
  const tokens: string[] = code.slice(0, LONGEST_CODE).match(TOKEN) ?? []
  if (tokens.some((token) => /^\[(?:h+|m+|s+)\]$/i.test(token))) return 'duration'
  if (tokens.some((token) => /^[dmyhs]$/i.test(token))) return 'date'

  // Formats that round, scale or group are for amounts, whose exact value matters.
  const end = tokens.indexOf(';')
  const positive = tokens.slice(0, end < 0 ? undefined : end).filter((token) => !/^[[_*#]|^""$/.test(token))
  const isPadded = positive.filter((token) => token === '0').length > 1
  if (!isPadded || positive.some((token) => /^[.,%/?@e]$/i.test(token))) return 'plain'
  return { mask: positive.map((token) => (token === '0' ? DIGIT : token.replace(/^\\|^"|"$/g, ''))) }
}

/** By the number of the cell style. */
export async function readStyles(parts: Parts, part: string): Promise<NumberStyle[]> {
  const custom = new Map<string, NumberStyle>()
  const styles: NumberStyle[] = []
  let inCellStyles = false
  await parts.read(part, {
    open(name, { numFmtId = '0', formatCode = '' }) {
      if (name === 'numFmt') custom.set(numFmtId, styleOf(formatCode))
      if (name === 'cellXfs') inCellStyles = true
      if (name === 'xf' && inCellStyles) styles.push(custom.get(numFmtId) ?? builtIn(+numFmtId))
    },
    close(name) {
      if (name === 'cellXfs') inCellStyles = false
    },
  })
  return styles
}
