import type { KeyHolder } from '../../access/caller.js'
import { indexBy } from '../../collections.js'
import type { Writer } from '../../db/database.js'
import { array, sql } from '../../db/sql.js'
import { insertVariant } from '../../ledger/create-variant.js'
import type { Ledger } from '../../ledger/ledger.js'
import type { LedgerTransaction } from '../../ledger/transaction.js'
import { listVariants } from '../../variants/read.js'
import type { Variant } from '../../variants/variant.js'
import { notAChild, type Destinations } from './destinations.js'

/** An import's variants, as one of its transactions has them. */
export interface Targets {
  parentKey: number
  /** Those that it has created, which go if it fails. */
  created: Variant[]
}

async function createMissing(
  writer: Writer,
  caller: KeyHolder,
  destinations: Destinations,
): Promise<Targets> {
  const known = indexBy(await listVariants(writer, caller), (variant) => variant.id)
  const created: Variant[] = []
  const stored = known.get(destinations.parent.id)
  const parent = stored ?? (await insertVariant(writer, destinations.parent, null))
  if (!stored) created.push(parent)
  for (const child of destinations.children)
    if (!known.has(child.id)) created.push(await insertVariant(writer, child, parent))
  return { parentKey: parent.key, created }
}

/** Runs `work` in a transaction that has first created the variants that are missing. */
export function writeInto<Result>(
  ledger: Ledger,
  caller: KeyHolder,
  destinations: Destinations,
  work: (tx: LedgerTransaction, targets: Targets) => Promise<Result>,
): Promise<Result> {
  const { parent, children } = destinations
  const checked = (tx: LedgerTransaction, targets: Targets): Promise<Result> => {
    // Variants may have been made or moved while the files were read.
    const members = indexBy(tx.family.members, (variant) => variant.id)
    const stray = children.find(({ id }) => members.get(id)?.parentKey !== targets.parentKey)
    if (stray) throw notAChild(stray, parent.id)
    return work(tx, targets)
  }
  const parentKey = parent.key
  if (parentKey !== undefined && children.every(({ key }) => key !== undefined))
    return ledger.write([parentKey], (tx) => checked(tx, { parentKey, created: [] }))
  return ledger.createAndWrite((writer) => createMissing(writer, caller, destinations), checked)
}

/** For children that this transaction created and then put nothing into. */
export async function takeBack(tx: LedgerTransaction, variants: readonly Variant[]): Promise<void> {
  if (variants.length === 0) return
  const keys = array(
    'int',
    variants.map(({ key }) => key),
  )
  const unused = sql`(SELECT unnest(${keys}) EXCEPT SELECT "variantKey" FROM "Event")`
  await tx.writer.run(sql`DELETE FROM "Tally" WHERE "variantKey" IN ${unused}`)
  await tx.writer.run(sql`DELETE FROM "Variant" WHERE key IN ${unused}`)
}
