import { named, sql } from '../db/sql.js'
import { RATING, type StoredRating } from '../leaderboard/tables.js'
import { lapsedIn } from '../leaderboard/ranks.js'
import { DAY } from '../rating/ageing.js'
import { END_OF_TIME, endOf } from '../rating/position.js'
import type { Ledger } from './ledger.js'
import { Reach } from './rerate/reach.js'
import { rerate } from './rerate/rerate.js'
import { storeRatings } from './store-ratings.js'

/** Each transaction takes this many, so that reports never wait long behind upkeep. */
const ROWS_PER_TRANSACTION = 5000

/** Closes calendar periods that have ended. Under the lock, a server finds only those that no other has closed. */
export async function closeDuePeriods(ledger: Ledger, signal?: AbortSignal): Promise<void> {
  const due = sql`FROM "PendingResult" WHERE "ratedAt" IS NULL AND "dueAt" <= from_ms(clock_ms())`
  while (!signal?.aborted) {
    const [next] = await ledger.db.rows<{ variantKey: number }>(
      named('find due periods', sql`SELECT "variantKey" ${due} ORDER BY "dueAt" LIMIT 1`),
    )
    if (!next) return

    await ledger.write([next.variantKey], async (tx) => {
      const results = await tx.writer.rows<{ userKey: number }>(
        sql`SELECT "userKey" ${due} AND "variantKey" = ${next.variantKey} ORDER BY "dueAt" LIMIT ${ROWS_PER_TRANSACTION}`,
      )
      const reach = new Reach(tx)
      reach.addVariants([tx.family.get(next.variantKey)])
      for (const { userKey } of results) reach.addUser(userKey, endOf(END_OF_TIME))
      await rerate(tx, reach, { cause: { kind: 'progress' } })
    })
  }
}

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
