import { ratingIn, tidy } from '../players.js'

export interface Cell {
  /** The opponent's starting number, or 0 for nobody. */
  opponent: number
  colour: string
  result: string
}

export interface TrfPlayer {
  line: number
  number: number
  name: string
  fideId: string
  rating: number | undefined
  /** One for each round, or nothing if the line cannot be read. */
  cells: Cell[] | undefined
}

export const FIRST_ROUND_COLUMN = 91
export const ROUND_WIDTH = 10
const NAME = { start: 14, end: 47 }
const POINTS_COLUMN = 80
const MOST_ROUNDS = 10_000
const CELL = /^([ \d]{4}) ([-WB ]) ([-+=*?10½WDLHFUZX ]) {2}$/
const NEAR_SHIFTS = Array.from({ length: 24 }, (_, index) => [-index - 1, index + 1]).flat()

function cellsIn(text: string): Cell[] | undefined {
  if (text.length > MOST_ROUNDS * ROUND_WIDTH) return undefined
  const cells: Cell[] = []
  for (let at = 0; at < text.length; at += ROUND_WIDTH) {
    const written = text.slice(at, at + ROUND_WIDTH).padEnd(ROUND_WIDTH)
    const [, opponent, colour = '', result = ''] = CELL.exec(written.toUpperCase()) ?? []
    if (opponent === undefined || Number.isNaN(Number(opponent))) return undefined
    cells.push({ opponent: Number(opponent), colour, result: result.replace('½', '=').replace('X', '?') })
  }
  return cells
}

/** Programs pad a name by characters, bytes or width, or let it run over. The points show where the rest is. */
function shiftOf(text: string): number {
  const hasPoints = (shift: number): boolean =>
    /^[ \d]\d[.,]\d(?: |$)/.test(text.slice(POINTS_COLUMN + shift, POINTS_COLUMN + shift + 5))
  const hasRounds = (shift: number): boolean => cellsIn(text.slice(FIRST_ROUND_COLUMN + shift)) !== undefined
  const name = text.slice(NAME.start, NAME.end)
  const likely = [0, name.length - Buffer.byteLength(name)]
  return [...likely, ...NEAR_SHIFTS].find(hasPoints) ?? likely.find(hasRounds) ?? 0
}

/** Reads a line that starts with 001. */
export function playerIn(text: string, line: number): TrfPlayer {
  const shift = shiftOf(text)
  const number = Number(text.slice(3, 8))
  const isWhole = Number.isInteger(number) && number > 0
  return {
    line,
    number,
    name: tidy(text.slice(NAME.start, NAME.end + shift)),
    fideId: text
      .slice(57 + shift, 68 + shift)
      .replace(/^[ 0]+/, '')
      .trim(),
    rating: ratingIn(text.slice(48 + shift, 52 + shift)),
    cells: isWhole ? cellsIn(text.slice(FIRST_ROUND_COLUMN + shift)) : undefined,
  }
}
