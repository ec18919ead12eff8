import { requireRole, type Caller } from '../../access/caller.js'
import { present } from '../../collections.js'
import { sql } from '../../db/sql.js'
import { badInput } from '../../errors.js'
import { eventsByKey } from '../../events/event.js'
import { asInputs } from '../../games/as-input.js'
import type { Game } from '../../games/game.js'
import { requireGame } from '../../games/list.js'
import { requireResult, whyUnrated } from '../../games/status.js'
import { parse, type Maybe } from '../../input/parse.js'
import { requireVariant } from '../../variants/read.js'
import type { Ledger } from '../ledger.js'
import { Drafts } from '../report/drafts.js'
import { resultInput } from '../report/input.js'
import { differences } from '../report/retries.js'
import type { LedgerTransaction } from '../transaction.js'
import { amended, reviseGames } from './revise.js'
import { parseReason } from './void.js'

/** Any fields of a result. One that is left out keeps its value, and null clears it. */
export interface Amendment extends Record<string, unknown> {
  id: string
  variant?: Maybe<string>
}

/** An event with no other games goes wherever this one does, if it is the caller's to move. */
async function takeEventAlong(
  tx: LedgerTransaction,
  caller: Caller,
  game: Game,
  variantKey: number,
): Promise<void> {
  const [event] = await eventsByKey(tx.writer, game.eventKey === null ? [] : [game.eventKey])
  if (!event || !tx.isOpenTo(caller, event)) return
  await tx.writer.run(sql`
    UPDATE "Event" event SET "variantKey" = ${variantKey} WHERE key = ${event.key}
    AND NOT EXISTS (SELECT FROM "Game" WHERE "eventKey" = event.key AND key <> ${game.key}::bigint)`)
}

/** The game keeps its id, its status, and its place in the order of arrival. */
export async function amendGame(
  ledger: Ledger,
  caller: Caller,
  amendment: Amendment,
  givenReason: Maybe<string>,
): Promise<Game> {
  requireRole(caller, 'ADMIN')
  const reason = parseReason(givenReason)
  const cleared = ['variant', 'sides', 'playedAt'].find((field) => amendment[field] === null)
  if (cleared) throw badInput(cleared, 'cannot be cleared: give it a value, or leave it out to keep it.')
  const changes = Object.fromEntries(Object.entries(amendment).filter(([, value]) => value !== undefined))
  const target = amendment.variant == null ? null : await requireVariant(ledger.db, caller, amendment.variant)

  return ledger.correctFor(
    (reader) => requireGame(reader, caller, amendment.id),
    target ? [target.key] : [],
    async (tx, before) => {
      // A game that turns out to have been played after all is rated, unless told.
      const report = parse(resultInput, {
        ...present((await asInputs(tx.writer, [requireResult(before)]))[0]),
        ...(whyUnrated(before) === 'FORFEIT' && { rated: true }),
        ...changes,
      })
      if (target && amendment.event === undefined) await takeEventAlong(tx, caller, before, target.key)

      const drafts = await Drafts.of(tx, [report])
      drafts.accept(report, caller, before)
      await drafts.createMissing()
      const after = amended(before, drafts.contentOf(report))
      if (differences(before, after).length === 0) return before
      await reviseGames(tx, [{ before, after }], { action: 'AMEND', reason, by: caller.keyId })
      return after
    },
  )
}
