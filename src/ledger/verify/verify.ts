import { COMMAND_LINE } from '../../access/caller.js'
import { groupBy, present } from '../../collections.js'
import { timeNow } from '../../db/clock.js'
import type { Database, Reader } from '../../db/database.js'
import { sql } from '../../db/sql.js'
import type { Maybe } from '../../input/parse.js'
import { Family } from '../../rating/family.js'
import { listVariants, requireVariant } from '../../variants/read.js'
import type { Variant } from '../../variants/variant.js'
import { Audit, type RowCounts } from './audit.js'
import { Differences } from './differences.js'

export interface Verdict {
  variants: string[]
  games: number
  /** The first hundred. */
  differences: string[]
  differenceCount: number
}

interface Census extends RowCounts {
  gameCount: number
  games: number
  playerCount: number
  players: number
  wrongBuckets: number
}

async function checkCounts(
  reader: Reader,
  variant: Variant,
  found: RowCounts,
  differences: Differences,
): Promise<void> {
  const own = sql`"variantKey" = ${variant.key}`
  const rows = await reader.rows<Census>(sql`
    SELECT games::float8 AS "gameCount", players AS "playerCount",
      (SELECT count(*)::float8 FROM "Game" WHERE ${own} AND status = 'FINISHED') AS games,
      (SELECT count(*)::float8 FROM "Rating" WHERE ${own} AND section <> 'HIDDEN') AS players,
      (SELECT count(*)::float8 FROM "Rating" WHERE ${own}) AS ratings,
      (SELECT count(*)::float8 FROM "RatingSnapshot" WHERE ${own}) AS snapshots,
      (SELECT count(*)::float8 FROM "PendingResult" WHERE ${own}) AS "pendingResults",
      (SELECT count(*)::float8 FROM (
         SELECT FROM (SELECT floor, players FROM "RatingBucket" WHERE ${own} UNION ALL
                      SELECT floor(rating), -1 FROM "Rating" WHERE ${own} AND section = 'RANKED') both_ways
         GROUP BY floor HAVING sum(players) <> 0) wrong) AS "wrongBuckets"
    FROM "Tally" WHERE ${own}`)
  const census = present(rows[0])

  const check = (what: string, stored: number, expected: number): void => {
    if (stored !== expected)
      differences.add({ variant, what }, `is ${String(stored)} instead of ${String(expected)}`)
  }
  check('count of games', census.gameCount, census.games)
  check('count of players', census.playerCount, census.players)
  check('number of ratings', census.ratings, found.ratings)
  check('number of snapshots', census.snapshots, found.snapshots)
  check('number of pending results', census.pendingResults, found.pendingResults)
  check('number of wrong counts behind ranks', census.wrongBuckets, 0)
}

/** Replays the ledger as it is at one instant, and compares all that is stored. It holds up no reader or writer. */
export function verifyLedger(db: Database, request: { variant?: Maybe<string> }): Promise<Verdict> {
  return db.snapshot(
    async (reader) => {
      const variants = await listVariants(reader, COMMAND_LINE)
      const now = await timeNow(reader)
      const only =
        request.variant == null ? null : await requireVariant(reader, COMMAND_LINE, request.variant)
      const differences = new Differences()
      const checked: Variant[] = []
      let games = 0

      for (const members of groupBy(variants, (variant) => variant.familyKey).values()) {
        const family = new Family(members)
        if (only && !family.has(only.key)) continue
        const scope = only ? family.scopeOf([family.get(only.key)]) : members
        const audit = new Audit(reader, family, scope, differences)
        await audit.run(now)
        for (const variant of scope)
          await checkCounts(reader, variant, present(audit.found.get(variant.key)), differences)
        checked.push(...scope)
        games += audit.games
      }
      const ids = checked.map((variant) => variant.id)
      return {
        variants: ids,
        games,
        differences: await differences.describe(reader),
        differenceCount: differences.count,
      }
    },
    { byIndex: true },
  )
}
