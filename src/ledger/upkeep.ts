import { named, sql } from '../db/sql.js'
import { RATING, type StoredRating } from '../leaderboard/tables.js'
import { lapsedIn } from '../leaderboard/ranks.js'
import { DAY } from '../rating/ageing.js'
import type { Ledger } from './ledger.js'
import { storeRatings } from './store-ratings.js'

/** Each transaction takes this many, so that reports never wait long behind upkeep. */
const ROWS_PER_TRANSACTION = 5000

/**
 * Moves players whose rank has lapsed to the board's second section. Readers allow for those not yet
 * moved, so this changes no answer: it only keeps them few.
 */
export async function settleLapsedRanks(ledger: Ledger, signal: AbortSignal): Promise<void> {
  const variants = await ledger.db.rows<{ key: number }>(
    named(
      'find lapsed ranks',
      sql`SELECT key FROM "Variant" variant, LATERAL (
            ${lapsedIn(sql`variant.key`, sql`from_ms(clock_ms())`)} ORDER BY "rankedUntil" LIMIT 1) lapsed`,
    ),
  )
  for (const { key } of variants) {
    for (let more = true; more && !signal.aborted;) {
      more = await ledger.write([key], async (tx) => {
        const lapsed = await tx.writer.rows<StoredRating>(sql`
          SELECT ${RATING.of('lapsed')}
          FROM (${lapsedIn(sql`${key}`, sql`from_ms(clock_ms())`)} LIMIT ${ROWS_PER_TRANSACTION}) lapsed`)
        storeRatings(
          tx,
          lapsed.map((before) => ({ before, after: { ...before, section: 'UNRANKED' } })),
        )
        return lapsed.length === ROWS_PER_TRANSACTION
      })
    }
  }
}

export async function forgetOldUpdates({ db }: Ledger): Promise<void> {
  await db.write((writer) =>
    writer.run(sql`DELETE FROM "UpdateBatch" WHERE "writtenAt" < from_ms(clock_ms() - ${DAY})`),
  )
}
