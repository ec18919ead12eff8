import { quote } from '../../errors.js'
import type { Column } from './cells.js'
import type { Clue, Shape, TwoSides, Understanding } from './layout.js'

type Parts = [string, readonly (Column | undefined)[]][]

const VIEWS = {
  first: '',
  second: ", the second side's",
  host: ", the host's or White's first",
  team: ", the team's own",
}
const GRIDS = {
  name: 'opponents',
  position: 'opponents',
  block: 'opponents, in several tables',
  round: 'rounds',
  places: 'places',
  scores: 'scores',
}

function clueName({ kind, view, isExtraTime }: Clue): string {
  return (isExtraTime ? 'extra time' : kind) + VIEWS[view]
}

function twoSides({
  sides,
  family,
  isGo,
  host,
  subject,
  clues,
  status,
  vetoes,
  comments = [],
  identity = [],
}: TwoSides): Parts {
  const [first, second] = isGo && !host ? sides.toReversed() : sides
  return [
    [family === 'outcome' ? 'first side, the winner' : 'first side', first?.players ?? []],
    ['second side', second?.players ?? []],
    [host?.kind ?? '', [host?.column]],
    ['whose log it is', [subject]],
    ...clues.map((clue): Parts[number] => [clueName(clue), clue.columns]),
    ['status', [status, ...comments, ...vetoes.map(({ column }) => column)]],
    ["a game's id", identity],
  ]
}

function partsOf(games: Shape): Parts {
  switch (games.shape) {
    case 'two sides':
      return twoSides(games)
    case 'many sides':
      return [
        [
          games.isInOrder ? 'players, in the order of their finish' : 'players',
          games.seats.flatMap(({ players }) => players),
        ],
        ...(['score', 'place', 'won', 'side'] as const).map((part): Parts[number] => [
          part,
          games.seats.map((seat) => seat[part]),
        ]),
        ['winner', [games.winner]],
        ['winning team', games.winningTeam ?? []],
      ]
    case 'players in one cell':
      return [
        ['all players', [games.players]],
        ['scores', [games.scores]],
        ['places', [games.places]],
        ['winner', [games.winner]],
      ]
    case 'participants':
      return [
        ['one row for each participant; game', games.keys],
        ['player', games.player],
        ['sets', games.sets ?? []],
        ['shoot-out', [games.shootOut]],
        ...(['opponent', 'side', 'place', 'score', 'won', 'winner'] as const).map((part): Parts[number] => [
          part,
          [games[part]],
        ]),
      ]
    case 'crosstable':
      return [
        ['one row for each player', [games.player]],
        [GRIDS[games.by], games.cells.slice(0, 12)],
      ]
    case 'ratings':
      return [
        ['a list of ratings; player', games.player],
        ['rating', [games.rating]],
        ['deviation', [games.deviation]],
      ]
    case 'export':
      return []
  }
}

/** Every column that tells who played, or who won. */
export function columnsOf(games: Shape): Column[] {
  return partsOf(games).flatMap(([, columns]) => columns.flatMap((column) => column ?? []))
}

/** How a table was understood, a line for each part, as a dry run shows it. */
export function describe({ games, details, split, header }: Understanding): string[] {
  if (games.shape === 'export') return ['an export of Rungs, whose games keep their ids']
  const { date, dayParts = [], time, group, ...others } = details
  const parts: Parts = [
    ['both sides in one cell', [split?.column]],
    ...partsOf(games),
    ['date', [date, ...dayParts]],
    ['time of day', [time]],
    ['variant', [group]],
    ...Object.entries(others).map(([part, column]): Parts[number] => [part, [column]]),
  ]
  const lines = parts.flatMap(([part, columns]) => {
    const once = columns.filter(
      (column, at) => columns.findIndex((other) => other?.index === column?.index) === at,
    )
    const names = once.flatMap((column) =>
      column ? (header && column.header !== '' ? quote(column.header) : String(column.index + 1)) : [],
    )
    return names.length === 0 ? [] : `${part}: column${names.length > 1 ? 's' : ''} ${names.join(', ')}`
  })
  return header?.line ? [`header: line ${String(header.line)}`, ...lines] : lines
}
