import { z } from 'zod'
import type { Reader } from '../db/database.js'
import { empty, named, sql, timestamp, type Sql } from '../db/sql.js'
import { numbered, perPlace, rowsAt, SAME_CAREER, SNAPSHOT, type Place } from './tables.js'
import { decodeCursor, encodeCursor } from '../input/cursor.js'
import { forwardPage, pageSize, type Page, type PageRequest } from '../input/page.js'
import type { Maybe } from '../input/parse.js'
import { instant, parseInstant } from '../input/time.js'
import { BEGINNING, END_OF_TIME } from '../rating/position.js'
import type { Snapshot } from '../rating/standing.js'
import type { Variant } from '../variants/variant.js'

const DEFAULT_HISTORY_PAGE = 100
const POSITION = z.tuple([instant, z.int()])

export interface HistoryRequest extends PageRequest {
  from?: Maybe<string>
  to?: Maybe<string>
  every?: Maybe<'DAY' | 'WEEK' | 'MONTH' | 'YEAR'>
}

/** A page of history for each of one variant's careers, none of it later than the place given. */
export async function readHistories(
  reader: Reader,
  { settings: { timeZone } }: Variant,
  places: readonly Place[],
  request: HistoryRequest,
): Promise<Page<Snapshot>[]> {
  const size = pageSize(request.first, 'first', DEFAULT_HISTORY_PAGE)
  const from = parseInstant(request.from, 'from', timeZone) ?? BEGINNING.at
  const to = parseInstant(request.to, 'to', timeZone) ?? END_OF_TIME
  const [at, turn] =
    request.after == null
      ? [BEGINNING.at, BEGINNING.turn]
      : decodeCursor('history', POSITION, request.after, 'after')

  // Without the colon, PostgreSQL before 18 takes a zone such as CET for an abbreviation, which has no summer time.
  const zone = `:${timeZone}`
  const spanOf = (time: Sql): Sql =>
    sql`date_trunc(${request.every}, ${time} AT TIME ZONE 'UTC' AT TIME ZONE ${zone})`
  const lastOfSpan = sql`WHERE ${spanOf(sql`at`)} IS DISTINCT FROM ${spanOf(sql`"nextAt"`)}`
  const rows = await reader.rows<Snapshot & { asked: number }>(
    named(
      'read histories',
      sql`SELECT place.asked, ${SNAPSHOT.of('page')}
          FROM ${numbered(places)}, LATERAL (
            SELECT * FROM (
              SELECT *, lead(at) OVER (ORDER BY at, turn) AS "nextAt" FROM "RatingSnapshot" own
              WHERE ${SAME_CAREER} AND at BETWEEN ${timestamp(from)} AND ${timestamp(to)}
                AND (at, turn) > (${timestamp(at)}, ${turn}::bigint) AND (at, turn) <= (place.at, place.turn)) steps
            ${request.every ? lastOfSpan : empty}
            ORDER BY at, turn LIMIT ${size + 1}) page
          ORDER BY page.at, page.turn`,
    ),
  )
  const cursorOf = (snapshot: Snapshot): string => encodeCursor('history', [snapshot.at, snapshot.turn])
  return perPlace<Snapshot>(places, rows).map((page) => forwardPage(page, size, request, cursorOf))
}

export function snapshotsAt(reader: Reader, places: readonly Place[]): Promise<Snapshot[]> {
  return reader.rows(
    named('read snapshots', sql`SELECT ${SNAPSHOT.of('own')} FROM ${rowsAt('RatingSnapshot', places)}`),
  )
}
