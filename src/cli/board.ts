import { formatTable, type Column } from './table.js'

export interface BoardRow {
  rank: number | null
  user: { name: string }
  rating: number
  deviation: number | null
  status: string
  games: number
  wins: number
  draws: number
  losses: number
}

function whole(value: number | null): string {
  return value === null ? '' : String(Math.round(value))
}

const COLUMNS: Column<BoardRow>[] = [
  { title: 'Rank', align: 'right', cell: (row) => whole(row.rank) },
  { title: 'Player', align: 'left', cell: (row) => row.user.name },
  { title: 'Rating', align: 'right', cell: (row) => whole(row.rating) },
  { title: '+/-', align: 'right', cell: (row) => whole(row.deviation) },
  { title: 'Games', align: 'right', cell: (row) => whole(row.games) },
  { title: 'Won', align: 'right', cell: (row) => whole(row.wins) },
  { title: 'Drawn', align: 'right', cell: (row) => whole(row.draws) },
  { title: 'Lost', align: 'right', cell: (row) => whole(row.losses) },
  { title: 'Status', align: 'left', cell: (row) => row.status.toLowerCase() },
]

export function formatBoard(rows: readonly BoardRow[]): string {
  return formatTable(COLUMNS, rows)
}
