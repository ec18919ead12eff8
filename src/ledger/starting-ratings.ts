import { z } from 'zod'
import { requireRole, type Caller } from '../access/caller.js'
import { chunksOf, present } from '../collections.js'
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
import { PLAYERS_PER_CHUNK } from './chunks.js'
import type { Ledger } from './ledger.js'
import type { Cause } from './rerate/announcer.js'
import { loadStartingRatings, STARTING_RATING, type StoredStart } from './rerate/load.js'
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
  starts: readonly Pick<StoredStart, 'userKey' | 'variantKey'>[],
  kind: Cause['kind'],
): Promise<void> {
  const reach = new Reach(tx)
  for (const { userKey, variantKey } of starts) {
    reach.addVariants([tx.family.get(variantKey)])
    reach.addUser(userKey, BEGINNING)
  }
  await rerate(tx, reach, { cause: { kind } })
  await tx.flush()
}

/** Sets any number, at most one for each user and variant, and rates once for them all. */
export async function storeStartingRatings(
  tx: LedgerTransaction,
  rows: readonly StoredStart[],
): Promise<void> {
  for (const chunk of chunksOf(rows, PLAYERS_PER_CHUNK))
    await tx.writer.run(STARTING_RATING.upsert('StartingRating', ['userKey', 'variantKey'], chunk))
  await rateFromStart(tx, rows, 'starting rating')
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
      await storeStartingRatings(tx, [row])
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
    if (removed.length > 0) await rateFromStart(tx, [{ userKey, variantKey }], 'correction')
    return removed.length > 0
  })
}
