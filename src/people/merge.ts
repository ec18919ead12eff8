// What befalls a person in every room at once. These compose the ledger's steps with those of play.
import { requireUnlimitedAdmin, type Caller } from '../access/caller.js'
import { badInput } from '../errors.js'
import { parse } from '../input/parse.js'
import { label } from '../input/text.js'
import { mergeInLedger } from '../ledger/correct/merge-users.js'
import type { Ledger } from '../ledger/ledger.js'
import { handOverPlay } from '../play/hand-over.js'
import { refuseErased, requireUser, type User } from '../users/user.js'

/** Afterwards `from` is another name for `into`. Where both have a starting rating, that of `into` stays. */
export function mergeUsers(
  ledger: Ledger,
  caller: Caller,
  ids: { from: string; into: string },
): Promise<User> {
  requireUnlimitedAdmin(caller)
  if (parse(label, ids.from, 'from') === parse(label, ids.into, 'into')) {
    throw badInput('into', 'is the same user as `from`: name two users.')
  }
  return ledger.restructure('all', async (tx) => {
    const from = refuseErased(await requireUser(tx.writer, ids.from, 'from'))
    const into = refuseErased(await requireUser(tx.writer, ids.into, 'into'))
    if (from.key === into.key) return into
    await handOverPlay(tx.writer, from.key, into.key)
    await mergeInLedger(tx, from, into)
    return into
  })
}
