import { requireRole, type Caller } from '../../access/caller.js'
import { present } from '../../collections.js'
import type { Database, Reader } from '../../db/database.js'
import { array, Columns, named, sql } from '../../db/sql.js'
import { gamesById, type Game } from '../../games/game.js'
import { isUnderWay } from '../../games/status.js'
import { parse } from '../../input/parse.js'
import { label } from '../../input/text.js'
import { claimUser } from '../../users/save.js'
import { requireUser } from '../../users/user.js'
import { familyNow, requireVariant } from '../../variants/read.js'
import { strengthsNow } from '../strengths.js'
import type { Seeker } from './pairing.js'

const RECENT_GAMES = 20

export interface Ticket extends Seeker {
  variantKey: number
  expiresAt: number
  /** By id, since a game gets a new key with its result. */
  gameId: string | null
}

interface QueueRequest {
  variant: string
  user: string
}

export const TICKET = new Columns<Ticket>({
  userKey: 'int',
  variantKey: 'int',
  joinedAt: 'time',
  expiresAt: 'time',
  rating: 'float8',
  deviation: 'float8',
  lastOpponentKey: 'int',
  sideBalance: 'float8',
  gameId: 'text',
})

/** Each user's latest ticket, unless it expired with no match. */
export function ticketsOf(
  reader: Reader,
  variantKey: number,
  userKeys: readonly number[],
): Promise<Ticket[]> {
  const statement = sql`SELECT ${TICKET.of('t')} FROM "Ticket" t
                        WHERE "userKey" = ANY(${array('int', userKeys)}) AND "variantKey" + 0 = ${variantKey}
                          AND ("gameId" IS NOT NULL OR t."expiresAt" > from_ms(clock_ms()))`
  return reader.rows(named('read tickets', statement))
}

async function recentPlay(
  reader: Reader,
  variantKey: number,
  userKey: number,
): Promise<Pick<Seeker, 'lastOpponentKey' | 'sideBalance'>> {
  const games = await reader.rows<{ side: number; opponentKey: number }>(
    named(
      'read recent sides',
      sql`SELECT own.side, (SELECT "userKey" FROM "Participant" WHERE "gameKey" = own."gameKey" AND side <> own.side LIMIT 1) AS "opponentKey"
          FROM "Participant" own, LATERAL (SELECT "variantKey", status FROM "Game" WHERE key = own."gameKey" OFFSET 0) g
          WHERE own."userKey" = ${userKey} AND g."variantKey" = ${variantKey} AND g.status = 'FINISHED'
          ORDER BY own."playedAt" DESC, own."gameKey" DESC LIMIT ${RECENT_GAMES}`,
    ),
  )
  // The last game weighs a little more, so that equals take turns.
  const sideBalance = games.reduce(
    (sum, { side }, index) => sum + (side === 0 ? 1 : -1) * (index === 0 ? 1.25 : 1),
    0,
  )
  return { lastOpponentKey: games[0]?.opponentKey ?? null, sideBalance }
}

/**
 * Joining again keeps the user's place and puts off the expiry. If they were matched meanwhile, and that
 * game is still under way, they get the same ticket, so that a retry cannot match anyone twice.
 */
export async function joinQueue(db: Database, caller: Caller, request: QueueRequest): Promise<Ticket> {
  requireRole(caller, 'REPORTER')
  const id = parse(label, request.user, 'user')

  return db.writeSql(async (writer) => {
    const {
      variant: { key: variantKey, settings },
      family,
      now,
    } = await familyNow(writer, caller, request.variant)
    const { key: userKey } = await claimUser(writer, id)
    // The first lock puts one user's joins in turn, and the second waits for a pairing pass.
    writer.send(sql`SELECT FROM "User" WHERE key = ${userKey} FOR NO KEY UPDATE`)
    writer.send(
      sql`SELECT FROM "Ticket" WHERE "userKey" = ${userKey} AND "variantKey" = ${variantKey} FOR UPDATE`,
    )
    const [known] = await ticketsOf(writer, variantKey, [userKey])
    const games: Game[] = known?.gameId ? await gamesById(writer, [known.gameId]) : []
    if (known && now < known.expiresAt && games.some(isUnderWay)) return known

    const { rating, deviation } = present((await strengthsNow(writer, family, variantKey, [userKey], now))[0])
    const ticket: Ticket = {
      userKey,
      variantKey,
      joinedAt: known?.gameId === null ? known.joinedAt : now,
      expiresAt: now + 1000 * settings.queueTimeoutSeconds,
      rating,
      deviation,
      ...(await recentPlay(writer, variantKey, userKey)),
      gameId: null,
    }
    writer.send(named('store ticket', TICKET.upsert('Ticket', ['userKey', 'variantKey'], [ticket])))
    return ticket
  })
}

/** True if the user was waiting, and so will not be matched. */
export async function leaveQueue(db: Database, caller: Caller, request: QueueRequest): Promise<boolean> {
  requireRole(caller, 'REPORTER')
  const variant = await requireVariant(db, caller, request.variant)
  const user = await requireUser(db, request.user, 'user')
  // A pairing pass locks the rows that it reads, so this either comes first or finds the ticket matched.
  const left = await db.writeSql((writer) =>
    writer.rows<{ wasWaiting: boolean }>(sql`
      DELETE FROM "Ticket" WHERE "userKey" = ${user.key} AND "variantKey" = ${variant.key} AND "gameId" IS NULL
      RETURNING "expiresAt" > from_ms(clock_ms()) AS "wasWaiting"`),
  )
  return left.some((ticket) => ticket.wasWaiting)
}
