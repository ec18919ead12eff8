import { COMMAND_LINE } from '../access/caller.js'
import type { Database } from '../db/database.js'
import { LARGEST_PAGE } from '../input/page.js'
import { Boards, type BoardEntry, type BoardRequest } from '../leaderboard/board.js'
import { agedValue, statusOf } from '../leaderboard/entries.js'
import { shown } from '../rating/systems/index.js'
import { displayName } from '../users/user.js'
import type { BoardRow } from './board.js'

export type ListedRow = BoardRow & { user: { id: string } }

function rowOf(entry: BoardEntry): ListedRow {
  const {
    rank,
    user,
    standing: { games, wins, draws, losses },
  } = entry
  const { rating, deviation } = agedValue(entry)
  return {
    rank,
    user: { id: user.id, name: displayName(user) },
    rating,
    deviation: shown(deviation),
    status: statusOf(entry),
    games,
    wins,
    draws,
    losses,
  }
}

/** As many rows as `limit` asks for, however many pages that takes. */
export async function topOfBoard(
  db: Database,
  request: BoardRequest,
  limit: number,
): Promise<{ rows: ListedRow[]; total: number }> {
  const boards = new Boards(db)
  const rows: ListedRow[] = []
  for (let after: string | undefined; ;) {
    const page = await boards.read(COMMAND_LINE, {
      ...request,
      after,
      first: Math.min(LARGEST_PAGE, limit - rows.length),
    })
    rows.push(...page.items.map(rowOf))
    const last = page.items.at(-1)
    if (!last || !page.hasNextPage || rows.length >= limit) return { rows, total: page.totalCount }
    after = page.cursorOf(last)
  }
}
