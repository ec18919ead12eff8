import { TryAgain, type Database, type Reader, type Writer } from '../db/database.js'
import { LOCKS } from '../db/locks.js'
import { array, named, sql, type Sql } from '../db/sql.js'
import { Family } from '../rating/family.js'
import { variantFrom, type VariantRow } from '../variants/variant.js'
import { LedgerTransaction } from './transaction.js'

type Work<Result> = (tx: LedgerTransaction) => Promise<Result>

export async function lockCatalogue(writer: Writer): Promise<void> {
  await writer.run(sql`SELECT pg_advisory_xact_lock(${LOCKS.catalogue}::int, 0)`)
}

function withKeys(variantKeys: readonly number[]): Sql {
  return sql`key = ANY(${array('int', variantKeys)})`
}

async function lockFamilies(writer: Writer, variants: Sql): Promise<LedgerTransaction> {
  const families = sql`SELECT DISTINCT "familyKey" FROM "Variant" WHERE ${variants}`
  const locked = await writer.rows<{ familyKey: number }>(
    named(
      'lock families',
      sql`SELECT "familyKey", pg_advisory_xact_lock(${LOCKS.family}::int, "familyKey")::text
          FROM (${families} ORDER BY 1) families`,
    ),
  )
  // A statement of its own, since only one that begins under the lock sees what the last holder wrote.
  const rows = await writer.rows<VariantRow & { updates: number; now: number }>(
    named(
      'read families',
      sql`SELECT key, id, name, "parentKey", "familyKey", settings, updates::float8, clock_ms() AS now
          FROM "Variant" JOIN "Tally" ON "variantKey" = key WHERE "familyKey" IN (${families})`,
    ),
  )
  const held = new Set(locked.map((row) => row.familyKey))
  if (rows.some((row) => !held.has(row.familyKey))) throw new TryAgain('A variant moved to another family')

  const latestUpdates = new Map(rows.map((row) => [row.key, row.updates]))
  return new LedgerTransaction(
    writer,
    new Family(rows.map(variantFrom)),
    rows[0]?.now ?? Date.now(),
    latestUpdates,
  )
}

/** The only way to write games and what is computed from them. */
export class Ledger {
  constructor(
    readonly db: Database,
    /** Told of a variant's latest update once it is on disk. */
    private readonly onUpdates: (variantKey: number, latest: number) => void = () => undefined,
  ) {}

  /** Runs `work` alone in the families of these variants. */
  write<Result>(variantKeys: readonly number[], work: Work<Result>): Promise<Result> {
    return this.#commit((writer) => lockFamilies(writer, withKeys(variantKeys)), work)
  }

  /** As `write`, in the family of whatever `find` gives, which can move while this waits for the lock. */
  async writeFor<Subject extends { variantKey: number }, Result>(
    find: (reader: Reader) => Promise<Subject>,
    otherVariantKeys: readonly number[],
    work: (tx: LedgerTransaction, subject: Subject) => Promise<Result>,
  ): Promise<Result> {
    const begin = async (writer: Writer): Promise<LedgerTransaction> =>
      lockFamilies(writer, withKeys([(await find(writer)).variantKey, ...otherVariantKeys]))
    return this.#commit(begin, async (tx) => {
      const subject = await find(tx.writer)
      if (!tx.family.has(subject.variantKey)) throw new TryAgain('It moved to another family')
      return work(tx, subject)
    })
  }

  /** As `write`, and meanwhile no variant is created or moved. With `all`, nothing else is written at all. */
  restructure<Result>(variantKeys: readonly number[] | 'all', work: Work<Result>): Promise<Result> {
    return this.#commit(async (writer) => {
      await lockCatalogue(writer)
      return lockFamilies(writer, variantKeys === 'all' ? sql`true` : withKeys(variantKeys))
    }, work)
  }

  async #commit<Result>(
    begin: (writer: Writer) => Promise<LedgerTransaction>,
    work: Work<Result>,
  ): Promise<Result> {
    const { tx, result } = await this.db.write(async (writer) => {
      const tx = await begin(writer)
      const result = await work(tx)
      await tx.finish()
      return { tx, result }
    })
    for (const { variantKey, updates } of tx.changedTallies.values()) this.onUpdates(variantKey, updates)
    return result
  }
}
