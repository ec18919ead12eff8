import { z } from 'zod'
import { requireRole, type Caller } from '../access/caller.js'
import { present } from '../collections.js'
import { sql } from '../db/sql.js'
import { badInput, quote, RungsError } from '../errors.js'
import { gamesById, gamesByKey, usersIn, type Game } from '../games/game.js'
import { requireGame } from '../games/list.js'
import { hasResult, isUnderWay } from '../games/status.js'
import { parse, wholeNumberBetween, type Maybe } from '../input/parse.js'
import { label } from '../input/text.js'
import { claimUser } from '../users/save.js'
import { requireUser } from '../users/user.js'
import { requireVariant } from '../variants/read.js'
import type { Ledger } from './ledger.js'
import { LARGEST_TEAM, MOST_SIDES } from './report/input.js'
import { numberGames, storeGames, unplayed } from './store-games.js'
import type { LedgerTransaction } from './transaction.js'

const SIDES = `must have from 2 to ${String(MOST_SIDES)} numbers, one for each side.`
const seatsInput = z.array(wholeNumberBetween(1, LARGEST_TEAM)).min(2, SIDES).max(MOST_SIDES, SIDES)

interface OpenRequest {
  id: string
  variant: string
  seats?: Maybe<readonly number[]>
  rated?: Maybe<boolean>
}

interface SeatRequest {
  game: string
  user: string
}

/** Opening the same game again changes nothing, so a retry is harmless. */
export async function openGame(ledger: Ledger, caller: Caller, request: OpenRequest): Promise<Game> {
  requireRole(caller, 'REPORTER')
  const id = parse(label, request.id, 'id')
  const seats = parse(seatsInput, request.seats ?? [1, 1], 'seats')
  const rated = request.rated ?? true
  const { key: variantKey } = await requireVariant(ledger.db, caller, request.variant)

  return ledger.append([variantKey], async (tx) => {
    const [known] = await gamesById(tx.writer, [id])
    if (known) {
      const wasRated = known.unratedBecause !== 'OPENED_UNRATED'
      if (known.variantKey === variantKey && known.seats?.join() === seats.join() && wasRated === rated)
        return known
      throw new RungsError(
        'CONFLICT',
        `There is another game with the id ${quote(id)}: give this one a new id.`,
      )
    }
    const key = present((await numberGames(tx, 1))[0])
    const empty = unplayed(
      tx,
      { key, id, variantKey },
      seats.map(() => []),
    )
    const game: Game = {
      ...empty,
      status: 'OPEN',
      seats,
      rated,
      unratedBecause: rated ? null : 'OPENED_UNRATED',
    }
    storeGames(tx, [game])
    return game
  })
}

function changeGame(
  ledger: Ledger,
  caller: Caller,
  id: string,
  change: (tx: LedgerTransaction, game: Game) => Promise<void>,
): Promise<Game> {
  requireRole(caller, 'REPORTER')
  return ledger.appendFor(
    (reader) => requireGame(reader, caller, id),
    async (tx, game) => {
      await change(tx, game)
      return present((await gamesByKey(tx.writer, [game.key]))[0])
    },
  )
}

function requireFreeSeats(game: Game): void {
  if (game.rated && game.status !== 'OPEN' && game.status !== 'ABORTED') {
    const remedy = 'Open a game as unrated to let people hand a seat on.'
    throw new RungsError(
      'SEATS_LOCKED',
      `The game ${quote(game.id)} is rated and has started, so its seats are locked. ${remedy}`,
    )
  }
  if (!isUnderWay(game))
    throw new RungsError('CONFLICT', `The game ${quote(game.id)} is over: open a new one.`)
}

/** Until a game starts, whether it is rated follows those who sit in it. It starts with its last seat. */
async function settleOpenGame(tx: LedgerTransaction, game: Game): Promise<void> {
  if (game.status !== 'OPEN') return
  const allSeats = present(game.seats).reduce((sum, seats) => sum + seats)
  await tx.writer.run(sql`
    UPDATE "Game" SET status = CASE WHEN seated.number = ${allSeats} THEN 'IN_PROGRESS' ELSE status END,
                      rated = seated.objection IS NULL, "unratedBecause" = seated.objection
    FROM (SELECT count(*) AS number,
                 CASE WHEN ${game.unratedBecause === 'OPENED_UNRATED'} THEN 'OPENED_UNRATED'
                      WHEN bool_or(declined) THEN 'PLAYER_DECLINED' END AS objection
          FROM "Participant" WHERE "gameKey" = ${game.key}) seated
    WHERE key = ${game.key}`)
}

export function takeSeat(
  ledger: Ledger,
  caller: Caller,
  request: SeatRequest & { side: number; rated?: Maybe<boolean> },
): Promise<Game> {
  return changeGame(ledger, caller, request.game, async (tx, game) => {
    const { side } = request
    const sitting = game.sides[side]?.users
    if (!sitting) throw badInput('side', `must be from 0 to ${String(game.sides.length - 1)} in this game.`)
    const user = await claimUser(tx.writer, parse(label, request.user, 'user'))
    const isRetry = sitting.includes(user.key)
    if (isRetry && game.status !== 'OPEN') return

    requireFreeSeats(game)
    const seats = present(game.seats?.[side])
    if (!isRetry && usersIn(game).includes(user.key)) {
      throw new RungsError(
        'CONFLICT',
        `${quote(user.id)} sits on another side of this game: leave that seat first.`,
      )
    }
    if (!isRetry && sitting.length >= seats) {
      throw new RungsError(
        'CONFLICT',
        `Side ${String(side)} of ${quote(game.id)} is full: choose another, or wait for a seat.`,
      )
    }
    await tx.writer.run(
      sql`DELETE FROM "Participant" WHERE "gameKey" = ${game.key} AND "userKey" + 0 = ${user.key}`,
    )
    await tx.writer.run(sql`
      INSERT INTO "Participant" ("gameKey", "playedAt", "userKey", side, seat, declined)
      SELECT g.key, g."playedAt", ${user.key}, ${side}::int, free, ${request.rated === false}
      FROM "Game" g, generate_series(0, ${seats}::int - 1) free
      WHERE g.key = ${game.key} AND free NOT IN (SELECT seat FROM "Participant" WHERE "gameKey" = g.key AND side = ${side}::int)
      ORDER BY free LIMIT 1`)
    await settleOpenGame(tx, game)
  })
}

export function leaveSeat(ledger: Ledger, caller: Caller, request: SeatRequest): Promise<Game> {
  return changeGame(ledger, caller, request.game, async (tx, game) => {
    const user = await requireUser(tx.writer, request.user, 'user')
    if (!usersIn(game).includes(user.key)) return
    requireFreeSeats(game)
    await tx.writer.run(
      sql`DELETE FROM "Participant" WHERE "gameKey" = ${game.key} AND "userKey" + 0 = ${user.key}`,
    )
    await settleOpenGame(tx, game)
  })
}

export function abortGame(ledger: Ledger, caller: Caller, id: string): Promise<Game> {
  return changeGame(ledger, caller, id, async (tx, game) => {
    if (hasResult(game))
      throw new RungsError('CONFLICT', `The game ${quote(game.id)} has a result: use voidGame.`)
    await tx.writer.run(sql`UPDATE "Game" SET status = 'ABORTED' WHERE key = ${game.key}`)
  })
}
