import type { Reader } from '../db/database.js'
import { empty, named, sql, timestamp } from '../db/sql.js'
import { age } from '../rating/ageing.js'
import type { PendingResult } from '../rating/career.js'
import type { RatingValue } from '../rating/scale.js'
import { rateResults } from '../rating/update.js'
import type { Entry } from './entries.js'
import { numbered, PENDING_RESULT, perPlace, rowsAt, SAME_CAREER, type Place } from './tables.js'

/** For each place in a career, the results that were waiting just after it, oldest first. With `dueBy`, only those whose period has ended by then. */
export async function waitingAfter(
  reader: Reader,
  places: readonly Place[],
  dueBy?: number,
): Promise<PendingResult[][]> {
  const rows = await reader.rows<PendingResult & { asked: number }>(
    named(
      'read waiting results',
      sql`SELECT place.asked, ${PENDING_RESULT.of('own')} FROM ${numbered(places)}, LATERAL (
            SELECT * FROM "PendingResult" own WHERE ${SAME_CAREER} AND own."ratedAt" IS NULL UNION ALL
            SELECT * FROM "PendingResult" own WHERE ${SAME_CAREER} AND own."ratedAt" >= place.at
              AND (own."ratedAt", own."ratedTurn") > (place.at, place.turn)) own
          WHERE (own.at, own.turn) <= (place.at, place.turn)
            ${dueBy === undefined ? empty : sql`AND own."dueAt" <= ${timestamp(dueBy)}`}
          ORDER BY own.at, own.turn`,
    ),
  )
  return perPlace(places, rows)
}

export function pendingResultsAt(reader: Reader, places: readonly Place[]): Promise<PendingResult[]> {
  return reader.rows(
    named(
      'read pending results',
      sql`SELECT ${PENDING_RESULT.of('own')} FROM ${rowsAt('PendingResult', places)}`,
    ),
  )
}

/** What the rating would be if the waiting results were rated now. */
export function projection(
  { standing, moment, variant: { settings } }: Entry,
  waiting: readonly PendingResult[],
): RatingValue {
  return age(
    { ...rateResults(standing, waiting, settings), lastPlayedAt: standing.lastPlayedAt },
    moment,
    settings,
  )
}
