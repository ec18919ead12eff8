import type { Caller } from '../../access/caller.js'
import { array, sql } from '../../db/sql.js'
import { badInput, quote, RungsError } from '../../errors.js'
import { Family } from '../../rating/family.js'
import type { Variant } from '../../variants/variant.js'
import type { LedgerTransaction } from '../transaction.js'

/** An event's games must stay in one family. An event that lies wholly on one side of the cut goes with it. */
async function keepEventsWhole(
  tx: LedgerTransaction,
  caller: Caller,
  familyKey: number,
  leaving: readonly number[],
): Promise<void> {
  const leaves = sql`g."variantKey" = ANY(${array('int', leaving)})`
  const events = sql`
    SELECT event.key, event.id, event."variantKey" AS "ownerKey", min(g."variantKey") AS "variantKey", bool_or(${leaves}) AND NOT bool_and(${leaves}) AS split
    FROM "Variant" variant JOIN "Event" event ON event."variantKey" = variant.key JOIN "Game" g ON g."eventKey" = event.key
    WHERE variant."familyKey" = ${familyKey}
    GROUP BY event.key HAVING bool_or((${leaves}) <> (event."variantKey" = ANY(${array('int', leaving)})))`

  const [split] = await tx.writer.rows<{ id: string; variantKey: number }>(
    sql`SELECT id, "ownerKey" AS "variantKey" FROM (${events}) events WHERE split LIMIT 1`,
  )
  if (split) {
    const which = tx.isOpenTo(caller, split)
      ? `The event ${quote(split.id)}`
      : 'An event of a related variant'
    const cause = `${which} would have games in two unrelated variants`
    throw new RungsError(
      'CONFLICT',
      `${cause}. Amend its games first, so that each part has an event of its own.`,
    )
  }
  await tx.writer.run(
    sql`UPDATE "Event" SET "variantKey" = moved."variantKey" FROM (${events}) moved WHERE "Event".key = moved.key`,
  )
}

/** Gives a variant another parent, or none. Both families must be locked. */
export async function moveVariant(
  tx: LedgerTransaction,
  caller: Caller,
  variant: Variant,
  parent: Variant | null,
): Promise<void> {
  const { family } = tx
  const branch = family.members
    .filter(({ key }) => family.lineage(key).includes(variant))
    .map(({ key }) => key)
  if (parent && branch.includes(parent.key)) {
    const cause = `would make a cycle, since ${quote(parent.id)} is ${quote(variant.id)} or lies under it`
    throw badInput('parent', `${cause}: choose another.`)
  }

  const parentKey = parent?.key ?? null
  const familyKey = parent?.familyKey ?? variant.key
  if (familyKey !== variant.familyKey) await keepEventsWhole(tx, caller, variant.familyKey, branch)
  await tx.writer.run(sql`UPDATE "Variant" SET "parentKey" = ${parentKey} WHERE key = ${variant.key}`)
  await tx.writer.run(
    sql`UPDATE "Variant" SET "familyKey" = ${familyKey} WHERE key = ANY(${array('int', branch)})`,
  )

  tx.family = new Family(
    family.members.map((member) =>
      branch.includes(member.key)
        ? { ...member, familyKey, ...(member === variant && { parentKey }) }
        : member,
    ),
  )
}
