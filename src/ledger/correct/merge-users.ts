import { sql } from '../../db/sql.js'
import { quote, RungsError } from '../../errors.js'
import type { Game } from '../../games/game.js'
import { isUnderWay } from '../../games/status.js'
import { BEGINNING, type Position } from '../../rating/position.js'
import type { User } from '../../users/user.js'
import { Reach } from '../rerate/reach.js'
import { rerate } from '../rerate/rerate.js'
import type { LedgerTransaction } from '../transaction.js'

const MOST_NAMED_GAMES = 20

/** An aborted game can never be amended and never counts, so there one of the two seats is simply given up. */
async function leaveSharedAbortedGames(tx: LedgerTransaction, from: User, into: User): Promise<void> {
  await tx.writer.run(sql`
    DELETE FROM "Participant" a USING "Participant" b, "Game" g
    WHERE a."userKey" = ${from.key} AND b."gameKey" = a."gameKey" AND b."userKey" + 0 = ${into.key}
      AND g.key = a."gameKey" AND g.status = 'ABORTED'`)
}

async function refuseSharedGames(tx: LedgerTransaction, from: User, into: User): Promise<void> {
  const shared = await tx.writer.rows<Pick<Game, 'id' | 'status'>>(sql`
    SELECT g.id, g.status::text FROM "Participant" a JOIN "Participant" b USING ("gameKey") JOIN "Game" g ON g.key = "gameKey"
    WHERE a."userKey" = ${from.key} AND b."userKey" + 0 = ${into.key}
    ORDER BY a."playedAt", a."gameKey" LIMIT ${MOST_NAMED_GAMES + 1}`)
  if (shared.length === 0) return

  const names = shared.map(({ id }, index) => (index < MOST_NAMED_GAMES ? quote(id) : 'and more')).join(', ')
  const cause = `${quote(from.id)} and ${quote(into.id)} both took part in ${names}`
  const remedy = shared.some(isUnderWay)
    ? 'abort those that are under way, and amend the sides of any others'
    : 'amend the sides of those games'
  throw new RungsError('CONFLICT', `${cause}. If they are one person, ${remedy} first.`)
}

/** The other user is affected from the first thing that it is handed. */
async function reachOfMerge(tx: LedgerTransaction, from: User, into: User): Promise<Reach> {
  const firstSteps = await tx.writer.rows<Position & { variantKey: number }>(sql`
    SELECT DISTINCT ON ("variantKey") "variantKey", to_ms(own.at) AS at, own.turn::float8
    FROM "RatingSnapshot" own WHERE "userKey" = ${from.key} ORDER BY "variantKey", own.at, own.turn`)
  const reach = new Reach(tx)
  for (const { variantKey, at, turn } of firstSteps) {
    reach.addVariants([tx.family.get(variantKey)])
    reach.addUser(from.key, BEGINNING)
    reach.addUser(into.key, { at, turn })
  }
  return reach
}

/** Hands one user's games and starting ratings to another, and rates what follows. Every family must be locked. */
export async function mergeInLedger(tx: LedgerTransaction, from: User, into: User): Promise<void> {
  await leaveSharedAbortedGames(tx, from, into)
  await refuseSharedGames(tx, from, into)
  const reach = await reachOfMerge(tx, from, into)

  tx.defer(
    sql`UPDATE "Participant" SET "userKey" = ${into.key} WHERE "userKey" = ${from.key}`,
    sql`UPDATE "User" SET "mergedIntoKey" = ${into.key} WHERE key = ${from.key} OR "mergedIntoKey" = ${from.key}`,
    sql`DELETE FROM "StartingRating" WHERE "userKey" = ${from.key}
        AND "variantKey" + 0 IN (SELECT "variantKey" FROM "StartingRating" WHERE "userKey" = ${into.key})`,
  )
  await tx.flush()
  await tx.writer.run(sql`UPDATE "StartingRating" SET "userKey" = ${into.key} WHERE "userKey" = ${from.key}`)
  await rerate(tx, reach, { cause: { kind: 'correction' } })
}
