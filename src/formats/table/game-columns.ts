import { parseDate } from '../dates.js'
import type { Finding } from '../format.js'
import { cell, Fault, isBlank, type Column } from './cells.js'
import { entrantsOf, type Entrant } from './crosstable.js'
import type { Context } from './details.js'
import type { Crosstable } from './layout.js'
import { didNotStart, rank, standingIn, type Entry } from './ranking.js'

function gameIn(column: Column, entrants: readonly Entrant[], { by }: Crosstable, context: Context): Finding {
  const entries: Entry[] = []
  for (const { name, row } of entrants) {
    // Sailors put a result that does not count for the series in brackets.
    const text = cell(row, column).replace(/^\((.*)\)$/, '$1')
    if (isBlank(text) || didNotStart(text)) continue
    const own = { ...row, cells: Object.assign([], { [column.index]: text }) }
    const standing = standingIn(own, by === 'places' ? { place: column } : { score: column })
    if (standing instanceof Fault) return standing.at(row.line)
    entries.push({ users: [name], ...standing })
  }
  const line = entrants[0]?.row.line ?? 1
  const game = rank(entries, line, context.lowWins === true, context.remarks)
  if ('kind' in game) return game
  const playedAt = /^\d{1,7}$/.test(column.header)
    ? undefined
    : parseDate(column.header, context.calendar.order)
  return { kind: 'game', line, game: { ...game, fingerprint: column.header, ...(playedAt && { playedAt }) } }
}

/** A table with a row for each player, and a column for each game. */
export async function* gameColumns(layout: Crosstable, context: Context): AsyncIterable<Finding[]> {
  const entrants = await entrantsOf(layout, context)
  if (!Array.isArray(entrants)) yield [entrants]
  else for (const column of layout.cells) yield [gameIn(column, entrants, layout, context)]
}
