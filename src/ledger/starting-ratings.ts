import { z } from 'zod'
import { requireRole, type Caller } from '../access/caller.js'
import { present } from '../collections.js'
import { sql } from '../db/sql.js'
import { parse } from '../input/parse.js'
import { label } from '../input/text.js'
import { instantOf, moment, refuseFuture } from '../input/time.js'
import { currentEntries, type Entry } from '../leaderboard/entries.js'
import { BEGINNING } from '../rating/position.js'
import { claimUser } from '../users/save.js'
import { requireUser } from '../users/user.js'
import { requireVariant } from '../variants/read.js'
import { deviation, rating, volatility } from '../variants/settings-input.js'
import type { Ledger } from './ledger.js'
import type { Cause } from './rerate/announcer.js'
import { loadStartingRatings, STARTING_RATING } from './rerate/load.js'
import { Reach } from './rerate/reach.js'
import { rerate } from './rerate/rerate.js'
import type { LedgerTransaction } from './transaction.js'

const startingRatingInput = z.strictObject({
  user: label,
  variant: label,
  rating,
  deviation: deviation.nullish(),
  volatility: volatility.nullish(),
  lastPlayedAt: moment.nullish(),
})

async function rateFromStart(
  tx: LedgerTransaction,
  variantKey: number,
  userKey: number,
  kind: Cause['kind'],
): Promise<void> {
  const reach = new Reach(tx)
  reach.addVariants([tx.family.get(variantKey)])
  reach.addUser(userKey, BEGINNING)
  await rerate(tx, reach, { cause: { kind } })
  await tx.flush()
}

/** A starting rating is an input to the replay like any game, and precedes them all. */
export async function setStartingRating(ledger: Ledger, caller: Caller, input: unknown): Promise<Entry> {
  requireRole(caller, 'ADMIN')
  const given = parse(startingRatingInput, input)
  const { key: variantKey } = await requireVariant(ledger.db, caller, given.variant)

  return ledger.correct([variantKey], async (tx) => {
    const variant = tx.family.get(variantKey)
    const lastPlayedAt =
      given.lastPlayedAt == null ? null : instantOf(given.lastPlayedAt, variant.settings.timeZone)
    refuseFuture(lastPlayedAt, 'lastPlayedAt', tx.now)

    const { key: userKey } = await claimUser(tx.writer, given.user)
    const { rating, deviation = null, volatility = null } = given
    const row = {
      userKey,
      variantKey,
      rating,
      deviation,
      volatility,
      lastPlayedAt,
      setAt: tx.now,
      setBy: caller.keyId,
    }
    const [stored] = await loadStartingRatings(tx.writer, { userKeys: [userKey], variantKeys: [variantKey] })
    // Setting it again as it is leaves the record of who set it.
    if (!stored || !STARTING_RATING.equal(stored, { ...row, setAt: stored.setAt, setBy: stored.setBy })) {
      await tx.writer.run(STARTING_RATING.upsert('StartingRating', ['userKey', 'variantKey'], [row]))
      await rateFromStart(tx, variantKey, userKey, 'starting rating')
    }
    return present((await currentEntries(tx.writer, [userKey], [variant]))[0])
  })
}

/** Answers whether there was one. */
export async function removeStartingRating(
  ledger: Ledger,
  caller: Caller,
  ids: { user: string; variant: string },
): Promise<boolean> {
  requireRole(caller, 'ADMIN')
  const { key: variantKey } = await requireVariant(ledger.db, caller, ids.variant)
  return ledger.correct([variantKey], async (tx) => {
    const { key: userKey } = await requireUser(tx.writer, ids.user, 'user')
    const removed = await tx.writer.rows(
      sql`DELETE FROM "StartingRating" WHERE "userKey" = ${userKey} AND "variantKey" = ${variantKey} RETURNING 1`,
    )
    if (removed.length > 0) await rateFromStart(tx, variantKey, userKey, 'correction')
    return removed.length > 0
  })
}
