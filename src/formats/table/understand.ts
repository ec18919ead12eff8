import { quote } from '../../errors.js'
import type { Finding } from '../format.js'
import { cell, Fault, isEmpty, type Row, type Table } from './cells.js'
import { checkParts, claimsOf } from './columns.js'
import { exportedRows, isExportHeader } from './exported-rows.js'
import { gameRows } from './game-rows.js'
import { meaningsOf } from './headers.js'
import type { Layout } from './layout.js'
import { participantRows } from './participant-rows.js'
import { findSides } from './sides.js'

const SAMPLE_ROWS = 1000
const SAMPLE_CHARACTERS = 2_000_000
const HEADER_WITHIN = 30
const MOST_HEADERS_SHOWN = 60

export interface Understanding {
  layout: Layout
  header: Row | undefined
  firstLine: number
  findings: Finding[]
}

export async function sampleOf(table: Table): Promise<Row[]> {
  const sample: Row[] = []
  let characters = 0
  for await (const batch of table.rows()) {
    for (const row of batch.filter((candidate) => !isEmpty(candidate))) {
      characters += row.cells.join().length
      if (sample.push(row) >= SAMPLE_ROWS || characters > SAMPLE_CHARACTERS) return sample
    }
  }
  return sample
}

function layoutOf(
  headers: string[],
  rows: readonly Row[],
  given: Record<string, string>,
): Layout | Fault | undefined {
  if (isExportHeader(headers) && Object.keys(given).length === 0) return exportedRows
  const claims = claimsOf(headers, given)
  if (claims instanceof Fault) return claims
  const byParticipant = claims.some(({ part, given }) => given && (part === 'player' || part === 'place'))
  const preferred = byParticipant ? participantRows(claims, rows) : undefined
  if (preferred) return preferred
  const sides = findSides(claims, rows)
  if (sides instanceof Fault) return sides
  return sides ? gameRows(claims, sides, rows) : participantRows(claims, rows)
}

function width(row: Row): number {
  return row.cells.filter((text) => text.trim() !== '').length
}

/** With columns given by number, the first row is a game unless it reads like a header. */
function isHeader(row: Row, next: Row | undefined, numbers: readonly string[]): boolean {
  const texts = (of: Row): string[] => numbers.map((number) => cell(of, { header: '', index: +number - 1 }))
  const hasFigure = (text: string): boolean => /^[\d½.]/.test(text)
  if (texts(row).some(hasFigure)) return false
  return (
    row.cells.filter((text) => meaningsOf(text).length > 0).length > 1 ||
    (!!next && next.cells.some(hasFigure) && !row.cells.some(hasFigure))
  )
}

/** Finds the header among the first rows, and what its columns mean. */
export function understand(
  sample: readonly Row[],
  given: Record<string, string> = {},
): Understanding | Fault {
  const unknownPart = checkParts(given)
  if (unknownPart) return unknownPart
  const top = sample.slice(0, HEADER_WITHIN).filter(({ fault }) => !fault)
  const widest = Math.max(...top.map(width))
  let shown = top.find((row) => width(row) > 1 && width(row) >= widest / 2) ?? top[0]
  if (!shown) return new Fault(sample[0]?.fault ?? 'The table is empty.')

  const numbers = Object.values(given).flatMap((header) => header.split('+'))
  const isNumbered = numbers.length > 0 && numbers.every((header) => /^\d+$/.test(header.trim()))
  let fault: Fault | undefined
  for (const row of isNumbered ? [shown] : top) {
    const below = sample.filter(({ line }) => line > row.line)
    const header = !isNumbered || isHeader(row, below[0], numbers) ? row : undefined
    const length = Math.max(...top.map(({ cells }) => cells.length))
    const headers = header?.cells ?? Array.from({ length }, (_, index) => String(index + 1))
    const layout = layoutOf(headers, header ? below : [row, ...below], given)
    if (layout && !(layout instanceof Fault)) {
      const text = header
        ? `header: line ${String(row.line)}`
        : `no header: games start on line ${String(row.line)}`
      const findings: Finding[] = [{ kind: isNumbered ? 'note' : 'layout', text }, ...layout.findings]
      return { layout, header, firstLine: row.line + (header ? 1 : 0), findings }
    }
    if (layout && (row === shown || (!fault && numbers.length === 0))) [fault, shown] = [layout, row]
  }
  const headers = shown.cells
    .slice(0, MOST_HEADERS_SHOWN)
    .map((text, index) => `${String(index + 1)} ${quote(text)}`)
  return new Fault(
    `${fault?.cause ?? 'Cannot tell which columns hold the players and the result.'} ` +
      `The columns are ${headers.join(', ')}. Name them by header or number, ` +
      'as in --columns first=Red,second=Blue,result=Outcome or --columns game=Race,player=Driver,place=Finish.',
  )
}
