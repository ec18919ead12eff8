import { present } from '../collections.js'
import type { Reader } from '../db/database.js'
import { array, Columns, named, sql, timestamp, type Sql } from '../db/sql.js'
import { lastSnapshot } from './tables.js'
import type { Standing } from '../rating/standing.js'
import type { View } from './entries.js'

type Contender = Pick<Standing, 'userKey' | 'rating'>

const CONTENDER = new Columns<Contender>({ userKey: 'int', rating: 'float8' })

/** Ratings that are stored as ranked, though idleness has ended their rank since. */
export function lapsedIn(variantKey: Sql, now: Sql): Sql {
  return sql`SELECT * FROM "Rating" WHERE "variantKey" = ${variantKey} AND section = 'RANKED' AND "rankedUntil" <= ${now}`
}

/** Everyone's standing at a moment, with `userId`, `ranked` and `rank`. It reads the whole variant. */
export function pastBoard({ variant, moment }: View): Sql {
  const at = timestamp(moment)
  return sql`
    SELECT *, (rank() OVER (PARTITION BY ranked ORDER BY rating DESC))::int AS rank
    FROM (SELECT own.*, place."userId", coalesce(own."rankedUntil" > ${at}, false) AS ranked
          FROM "Rating" place, ${lastSnapshot(sql`own.at <= ${at}`)}
          WHERE place."variantKey" = ${variant.key} AND place.section <> 'HIDDEN') standings`
}

/**
 * Counts the ranked players above each contender: whole rating points from their buckets, and the
 * contender's own point from the index. The contender's stored row may be newer than `rating`.
 */
function currentRanks({ variant, moment }: View, contenders: readonly Contender[]): Sql {
  const now = timestamp(moment)
  return sql`
    WITH lapsed AS MATERIALIZED (${lapsedIn(sql`${variant.key}`, now)})
    SELECT given."userKey", (1
      + (SELECT coalesce(sum(players), 0) FROM "RatingBucket"
         WHERE "variantKey" = ${variant.key} AND floor > floor(given.rating)::int)
      + (SELECT count(*) FROM "Rating" WHERE "variantKey" = ${variant.key} AND section = 'RANKED'
           AND -rating > -(floor(given.rating) + 1) AND -rating < -given.rating)
      - (SELECT count(*) FROM lapsed WHERE rating > given.rating AND "userKey" <> given."userKey")
      - (SELECT count(*) FROM "Rating" WHERE "userKey" = given."userKey" AND "variantKey" + 0 = ${variant.key}
           AND section = 'RANKED' AND rating > given.rating))::int AS rank
    FROM (${CONTENDER.select(contenders)}) given`
}

/** The ranks of ranked players, by user key. */
export async function ranksOf(
  reader: Reader,
  view: View,
  contenders: readonly Contender[],
): Promise<Map<number, number>> {
  if (contenders.length === 0) return new Map()
  const userKeys = array(
    'int',
    contenders.map((contender) => contender.userKey),
  )
  const statement = view.isNow
    ? currentRanks(view, contenders)
    : sql`SELECT "userKey", rank FROM (${pastBoard(view)}) board WHERE "userKey" = ANY(${userKeys})`
  const rows = await reader.rows<{ userKey: number; rank: number }>(named('read ranks', statement))
  return new Map(rows.map(({ userKey, rank }) => [userKey, rank]))
}

/**
 * As ranksOf, for ranked players who are neighbours on the board. The first may share its rating with
 * any number above it, but from the second rating on, a rank follows from the place in the list.
 */
export async function ranksOfNeighbours(
  reader: Reader,
  view: View,
  neighbours: readonly Contender[],
  isTop: boolean,
): Promise<Map<number, number>> {
  const second = neighbours.findIndex(({ rating }) => rating !== neighbours[0]?.rating)
  const toCount = neighbours.filter((_, index) => index === 0 || index === second)
  const counted = isTop
    ? new Map(toCount.map((each) => [each.userKey, neighbours.indexOf(each) + 1]))
    : await ranksOf(reader, view, toCount)

  const ranks = new Map<number, number>()
  let rank = 0
  neighbours.forEach(({ userKey, rating }, index) => {
    if (rating !== neighbours[index - 1]?.rating) {
      rank =
        counted.get(userKey) ?? present(counted.get(present(neighbours[second]).userKey)) + index - second
    }
    ranks.set(userKey, rank)
  })
  return ranks
}
