import type { Reader } from '../../db/database.js'
import { empty, sql, timestamp, type Sql } from '../../db/sql.js'
import { isoTime } from '../../input/time.js'
import { agedValue, statusOf, type View } from '../../leaderboard/entries.js'
import { pastBoard } from '../../leaderboard/ranks.js'
import { STANDING } from '../../leaderboard/tables.js'
import type { Standing } from '../../rating/standing.js'
import { displayName, USER_COLUMNS, type User } from '../../users/user.js'
import { batchesOf } from '../../db/cursor.js'
import { shown } from '../../rating/systems/index.js'
import { flat, type Cell, type Selection, type Subject } from './subject.js'

const FIELDS = [
  ...['rank', 'userId', 'name', 'club', 'country', 'rating', 'deviation', 'volatility', 'status'],
  ...['games', 'wins', 'draws', 'losses', 'lastPlayedAt'],
] as const

type Line = Record<(typeof FIELDS)[number], Cell>
type Row = Standing & User & { ranked: boolean; rank: number }

/** As `pastBoard`, from the stored ratings. */
function presentBoard({ variant, moment }: View): Sql {
  return sql`
    SELECT *, (rank() OVER (PARTITION BY ranked ORDER BY rating DESC))::int AS rank
    FROM (SELECT *, coalesce("rankedUntil" > ${timestamp(moment)}, false) AS ranked
          FROM "Rating" WHERE "variantKey" = ${variant.key} AND section <> 'HIDDEN') standings`
}

function lineOf(view: View, row: Row): Line {
  const entry = { ...view, standing: row }
  return {
    rank: row.ranked ? row.rank : null,
    userId: row.id,
    name: displayName(row),
    club: row.club,
    country: row.country,
    rating: row.rating,
    deviation: shown(agedValue(entry).deviation),
    volatility: shown(row.volatility),
    status: statusOf(entry),
    games: row.games,
    wins: row.wins,
    draws: row.draws,
    losses: row.losses,
    lastPlayedAt: row.lastPlayedAt === null ? null : isoTime(row.lastPlayedAt),
  }
}

async function* read(reader: Reader, selection: Selection): AsyncGenerator<Line[]> {
  const { isNow, userKey } = selection
  const query = sql`
    SELECT ${STANDING.of('board')}, ranked, rank, ${USER_COLUMNS}
    FROM (${(isNow ? presentBoard : pastBoard)(selection)}) board JOIN "User" u ON u.key = board."userKey"
    ${userKey === null ? empty : sql`WHERE u.key = ${userKey}`}
    ORDER BY NOT ranked, board.rating DESC, u.id`
  for await (const rows of batchesOf<Row>(reader, query)) yield rows.map((row) => lineOf(selection, row))
}

export const leaderboard: Subject<Line> = { read, ...flat(FIELDS) }
