import type { Caller } from '../../access/caller.js'
import { flatMap, indexBy } from '../../collections.js'
import { gamesById, type Game } from '../../games/game.js'
import { restoreVoidedFor } from '../../ledger/correct/revise.js'
import type { LedgerTransaction } from '../../ledger/transaction.js'
import { GONE_FROM_FILE, isParentOrChild } from './earlier-imports.js'
import type { StagedGame } from './staged-game.js'

/**
 * Finds the games that an import without --split-by made of these rows, whatever the file was called then.
 * Answers those that stand in the way. Unless they are to be replaced, the rows take their ids, and so are not
 * counted a second time.
 */
export async function findUnsplit(
  tx: LedgerTransaction,
  caller: Caller,
  parentKey: number,
  chunk: readonly StagedGame[],
  isReplacing: boolean,
): Promise<Game[]> {
  const ids = flatMap(chunk, ({ unsplitId }) => (unsplitId === undefined ? [] : [unsplitId]))
  const found = ids.length === 0 ? [] : await gamesById(tx.writer, ids)
  const unsplit = indexBy(found, (game) => game.id)
  for (const { before } of await restoreVoidedFor(tx, found, GONE_FROM_FILE)) unsplit.delete(before.id)
  if (unsplit.size === 0) return []

  const own = await gamesById(
    tx.writer,
    chunk.map(({ report }) => report.id),
  )
  const standing = new Set(own.filter((game) => game.status !== 'VOID').map((game) => game.id))
  const inTheWay: Game[] = []
  for (const { report, unsplitId } of chunk) {
    const game = unsplit.get(unsplitId ?? '')
    if (!game || standing.has(report.id)) continue
    // One that an admin has voided or moved away stays as it is.
    const isInTheWay =
      game.status !== 'VOID' && isParentOrChild(tx, parentKey, game) && tx.isOpenTo(caller, game)
    if (isInTheWay) inTheWay.push(game)
    if (!isInTheWay || !isReplacing) report.id = game.id
  }
  return inTheWay
}
