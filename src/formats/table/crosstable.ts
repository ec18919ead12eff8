import { quote } from '../../errors.js'
import type { FileGame, Finding } from '../format.js'
import { BlockCutter, type Block } from './blocks.js'
import { cell, Fault, folded, isBlank, misread, parseNumber, type Column, type Row } from './cells.js'
import { withDetails, type Context } from './details.js'
import type { Crosstable } from './layout.js'
import { isTotal, nameIn } from './names.js'
import { rank } from './ranking.js'
import { isOutcome, parseVerdict, reasonToSkip, type Outcome } from './results.js'
import { parseScores } from './score-text.js'
import { Tally } from './tally.js'

export interface Entrant {
  name: string
  row: Row
}

/** No table has columns for more. */
const MOST_ENTRANTS = 500
const MARKS: Record<string, number> = { '1': 1, '0': 0, '½': 0.5, '=': 0.5, w: 1, l: 0, d: 0.5 }

/** A player's points in each game against one opponent: 1, 21, or for two games, "1 ½" and "1½". */
function parsePoints(text: string): number[] | undefined {
  const marks = /^[10½=]{2}$|^[10½=wld](?:[ ,;/]+[10½=wld])+$|^=$/i.test(text) && !/^1[01]$/.test(text)
  if (marks)
    return text
      .toLowerCase()
      .match(/[10½=wld]/g)
      ?.map((mark) => MARKS[mark] ?? 0)
  const lead = /^x$/i.test(text) ? undefined : parseVerdict(text.toLowerCase())?.lead
  const points = parseNumber(text) ?? (lead === undefined ? lead : (lead + 1) / 2)
  return points === undefined ? undefined : [points]
}

export function isResult(text: string): boolean {
  return (parsePoints(text) ?? parseScores(text)) !== undefined
}

/** The players among some rows, or the first fault in a name. */
export function entrantsIn(rows: readonly Row[], player: Column): Entrant[] | Finding {
  const entrants: Entrant[] = []
  for (const row of rows) {
    const name = row.fault ? new Fault(row.fault) : nameIn(row, player)
    if (name instanceof Fault) return name.at(row.line)
    if (name !== '' && !isTotal(name)) entrants.push({ name, row })
  }
  return entrants
}

export async function entrantsOf({ player }: Crosstable, { rows }: Context): Promise<Entrant[] | Finding> {
  const entrants: Entrant[] = []
  for await (const batch of rows()) {
    const found = entrantsIn(batch, player)
    if (!Array.isArray(found)) return found
    entrants.push(...found)
  }
  return entrants
}

interface Square {
  entrant: Entrant
  column: Column | undefined
  text: string
}

type Scores = [number, number][]

function scoresIn({ text }: Square): Outcome | undefined {
  return parseScores(folded(text))
}

function byPoints(own: Square, other: Square): Scores | Fault {
  let [mine, theirs] = [parsePoints(own.text), parsePoints(other.text)]
  // 10 and 11 are two games where the opponent has 01 or 00.
  const asMarks = ({ text }: Square): number[] => Array.from(text, Number)
  if (mine?.length === 2 && /^1[01]$/.test(other.text)) theirs = asMarks(other)
  if (theirs?.length === 2 && /^1[01]$/.test(own.text)) mine = asMarks(own)
  const unread = [own, other].find(({ text }, side) => !isBlank(text) && ![mine, theirs][side])
  if (unread?.column)
    return misread(unread.entrant.row, unread.column, 'is not a result. Write it like 1, ½, 0 or 2-1.')

  const rest = (points: number[] | undefined): number[] | undefined =>
    points?.every((each) => each >= 0 && each <= 1) ? points.map((each) => 1 - each) : undefined
  const [first, second] = [mine ?? rest(theirs), theirs ?? rest(mine)]
  const scores = first?.map((points, game): [number, number] => [points, second?.[game] ?? NaN])
  if (scores && first?.length === second?.length) return scores
  return new Fault(
    `The two cells for ${quote(own.entrant.name)} and ${quote(other.entrant.name)} do not fit together. Correct one.`,
  )
}

function gameOf(own: Square, other: Square, [first, second]: [number, number], context: Context): Finding {
  const { row } = own.entrant
  const entries = [
    { users: [own.entrant.name], score: first },
    { users: [other.entrant.name], score: second },
  ]
  const game: FileGame | Finding = rank(entries, row.line, context.lowWins === true, context.remarks)
  return withDetails(game, row, context)
}

/** `columns` has, for each entrant, that of the games against them. */
function* gamesAmong(
  entrants: readonly Entrant[],
  columns: Block['columns'],
  context: Context,
): Iterable<Finding[]> {
  const square = (entrant: Entrant, against: number): Square => ({
    entrant,
    column: columns[against],
    text: cell(entrant.row, columns[against]),
  })
  const pairs = entrants.flatMap((entrant, index) =>
    entrants
      .slice(index + 1)
      .map((other, offset): [Square, Square] => [square(entrant, index + 1 + offset), square(other, index)]),
  )
  const all = pairs.flatMap((pair) => {
    const [own, other] = pair.map(scoresIn)
    return own?.scores && other?.scores ? [own.scores.join() === other.scores.toReversed().join()] : []
  })
  // Otherwise the two cells are the game at home and the game away.
  const isMirrored = all.filter(Boolean).length >= all.length * 0.8
  const areAllBare = pairs
    .flat()
    .every(({ text }) => parsePoints(text)?.every((points) => [0, 0.5, 1].includes(points)) ?? true)

  for (const [own, other] of pairs) {
    const { line } = own.entrant.row
    const reasons = [own, other].map(({ text }) =>
      /^(?:\+|[10]f)$/i.test(text) ? 'forfeits' : reasonToSkip(text),
    )
    const reason =
      reasons.find((each) => each && each !== 'not yet played') ??
      (reasons.every(Boolean) ? 'not yet played' : undefined)
    const [mine, theirs] = [scoresIn(own), scoresIn(other)]
    const disagreement = new Fault(
      `The two cells for ${quote(own.entrant.name)} and ${quote(other.entrant.name)} disagree. Correct one.`,
    )
    if (reason) yield [{ kind: 'skipped', line, reason }]
    else if (isOutcome(mine) || isOutcome(theirs)) {
      const home = mine?.scores ? [gameOf(own, other, mine.scores, context)] : []
      const away = theirs?.scores ? [gameOf(other, own, theirs.scores, context)] : []
      const isOne = isMirrored && mine && theirs
      yield isOne ? (mine.lead === 0 - theirs.lead ? home : [disagreement.at(line)]) : [...home, ...away]
    } else {
      const scores = byPoints(own, other)
      if (scores instanceof Fault) yield [scores.at(line)]
      else
        yield scores.map((pair) =>
          areAllBare && pair[0] + pair[1] !== 1 ? disagreement.at(line) : gameOf(own, other, pair, context),
        )
    }
  }
}

/** A table whose players meet themselves has been cut wrongly, or lacks a row. */
export function isSquare({ rows, columns }: Block): boolean {
  return rows.every((row, at) => columns[at] && !isResult(cell(row, columns[at])))
}

function notSquare(line = 0): Finding {
  return new Fault('The crosstable that starts here is not square. Give each player a row and a column.').at(
    line,
  )
}

async function* stacked({ player, cells }: Crosstable, context: Context): AsyncIterable<Finding[]> {
  const names = new Tally()
  for await (const batch of context.rows()) for (const row of batch) names.set(folded(cell(row, player)), 1)
  const cutter = new BlockCutter(player, cells, (text) => text !== '' && names.get(text) > 0)
  function* gamesOf(blocks: readonly Block[]): Iterable<Finding[]> {
    for (const block of blocks) {
      const entrants = entrantsIn(block.rows, player)
      if (!Array.isArray(entrants)) yield [entrants]
      else if (isSquare(block)) yield* gamesAmong(entrants, block.columns, context)
      else yield [notSquare(block.rows[0]?.line)]
    }
  }
  for await (const batch of context.rows()) yield* gamesOf(cutter.add(batch))
  yield* gamesOf(cutter.end())
}

/** A square table, with a row and a column for each player. */
export async function* crosstable(layout: Crosstable, context: Context): AsyncIterable<Finding[]> {
  if (layout.by === 'block') {
    yield* stacked(layout, context)
    return
  }
  const entrants = await entrantsOf(layout, context)
  const byName = new Map(layout.cells.map((column) => [folded(column.header), column]))
  const columnOf = ({ name }: Entrant, index: number): Column | undefined =>
    layout.by === 'name' ? byName.get(folded(name)) : layout.cells[index]
  if (!Array.isArray(entrants)) yield [entrants]
  else if (entrants.length > MOST_ENTRANTS) yield [notSquare(entrants[0]?.row.line)]
  else yield* gamesAmong(entrants, entrants.map(columnOf), context)
}
