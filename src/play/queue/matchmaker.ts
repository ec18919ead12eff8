import { present } from '../../collections.js'
import { named, sql } from '../../db/sql.js'
import type { Ledger } from '../../ledger/ledger.js'
import { numberGames, storeGames, unplayed } from '../../ledger/store-games.js'
import { storeUpdates } from '../../ledger/store-updates.js'
import type { LedgerTransaction } from '../../ledger/transaction.js'
import { matchId, type Update } from '../../updates/update.js'
import { pairSeekers } from './pairing.js'
import { TICKET, type Ticket } from './tickets.js'

const WAITING = sql`"gameId" IS NULL AND "expiresAt" > from_ms(clock_ms())`

async function pairWaiting(tx: LedgerTransaction, variantKey: number): Promise<void> {
  const waiting = await tx.writer.rows<Ticket>(
    named(
      'read waiting tickets',
      sql`SELECT ${TICKET.of('t')} FROM "Ticket" t WHERE "variantKey" = ${variantKey} AND ${WAITING} FOR UPDATE`,
    ),
  )
  const pairs = pairSeekers(waiting, tx.now, tx.family.get(variantKey).settings)
  if (pairs.length === 0) return

  const keys = await numberGames(tx, pairs.length)
  const matches = pairs.map((pair, index) => {
    const key = present(keys[index])
    return {
      pair,
      game: unplayed(
        tx,
        { key, id: matchId(key), variantKey },
        pair.map(({ userKey }) => [userKey]),
      ),
    }
  })
  storeGames(
    tx,
    matches.map(({ game }) => game),
  )
  const matched = matches.flatMap(({ pair, game }) => pair.map((ticket) => ({ ...ticket, gameId: game.id })))
  tx.defer(TICKET.upsert('Ticket', ['userKey', 'variantKey'], matched))
  const news = matches.map(({ pair, game }): Update => ({
    reason: 'MATCH',
    userKey: pair[0].userKey,
    gameKey: game.key,
    before: null,
    after: null,
  }))
  await storeUpdates(tx, new Map([[variantKey, news]]))
}

/** One pairing pass over every queue. Each server makes them, in turn under the family's lock. */
export async function matchWaiting(ledger: Ledger): Promise<void> {
  const queues = await ledger.db.rows<{ variantKey: number }>(
    named(
      'find queues',
      sql`SELECT "variantKey" FROM "Ticket" WHERE ${WAITING} GROUP BY 1 HAVING count(*) > 1`,
    ),
  )
  for (const { variantKey } of queues) await ledger.append([variantKey], (tx) => pairWaiting(tx, variantKey))
}

export async function forgetExpiredTickets({ db }: Ledger): Promise<void> {
  await db.writeSql((writer) =>
    writer.run(sql`DELETE FROM "Ticket" WHERE "gameId" IS NULL AND "expiresAt" < from_ms(clock_ms())`),
  )
}
