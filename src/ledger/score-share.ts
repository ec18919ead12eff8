import type { Caller } from '../access/caller.js'
import { array, sql } from '../db/sql.js'
import { badInput, quote } from '../errors.js'
import { COUNTS } from '../games/game.js'
import type { Family } from '../rating/family.js'
import type { Finish } from '../rating/outcome.js'
import type { Variant } from '../variants/variant.js'
import type { LedgerTransaction } from './transaction.js'

// A share of a negative score means nothing, so no such game may come to count under SCORE_SHARE.

function sharesScores(variant: Variant): boolean {
  return variant.settings.outcome === 'SCORE_SHARE'
}

export function refuseNegativeScores(
  family: Family<Variant>,
  variantKey: number,
  sides: readonly Finish[],
): void {
  const index = sides.findIndex((side) => (side.score ?? 0) < 0)
  const sharing = index >= 0 && family.countsIn(variantKey).find(sharesScores)
  if (!sharing) return
  const cause = `is negative, and ${quote(sharing.id)} rates by each side's share of the score`
  throw badInput(`sides[${String(index)}].score`, `${cause}: give scores of 0 or more, or places.`)
}

/** For variants whose settings or sources have changed. */
export async function refuseNegativeHistory(
  tx: LedgerTransaction,
  caller: Caller,
  variants: readonly Variant[],
): Promise<void> {
  const sources = tx.family.sourcesOf(variants.filter(sharesScores)).map((variant) => variant.key)
  const [game] = await tx.writer.rows<{ id: string; variantKey: number }>(sql`
    SELECT g.id, g."variantKey" FROM "Game" g JOIN "Participant" p ON p."gameKey" = g.key
    WHERE g."variantKey" = ANY(${array('int', sources)}) AND ${COUNTS} AND p.score < 0 LIMIT 1`)
  if (!game) return
  const which = tx.isOpenTo(caller, game) ? `the game ${quote(game.id)}` : 'a game of a variant under it'
  const cause = `SCORE_SHARE cannot rate ${which}, which has a negative score`
  throw badInput('settings.outcome', `${cause}: amend that game, or use SCORE_MARGIN.`)
}
