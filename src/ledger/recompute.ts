import { requireRole, type Caller } from '../access/caller.js'
import { present } from '../collections.js'
import { array, sql, timestamp } from '../db/sql.js'
import { COUNTS } from '../games/game.js'
import type { Maybe } from '../input/parse.js'
import { parseInstant } from '../input/time.js'
import { BEGINNING } from '../rating/position.js'
import { requireVariant } from '../variants/read.js'
import type { Ledger } from './ledger.js'
import { rebuild } from './rerate/rerate.js'
import type { LedgerTransaction } from './transaction.js'

export interface RecomputeRequest {
  variant: string
  from?: Maybe<string>
  onProgress?: (done: number, total: number) => void
}

/** Counts what is stored, since the running counts may be what was wrong. */
async function recount(tx: LedgerTransaction, variantKeys: readonly number[]): Promise<void> {
  const ours = sql`"variantKey" = ANY(${array('int', variantKeys)})`
  await tx.flush()
  await tx.writer.run(sql`DELETE FROM "RatingBucket" WHERE ${ours}`)
  tx.defer(sql`INSERT INTO "RatingBucket" SELECT "variantKey", floor(rating), count(*) FROM "Rating"
               WHERE ${ours} AND section = 'RANKED' GROUP BY 1, 2`)

  const errors = await tx.writer.rows<{ variantKey: number; games: number; players: number }>(sql`
    SELECT "variantKey",
      ((SELECT count(*) FROM "Game" WHERE "variantKey" = t."variantKey" AND status = 'FINISHED') - games)::float8 AS games,
      ((SELECT count(*) FROM "Rating" WHERE "variantKey" = t."variantKey" AND section <> 'HIDDEN') - players)::int AS players
    FROM "Tally" t WHERE ${ours}`)
  for (const error of errors) Object.assign(tx.tally(error.variantKey), error)
}

/** Rates a variant's history again, trusting nothing that is stored from `from` on. Answers the number of games. */
export async function recompute(ledger: Ledger, caller: Caller, request: RecomputeRequest): Promise<number> {
  requireRole(caller, 'ADMIN')
  const { key, settings } = await requireVariant(ledger.db, caller, request.variant)
  const from = { at: parseInstant(request.from, '--from', settings.timeZone) ?? BEGINNING.at, turn: 0 }

  return ledger.correct([key], async (tx) => {
    const scope = tx.family.scopeOf([tx.family.get(key)])
    const sources = tx.family.sourcesOf(scope).map((variant) => variant.key)
    const counted = await tx.writer.rows<{ total: number }>(sql`
      SELECT count(*)::float8 AS total FROM "Game" g
      WHERE "variantKey" = ANY(${array('int', sources)}) AND "playedAt" >= ${timestamp(from.at)} AND ${COUNTS}`)
    const { total } = present(counted[0])

    await rebuild(tx, scope, from, {
      distrust: true,
      onProgress: (done) => request.onProgress?.(done, total),
    })
    await recount(
      tx,
      scope.map((variant) => variant.key),
    )
    return total
  })
}
