import { requireRole, type Caller } from '../../access/caller.js'
import { array, sql, timestamp } from '../../db/sql.js'
import type { Game } from '../../games/game.js'
import { requireGame } from '../../games/list.js'
import { parse, type Maybe } from '../../input/parse.js'
import { note } from '../../input/text.js'
import { parseInstant } from '../../input/time.js'
import { BEGINNING } from '../../rating/position.js'
import { requireUser } from '../../users/user.js'
import { listVariants, requireVariant } from '../../variants/read.js'
import type { Ledger } from '../ledger.js'
import { listGames, readInChunks } from '../read-games.js'
import { restoring, reviseGames, reviseInChunks, voiding, type GameChange } from './revise.js'

interface GameRequest {
  id: string
  reason?: Maybe<string>
}

interface GamesOfRequest {
  user: string
  variant?: Maybe<string>
  since?: Maybe<string>
  reason?: Maybe<string>
}

export function parseReason(reason: Maybe<string>): string | null {
  return parse(note.nullable(), reason ?? null, 'reason')
}

/** Voiding a void game changes nothing, so a retry is harmless. */
export function voidGame(ledger: Ledger, caller: Caller, request: GameRequest): Promise<Game> {
  requireRole(caller, 'ADMIN')
  const reason = parseReason(request.reason)
  return ledger.correctFor(
    (reader) => requireGame(reader, caller, request.id),
    [],
    async (tx, game) => {
      const change = voiding(game)
      if (game.status !== 'VOID')
        await reviseGames(tx, [change], { action: 'VOID', reason, by: caller.keyId })
      return change.after
    },
  )
}

export function restoreGame(ledger: Ledger, caller: Caller, request: GameRequest): Promise<Game> {
  requireRole(caller, 'ADMIN')
  const reason = parseReason(request.reason)
  return ledger.correctFor(
    (reader) => requireGame(reader, caller, request.id),
    [],
    async (tx, before) => {
      if (before.status !== 'VOID') return before
      const change = restoring(tx, before)
      await reviseGames(tx, [change], { action: 'RESTORE', reason, by: caller.keyId })
      return change.after
    },
  )
}

async function* voidings(chunks: AsyncIterable<Game[]>): AsyncGenerator<GameChange[]> {
  for await (const games of chunks) yield games.map(voiding)
}

/** Without a variant, it covers all that the caller's key holds for. Answers how many games it voided. */
export async function voidGamesOf(ledger: Ledger, caller: Caller, request: GamesOfRequest): Promise<number> {
  requireRole(caller, 'ADMIN')
  const reason = parseReason(request.reason)
  const named = request.variant == null ? null : await requireVariant(ledger.db, caller, request.variant)
  const since = parseInstant(request.since, 'since', named?.settings.timeZone ?? 'UTC') ?? BEGINNING.at
  const variantKeys = (named ? [named] : await listVariants(ledger.db, caller)).map((variant) => variant.key)

  return ledger.correct(variantKeys, async (tx) => {
    const user = await requireUser(tx.writer, request.user, 'user')
    const listed = await listGames(
      tx.writer,
      'list games to void',
      sql`"Participant" own JOIN "Game" g ON g.key = own."gameKey"
          WHERE own."userKey" = ${user.key} AND own."playedAt" >= ${timestamp(since)}
            AND g."variantKey" + 0 = ANY(${array('int', variantKeys)}) AND g.status = 'FINISHED'`,
    )
    await reviseInChunks(tx, voidings(readInChunks(tx.writer, listed)), {
      action: 'VOID',
      reason,
      by: caller.keyId,
    })
    return listed.length
  })
}
