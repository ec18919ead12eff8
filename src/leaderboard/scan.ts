import { present } from '../collections.js'
import type { Reader } from '../db/database.js'
import { array, empty, join, named, raw, sql, timestamp, type Sql } from '../db/sql.js'
import { STANDING } from './tables.js'
import type { Standing } from '../rating/standing.js'
import { USER_COLUMNS, type User } from '../users/user.js'
import type { View } from './entries.js'
import { lapsedIn, pastBoard } from './ranks.js'

/** A place in the board's order: ranked players first, then by rating from high to low, then by id. */
export type BoardPlace = [ranked: boolean, rating: number, userId: string]

export interface Filter {
  among: readonly number[] | null
  rankedOnly: boolean
}

/** Up to `preceding` rows before the anchor, and `following` from it on. */
export interface Window {
  anchor: BoardPlace
  preceding: number
  following: number
}

export type BoardRow = Standing & User & { ranked: boolean; rank: number | null; follows: boolean }

/** Where a board's rows come from. Each part is wholly ranked or unranked, and can be read in order. */
interface Source {
  definition: Sql
  parts: { ranked: boolean; rows: Sql }[]
  total: Sql
}

/** The whole present board, read through its index at a cost that does not grow with it. */
function indexedSource({ variant, moment }: View, rankedOnly: boolean): Source {
  const now = timestamp(moment)
  const stored = sql`SELECT *, NULL::int AS rank FROM "Rating" WHERE "variantKey" = ${variant.key}`
  return {
    definition: sql`lapsed AS MATERIALIZED (${lapsedIn(sql`${variant.key}`, now)})`,
    parts: [
      {
        ranked: true,
        rows: sql`${stored} AND section = 'RANKED' AND to_ms("rankedUntil") > ${moment}::float8`,
      },
      { ranked: false, rows: sql`${stored} AND section = 'UNRANKED'` },
      { ranked: false, rows: sql`SELECT *, NULL::int AS rank FROM lapsed` },
    ],
    total: rankedOnly
      ? sql`SELECT coalesce(sum(players), 0) - (SELECT count(*) FROM lapsed)
            FROM "RatingBucket" WHERE "variantKey" = ${variant.key}`
      : sql`SELECT players FROM "Tally" WHERE "variantKey" = ${variant.key}`,
  }
}

/** A past board, or a few users of any board: worked out whole, and then cut. */
function listedSource(view: View, { among, rankedOnly }: Filter): Source {
  const board = view.isNow
    ? sql`SELECT *, coalesce("rankedUntil" > ${timestamp(view.moment)}, false) AS ranked, NULL::int AS rank
          FROM "Rating" WHERE "variantKey" + 0 = ${view.variant.key} AND section <> 'HIDDEN'`
    : pastBoard(view)
  const chosen = among ? sql`WHERE "userKey" = ANY(${array('int', among)})` : empty
  return {
    definition: sql`board AS MATERIALIZED (SELECT * FROM (${board}) everyone ${chosen})`,
    parts: [
      { ranked: true, rows: sql`SELECT * FROM board WHERE ranked` },
      { ranked: false, rows: sql`SELECT * FROM board WHERE NOT ranked` },
    ],
    total: sql`SELECT count(*) FROM board ${rankedOnly ? sql`WHERE ranked` : empty}`,
  }
}

function rowsBeside(anchor: BoardPlace, parts: Source['parts'], follows: boolean, limit: number): Sql {
  const [anchorIsRanked, rating, userId] = anchor
  const direction = raw(follows ? 'ASC' : 'DESC')
  const scans = parts.map(({ ranked, rows }) => {
    // An anchor in the other section lies beyond one end of this one.
    const bound = ranked === anchorIsRanked ? -rating : ranked ? Infinity : -Infinity
    return sql`(SELECT ${STANDING.names}, "userId", rank, ${raw(String(ranked))} AS ranked FROM (${rows}) part
                WHERE (-rating, "userId") ${raw(follows ? '>=' : '<')} (${String(bound)}::float8, ${userId})
                ORDER BY -rating ${direction}, "userId" ${direction} LIMIT ${limit})`
  })
  return sql`(SELECT *, ${raw(String(follows))} AS follows FROM (${join(scans, ' UNION ALL ')}) parts
              ORDER BY NOT ranked ${direction}, -rating ${direction}, "userId" ${direction} LIMIT ${limit})`
}

/** A window of the board, in order, and how many rows the whole has. */
export async function scanBoard(
  reader: Reader,
  view: View,
  filter: Filter,
  window: Window,
): Promise<{ rows: BoardRow[]; total: number }> {
  const source =
    view.isNow && !filter.among ? indexedSource(view, filter.rankedOnly) : listedSource(view, filter)
  const parts = source.parts.filter((part) => part.ranked || !filter.rankedOnly)
  const rows = await reader.rows<{ total: number } & (BoardRow | { userKey: null })>(
    named(
      'scan board',
      sql`WITH ${source.definition}
          SELECT whole.total::int, ${STANDING.of('page')}, page.ranked, page.rank, page.follows, ${USER_COLUMNS}
          FROM (${source.total}) whole (total)
          LEFT JOIN (${rowsBeside(window.anchor, parts, false, window.preceding)} UNION ALL
                     ${rowsBeside(window.anchor, parts, true, window.following)}) page ON true
          LEFT JOIN LATERAL (SELECT * FROM "User" WHERE key = page."userKey" LIMIT 1) u ON true
          ORDER BY NOT page.ranked, -page.rating, page."userId"`,
    ),
  )
  return { rows: rows.filter((row) => row.userKey !== null), total: present(rows[0]).total }
}
