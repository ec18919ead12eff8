import type { Writer } from '../../db/database.js'
import { named, sql } from '../../db/sql.js'
import { lastSnapshot, PLACE, SAME_CAREER, STANDING, type Place } from '../../leaderboard/tables.js'
import type { Standing } from '../../rating/standing.js'

/** Forgets what was computed for these careers from a place on, and answers where each then stands. */
export function rewind(writer: Writer, places: readonly Place[]): Promise<Standing[]> {
  return writer.rows(
    named(
      'rewind careers',
      sql`WITH place AS (${PLACE.select(places)}),
          snapshots AS (
            DELETE FROM "RatingSnapshot" own USING place
            WHERE ${SAME_CAREER} AND (own.at, own.turn) >= (place.at, place.turn)),
          results AS (
            DELETE FROM "PendingResult" own USING place
            WHERE ${SAME_CAREER} AND (own.at, own.turn) >= (place.at, place.turn)),
          reopened AS (
            UPDATE "PendingResult" own SET "ratedAt" = NULL, "ratedTurn" = NULL FROM place
            WHERE ${SAME_CAREER} AND (own.at, own.turn) < (place.at, place.turn)
              AND own."ratedAt" >= place.at AND (own."ratedAt", own."ratedTurn") >= (place.at, place.turn))
          SELECT ${STANDING.of('own')}
          FROM place, ${lastSnapshot(sql`(own.at, own.turn) < (place.at, place.turn)`)}`,
    ),
  )
}
