import { requireUnlimitedAdmin, type Caller } from '../access/caller.js'
import { eraseFromLedger } from '../ledger/correct/erase-user.js'
import type { Ledger } from '../ledger/ledger.js'
import { retireFromPlay } from '../play/hand-over.js'
import { requireUser } from '../users/user.js'

export function eraseUser(ledger: Ledger, caller: Caller, id: string): Promise<void> {
  requireUnlimitedAdmin(caller)
  return ledger.restructure('all', async (tx) => {
    const { key } = await requireUser(tx.writer, id, 'id')
    await retireFromPlay(tx.writer, key)
    await eraseFromLedger(tx, key)
  })
}
