import { groupBy, present } from '../collections.js'
import type { Database, Writer } from '../db/database.js'
import { sql } from '../db/sql.js'
import { COUNTS } from '../games/game.js'
import { Family } from '../rating/family.js'
import { BEGINNING } from '../rating/position.js'
import { variantFrom, type VariantRow } from '../variants/variant.js'
import { lockCatalogue } from './locks.js'
import { rebuild } from './rerate/rerate.js'
import { LedgerTransaction } from './transaction.js'

/**
 * A restored feed is numbered from the time in microseconds. No earlier feed can have come that far, so
 * a cursor from before expires instead of skipping. The numbers stay below 2^53 until the year 2255.
 */
const NUMBERS_PER_MS = 1000

/** In one transaction, lets `fill` write the ledger of an empty database, and computes all that follows from it. */
export function restoreLedger(
  db: Database,
  fill: (writer: Writer) => Promise<void>,
  onProgress?: (gamesRated: number, total: number) => void,
): Promise<void> {
  return db.write(async (writer) => {
    // No family needs a lock of its own, since nobody else sees one before the commit.
    await lockCatalogue(writer)
    await fill(writer)

    const [head] = await writer.rows<{ now: number; total: number }>(
      sql`SELECT clock_ms() AS now, count(*)::float8 AS total FROM "Game" g WHERE ${COUNTS}`,
    )
    const { now, total } = present(head)
    const start = now * NUMBERS_PER_MS
    await writer.run(sql`
      INSERT INTO "Tally" ("variantKey", games, updates)
      SELECT v.key, (SELECT count(*) FROM "Game" WHERE "variantKey" = v.key AND status = 'FINISHED'), start
      FROM "Variant" v, CAST(${String(start)} AS bigint) start`)

    const rows = await writer.rows<VariantRow>(sql`SELECT * FROM "Variant" ORDER BY key`)
    let rated = 0
    for (const family of groupBy(rows, (row) => row.familyKey).values()) {
      const variants = family.map(variantFrom)
      const latestUpdates = new Map(variants.map(({ key }) => [key, start]))
      const tx = new LedgerTransaction(writer, { family: new Family(variants), now, latestUpdates })
      const before = rated
      await rebuild(tx, variants, BEGINNING, {
        onProgress(done) {
          rated = before + done
          onProgress?.(rated, total)
        },
      })
      tx.finish()
    }
  })
}
