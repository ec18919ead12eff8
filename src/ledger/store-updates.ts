import { chunksOf } from '../collections.js'
import { Columns } from '../db/sql.js'
import { packUpdates, UPDATES_PER_BATCH, type Update } from '../updates/update.js'
import type { LedgerTransaction } from './transaction.js'

const ROWS_PER_STATEMENT = 5

const BATCH = new Columns<{ variantKey: number; last: number; writtenAt: number; updates: string }>({
  variantKey: 'int',
  last: 'bigint',
  writtenAt: 'time',
  updates: 'json',
})

/** Adds updates to their variants' feeds, so that they are on disk exactly when what they tell of is. */
export async function storeUpdates(
  tx: LedgerTransaction,
  feeds: ReadonlyMap<number, Update[]>,
): Promise<void> {
  const batches = [...feeds].flatMap(([variantKey, updates]) =>
    [...chunksOf(updates, UPDATES_PER_BATCH)].map((chunk) => ({ variantKey, chunk })),
  )
  for (const group of chunksOf(batches, ROWS_PER_STATEMENT)) {
    const rows = group.map(({ variantKey, chunk }) => {
      tx.tally(variantKey).updates += chunk.length
      const last = tx.latestUpdate(variantKey)
      return { variantKey, last, writtenAt: tx.now, updates: packUpdates(chunk) }
    })
    tx.defer(BATCH.insert('UpdateBatch', rows))
    if (group.length === ROWS_PER_STATEMENT) await tx.flush()
  }
}
