import type { Finding } from '../format.js'
import { cell, type Row } from './cells.js'
import { crosstable } from './crosstable.js'
import type { Calendar, Context } from './details.js'
import { exportedRows } from './exported-rows.js'
import { gameColumns } from './game-columns.js'
import type { Layout, Shape, Split } from './layout.js'
import { manySides } from './many-sides.js'
import { oneCell } from './one-cell.js'
import { participantRows } from './participant-rows.js'
import { ratingList } from './rating-list.js'
import { Remarks } from './remarks.js'
import { swissTable } from './swiss-table.js'
import { twoSides } from './two-sides.js'

export const LONGEST_SPLIT = 300

/** Adds the pieces of a cell to its row. A cell that does not split is the first piece. */
export function withPieces({ column, pattern, at }: Split): (row: Row) => Row {
  const expression = new RegExp(pattern, 'iu')
  return (row) => {
    const text = cell(row, column).replace(/\s/g, ' ')
    const found = (text.length < LONGEST_SPLIT && expression.exec(text)?.slice(1)) || [text]
    const pieces = found.map((piece: string | undefined) => piece ?? '')
    return { ...row, cells: [...Array.from({ length: at }, (_, index) => row.cells[index] ?? ''), ...pieces] }
  }
}

function read(games: Shape, context: Context): AsyncIterable<Finding[]> {
  switch (games.shape) {
    case 'two sides':
      return twoSides(games, context)
    case 'many sides':
      return manySides(games, context)
    case 'players in one cell':
      return oneCell(games, context)
    case 'participants':
      return participantRows(games, context)
    case 'crosstable':
      if (games.by === 'places' || games.by === 'scores') return gameColumns(games, context)
      return games.by === 'round' ? swissTable(games, context) : crosstable(games, context)
    case 'ratings':
      return ratingList(games, context)
    case 'export':
      return exportedRows(context)
  }
}

/** `body` gives the rows below the header, with the pieces of any split, and may be called more than once. */
export async function* gamesIn(
  { games, ...layout }: Layout,
  body: () => AsyncIterable<Row[]> | Iterable<Row[]>,
  calendar: Calendar,
): AsyncIterable<Finding[]> {
  async function* rows(): AsyncIterable<Row[]> {
    yield* body()
  }
  const remarks = new Remarks()
  yield* read(games, { ...layout, rows, calendar, remarks })
  yield remarks.findings()
}
