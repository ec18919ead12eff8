import { isDeepStrictEqual } from 'node:util'
import { z } from 'zod'
import { requireUnlimitedAdmin, type Caller, type KeyHolder } from '../../access/caller.js'
import type { Database } from '../../db/database.js'
import { badInput, quote } from '../../errors.js'
import { parse } from '../../input/parse.js'
import { updateVariant } from '../../ledger/correct/update-variant.js'
import { createVariant } from '../../ledger/create-variant.js'
import { Ledger } from '../../ledger/ledger.js'
import { loadStartingRatings } from '../../ledger/rerate/load.js'
import { setStartingRating } from '../../ledger/starting-ratings.js'
import { metadataOfUsers } from '../../users/metadata.js'
import { saveUser } from '../../users/save.js'
import { findUser, type User } from '../../users/user.js'
import { findVariant } from '../../variants/read.js'
import type { Declarations } from './document.js'
import { declareGames, undoGames } from './games.js'
import { Outcomes, within, type Outcome } from './outcomes.js'

const variantFields = z.strictObject({
  id: z.string(),
  name: z.string().nullish(),
  parent: z.string().nullish(),
  settings: z.record(z.string(), z.unknown()).nullish(),
})

function outcomeOf(before: unknown, after: unknown): Outcome {
  if (!before) return 'created'
  return isDeepStrictEqual(before, after) ? 'unchanged' : 'updated'
}

async function profileOf({ db }: Ledger, user: User | null): Promise<unknown> {
  return user && [user, await metadataOfUsers(db, [user.key])]
}

/** Parents are set once all variants exist, so that their order in the file does not matter. */
async function declareVariants(
  ledger: Ledger,
  caller: KeyHolder,
  records: readonly unknown[],
  outcomes: Outcomes,
): Promise<void> {
  const declared = []
  for (const [index, record] of records.entries()) {
    const where = `variants[${String(index)}]`
    const { id, ...changes } = parse(variantFields, record, where)
    const before = await findVariant(ledger.db, caller, id)
    if (!before) await within(where, () => createVariant(ledger.db, caller, { id }))
    declared.push({ where, id, changes, before })
  }
  for (const { where, id, changes, before } of declared) {
    outcomes.add(
      'variants',
      outcomeOf(before, await within(where, () => updateVariant(ledger, caller, id, changes))),
    )
  }
}

async function declareStart(
  ledger: Ledger,
  caller: KeyHolder,
  record: Declarations['startingRatings'][number],
): Promise<Outcome> {
  const read = async (): Promise<unknown> => {
    const [user, variant] = [
      await findUser(ledger.db, record.user, 'user'),
      await findVariant(ledger.db, caller, record.variant),
    ]
    return (
      user &&
      variant &&
      (await loadStartingRatings(ledger.db, { userKeys: [user.key], variantKeys: [variant.key] }))[0]
    )
  }
  const before = await read()
  await setStartingRating(ledger, caller, record)
  return outcomeOf(before, await read())
}

function refuseRepeats(section: string, ids: readonly string[]): void {
  const seen = new Set<string>()
  const repeated = ids.find((id) => seen.has(id) || !seen.add(id))
  if (repeated !== undefined) throw badInput(section, `declares ${quote(repeated)} twice: keep one.`)
}

async function apply(
  ledger: Ledger,
  caller: KeyHolder,
  { variants, users, startingRatings, games }: Declarations,
): Promise<Outcomes> {
  for (const [section, records] of Object.entries({ variants, users, games }))
    refuseRepeats(
      section,
      records.map(({ id }) => id),
    )
  refuseRepeats(
    'startingRatings',
    startingRatings.map(({ user, variant }) => `${user} in ${variant}`),
  )

  const outcomes = new Outcomes()
  await declareVariants(ledger, caller, variants, outcomes)
  for (const [index, user] of users.entries()) {
    const before = await profileOf(ledger, await findUser(ledger.db, user.id, 'id'))
    const saved = await within(`users[${String(index)}]`, () => saveUser(ledger.db, caller, user))
    outcomes.add('users', outcomeOf(before, await profileOf(ledger, saved)))
  }
  for (const [index, start] of startingRatings.entries()) {
    outcomes.add(
      'startingRatings',
      await within(`startingRatings[${String(index)}]`, () => declareStart(ledger, caller, start)),
    )
  }
  await declareGames(ledger, caller, games, outcomes)
  return outcomes
}

class DryRunDone extends Error {
  constructor(readonly outcomes: Outcomes) {
    super('A dry run ends by rolling back')
  }
}

/** Makes the database say what the file does, all or nothing. With `undo`, voids the games that the file names. */
export async function load(
  db: Database,
  caller: Caller,
  declarations: Declarations,
  options: { dryRun?: boolean; undo?: boolean },
): Promise<Outcomes> {
  requireUnlimitedAdmin(caller)
  try {
    return await db.atomically(async (inside) => {
      const ledger = new Ledger(inside)
      const outcomes = await (options.undo
        ? undoGames(ledger, caller, declarations.games)
        : apply(ledger, caller, declarations))
      if (options.dryRun) throw new DryRunDone(outcomes)
      return outcomes
    })
  } catch (error) {
    if (error instanceof DryRunDone) return error.outcomes
    throw error
  }
}
