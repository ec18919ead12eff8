import type { Reader } from '../db/database.js'
import { sql, timestamp } from '../db/sql.js'
import { BEGINNING } from '../rating/position.js'
import { intervalOf, type RatingValue } from '../rating/scale.js'
import type { Variant } from '../variants/variant.js'

const MOST_POINTS = 600
const BAR_WIDTH = 50
/** Past this many players, only the ranked ones are counted, since their counts are kept ready. */
const MOST_COUNTED = 50_000

/** A career thinned evenly to a few hundred steps, the last among them. Times are in seconds. */
export async function curveOf(
  reader: Reader,
  userKey: number,
  variantKey: number,
): Promise<[time: number, rating: number, low: number, high: number][]> {
  const steps = await reader.rows<RatingValue & { time: number }>(sql`
    SELECT DISTINCT ON (at) to_ms(at) / 1000 AS time, rating, deviation, volatility
    FROM (SELECT *, row_number() OVER (ORDER BY at DESC, turn DESC) - 1 AS back, count(*) OVER () AS steps FROM "RatingSnapshot"
          WHERE "userKey" = ${userKey} AND "variantKey" = ${variantKey} AND at > ${timestamp(BEGINNING.at)}) career
    WHERE back % (steps / ${MOST_POINTS}::int + 1) = 0 ORDER BY at, turn DESC`)
  return steps.map((step) => {
    const { low, high } = intervalOf(step)
    return [step.time, Math.round(step.rating), Math.round(low), Math.round(high)]
  })
}

export async function distributionOf(
  reader: Reader,
  { key }: Variant,
  players: number,
): Promise<[middle: number, players: number][]> {
  const counted =
    players <= MOST_COUNTED
      ? sql`SELECT rating, 1 AS players FROM "Rating" WHERE "variantKey" = ${key} AND section <> 'HIDDEN'`
      : sql`SELECT floor::float8 AS rating, players FROM "RatingBucket" WHERE "variantKey" = ${key}`
  const bars = await reader.rows<{ bar: number; players: number }>(
    sql`SELECT floor(rating / ${BAR_WIDTH}::int) AS bar, sum(players)::int AS players FROM (${counted}) counted GROUP BY 1 ORDER BY 1`,
  )
  return bars.map(({ bar, players }) => [(bar + 0.5) * BAR_WIDTH, players])
}
