import type { Reader } from '../db/database.js'
import { Prospect } from '../forecast/prospect.js'
import type { Family } from '../rating/family.js'
import type { RatingValue } from '../rating/scale.js'
import type { Variant } from '../variants/variant.js'
import type { Budget } from '../work/budget.js'

/** What each user would go into a game with now: their aged rating, what they would inherit, or a newcomer's. */
export async function strengthsNow(
  reader: Reader,
  family: Family<Variant>,
  variantKey: number,
  userKeys: readonly number[],
  now: number,
  budget?: Budget,
): Promise<RatingValue[]> {
  const game = { variantKey, playedAt: now, sides: [{ users: userKeys }], neutral: true, handicap: 0 }
  const prospect = await Prospect.of(reader, family, game, { at: null, budget, lineupsOnly: true })
  return prospect.lineups().flatMap((side) => side.players)
}
