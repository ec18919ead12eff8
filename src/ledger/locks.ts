import { TryAgain, type Writer } from '../db/database.js'
import { LOCKS } from '../db/locks.js'
import { named, sql, type Sql } from '../db/sql.js'
import { Family } from '../rating/family.js'
import { variantFrom, type Variant, type VariantRow } from '../variants/variant.js'

/**
 * Each family has two locks, always taken in this order.
 * - `history` is for changing what has been computed: corrections, late results, closing periods.
 * - `present` is for writing ratings, counts and updates. A result in order needs only this one, so it
 *   can go on while a long correction holds the other.
 */
export type FamilyLock = 'history' | 'present'

export const BOTH_LOCKS: readonly FamilyLock[] = ['history', 'present']

/** The families as they are once the locks are held. */
export interface Head {
  family: Family<Variant>
  /** From the database's clock, so that servers' clocks need not agree. */
  now: number
  latestUpdates: ReadonlyMap<number, number>
}

export async function lockCatalogue(writer: Writer): Promise<void> {
  await writer.run(sql`SELECT pg_advisory_xact_lock(${LOCKS.catalogue}::int, 0)::text`)
}

/** Enough for creating variants, since the index on ids keeps two creators apart. None is moved meanwhile. */
export async function shareCatalogue(writer: Writer): Promise<void> {
  await writer.run(sql`SELECT pg_advisory_xact_lock_shared(${LOCKS.catalogue}::int, 0)::text`)
}

function familiesOf(variants: Sql): Sql {
  return sql`SELECT DISTINCT "familyKey" FROM "Variant" WHERE ${variants}`
}

/** `variants` is a condition on the table of variants. */
export async function lockFamilies(
  writer: Writer,
  locks: readonly FamilyLock[],
  variants: Sql,
): Promise<Head> {
  const locking = locks.map((lock) => {
    const statement = sql`SELECT "familyKey", pg_advisory_xact_lock(${LOCKS[lock]}::int, "familyKey")::text
                          FROM (${familiesOf(variants)} ORDER BY 1) families`
    return writer.rows<{ familyKey: number }>(named('lock families', statement))
  })
  // A statement of its own, since only one that begins under the lock sees what the last holder wrote.
  const reading = writer.rows<VariantRow & { updates: number; now: number }>(
    named(
      'read families',
      sql`SELECT key, id, name, "parentKey", "familyKey", settings, updates::float8, clock_ms() AS now
          FROM "Variant" JOIN "Tally" ON "variantKey" = key WHERE "familyKey" IN (${familiesOf(variants)})`,
    ),
  )
  const [rows, ...held] = await Promise.all([reading, ...locking])
  if (
    rows.some((row) => held.some((locked) => !locked.some(({ familyKey }) => familyKey === row.familyKey)))
  ) {
    throw new TryAgain('A variant moved to another family')
  }
  const latestUpdates = new Map(rows.map((row) => [row.key, row.updates]))
  return { family: new Family(rows.map(variantFrom)), now: rows[0]?.now ?? Date.now(), latestUpdates }
}

/** For a holder of `present`, which must not wait for `history`. */
export async function tryToLockHistory(writer: Writer, variants: Sql): Promise<boolean> {
  const statement = sql`SELECT pg_try_advisory_xact_lock(${LOCKS.history}::int, "familyKey") AS held
                        FROM (${familiesOf(variants)}) families`
  return (await writer.rows<{ held: boolean }>(named('try to lock history', statement))).every(
    (row) => row.held,
  )
}
