import { cell, Fault, type Column, type Row } from './cells.js'
import { lineUpsIn } from './names.js'

/** "Ann &" goes on in the line below. */
const OPEN_END = /(?<=[\p{L}.]) ?[&/]$|(?<=\S) (?:\+|and)$/u

/** Whether a row has names under those of the row above, and nothing else. */
export function hasOnlyNames(row: Row, names: readonly Column[]): boolean {
  const filled = names.filter((column) => cell(row, column) !== '').length
  return !row.fault && filled > 0 && filled === row.cells.filter((text) => text.trim() !== '').length
}

/** Makes one row of a game whose partners stand on a second line. With `isAlways`, no sign need lead to that line. */
export async function* withSecondLines(
  rows: AsyncIterable<Row[]>,
  names: readonly Column[],
  isAlways: boolean,
): AsyncIterable<Row[]> {
  const isOpen = (row: Row): boolean =>
    isAlways ? !hasOnlyNames(row, names) : names.some((column) => OPEN_END.test(cell(row, column).slice(-5)))
  let open: Row | undefined
  for await (const batch of rows) {
    const whole: Row[] = []
    for (const row of batch) {
      const above = open
      open = undefined
      if (above && hasOnlyNames(row, names)) {
        whole.push({ ...above, below: row, isLast: row.isLast })
        continue
      }
      if (above) whole.push(above)
      if (isOpen(row)) open = row
      else whole.push(row)
    }
    yield whole
  }
  if (open) yield [open]
}

/** The players of each side, from both of a game's lines. */
export function lineUpsOver(row: Row, below: Row, sides: readonly (readonly Column[])[]): string[][] | Fault {
  const bare = (name: string): string[] => [name.replace(OPEN_END, '')]
  const [first, second] = [lineUpsIn(row, sides, bare), lineUpsIn(below, sides, bare)]
  if (first instanceof Fault) return first
  return second instanceof Fault ? second : first.map((names, side) => [...names, ...(second[side] ?? [])])
}
