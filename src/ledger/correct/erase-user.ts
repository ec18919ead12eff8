import { randomUUID } from 'node:crypto'
import { array, sql } from '../../db/sql.js'
import { RATING, type StoredRating } from '../../leaderboard/tables.js'
import { storeRatings } from '../store-ratings.js'
import type { LedgerTransaction } from '../transaction.js'

/**
 * Games, revisions and the feed know users only by key, so the user's own row becomes the nameless
 * holder of their games. Nothing is rated again, and other ratings stay as they are.
 */
export async function eraseFromLedger(tx: LedgerTransaction, key: number): Promise<void> {
  const userId = `erased-${randomUUID()}`
  const names = await tx.writer.rows<{ key: number }>(sql`
      UPDATE "User"
      SET id = CASE WHEN key = ${key} THEN ${userId} ELSE 'erased-' || gen_random_uuid() END,
          name = NULL, club = NULL, country = NULL, metadata = NULL, erased = true
      WHERE key = ${key} OR "mergedIntoKey" = ${key} RETURNING key`)

  const games = sql`SELECT "gameKey" FROM "Participant" WHERE "userKey" = ${key} UNION
                      SELECT "gameKey" FROM "Revision" WHERE "userKeys" && ${array(
                        'int',
                        names.map((name) => name.key),
                      )}`
  tx.defer(
    sql`UPDATE "Game" SET metadata = NULL, scrubbed = true WHERE key IN (${games})`,
    sql`UPDATE "Revision" SET reason = NULL, previous = previous || '{"metadata": null}' WHERE "gameKey" IN (${games})`,
  )
  const ratings = await tx.writer.rows<StoredRating>(
    sql`SELECT ${RATING.of('own')} FROM "Rating" own WHERE "userKey" = ${key}`,
  )
  storeRatings(
    tx,
    ratings.map((before) => ({ before, after: { ...before, userId, section: 'HIDDEN' } })),
  )
}
