import type { Reader } from '../../db/database.js'
import { empty, sql, timestamp } from '../../db/sql.js'
import { isoTime } from '../../input/time.js'
import { BEGINNING } from '../../rating/position.js'
import { batchesOf } from '../../db/cursor.js'
import { flat, type Cell, type Selection, type Subject } from './subject.js'

const FIELDS = ['userId', 'at', 'gameId', 'rating', 'deviation', 'volatility', 'change'] as const

type Step = Record<(typeof FIELDS)[number], Cell>

async function* read(reader: Reader, { variant, userKey, moment, isNow }: Selection): AsyncGenerator<Step[]> {
  const query = sql`
    SELECT career."userId", to_ms(own.at) AS at, (SELECT id FROM "Game" WHERE key = own.turn / 2) AS "gameId",
           own.rating, nullif(own.deviation, 0) AS deviation, nullif(own.volatility, 0) AS volatility,
           own.rating - own."ratingBefore" AS change
    FROM "Rating" career JOIN "RatingSnapshot" own USING ("userKey", "variantKey")
    WHERE "variantKey" = ${variant.key} AND career.section <> 'HIDDEN' AND own.at > ${timestamp(BEGINNING.at)}
      ${userKey === null ? empty : sql`AND "userKey" = ${userKey}`}
      ${isNow ? empty : sql`AND own.at <= ${timestamp(moment)}`}
    ORDER BY career."userId", own.at, own.turn`
  for await (const rows of batchesOf<Step & { at: number }>(reader, query)) {
    yield rows.map((row) => ({ ...row, at: isoTime(row.at) }))
  }
}

/** Each step of each player's rating, player by player. As in the API, a starting rating is not a step. */
export const history: Subject<Step> = { read, ...flat(FIELDS) }
