import { TryAgain, type Database, type Reader, type Writer } from '../db/database.js'
import { sql, type Sql } from '../db/sql.js'
import { BOTH_LOCKS, lockCatalogue, lockFamilies, shareCatalogue, type FamilyLock } from './locks.js'
import { LedgerTransaction, withKeys, WrongLocks } from './transaction.js'

type Work<Result> = (tx: LedgerTransaction) => Promise<Result>

/** Gives the condition on variants that says which families to lock. */
type Target = (writer: Writer) => Promise<Sql> | Sql

/** Finds a game or an event, which can move to another family while a write waits for its lock. */
type Find<Subject> = (reader: Reader) => Promise<Subject>
type WorkOn<Subject, Result> = (tx: LedgerTransaction, subject: Subject) => Promise<Result>

/** Finds the subject to know what to lock, and again under the lock. If it has moved, the write starts over. */
function onSubject<Subject extends { variantKey: number }, Result>(
  find: Find<Subject>,
  otherVariantKeys: readonly number[],
  work: WorkOn<Subject, Result>,
): [Target, Work<Result>] {
  return [
    async (writer) => withKeys([(await find(writer)).variantKey, ...otherVariantKeys]),
    async (tx) => {
      const subject = await find(tx.writer)
      if (!tx.family.has(subject.variantKey)) throw new TryAgain('It moved to another family')
      return work(tx, subject)
    },
  ]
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
    return this.#commit(() => withKeys(variantKeys), BOTH_LOCKS, work)
  }

  /** As `write`, in the family of a variant that `create` may first make. What it makes is undone with the rest. */
  createAndWrite<Made extends { parentKey: number }, Result>(
    create: (writer: Writer) => Promise<Made>,
    work: WorkOn<Made, Result>,
  ): Promise<Result> {
    let made: Made
    const target: Target = async (writer) => {
      await shareCatalogue(writer)
      made = await create(writer)
      return withKeys([made.parentKey])
    }
    return this.#commit(target, BOTH_LOCKS, (tx) => work(tx, made))
  }

  /** For new games, which need not wait for a long correction. Throws WrongLocks if these would have to. */
  append<Result>(variantKeys: readonly number[], work: Work<Result>): Promise<Result> {
    return this.#commit(() => withKeys(variantKeys), ['present'], work)
  }

  /** As `write`, for work that adds no games and rates once. If that takes long, new games go on meanwhile. */
  correct<Result>(variantKeys: readonly number[], work: Work<Result>): Promise<Result> {
    return this.#correct(() => withKeys(variantKeys), work)
  }

  /** As `append`, in the family of whatever `find` gives. */
  appendFor<Subject extends { variantKey: number }, Result>(
    find: Find<Subject>,
    work: WorkOn<Subject, Result>,
  ): Promise<Result> {
    const [target, workOnFound] = onSubject(find, [], work)
    return this.#commit(target, ['present'], workOnFound)
  }

  /** As `correct`, in the family of whatever `find` gives. */
  correctFor<Subject extends { variantKey: number }, Result>(
    find: Find<Subject>,
    otherVariantKeys: readonly number[],
    work: WorkOn<Subject, Result>,
  ): Promise<Result> {
    return this.#correct(...onSubject(find, otherVariantKeys, work))
  }

  /** As `write`, and meanwhile no variant is created or moved. With `all`, nothing else is written at all. */
  restructure<Result>(variantKeys: readonly number[] | 'all', work: Work<Result>): Promise<Result> {
    const target: Target = async (writer) => {
      await lockCatalogue(writer)
      return variantKeys === 'all' ? sql`true` : withKeys(variantKeys)
    }
    return this.#commit(target, BOTH_LOCKS, work)
  }

  /** Nearly all corrections are short. One that is not starts over with fewer locks, and if need be once more with all. */
  async #correct<Result>(target: Target, work: Work<Result>): Promise<Result> {
    let [locks, canStandAside] = [BOTH_LOCKS, this.db.canStartOver]
    for (;;) {
      try {
        return await this.#commit(target, locks, work, canStandAside)
      } catch (error) {
        if (!(error instanceof WrongLocks)) throw error
        ;[locks, canStandAside] = [error.needed, false]
      }
    }
  }

  async #commit<Result>(
    target: Target,
    locks: readonly FamilyLock[],
    work: Work<Result>,
    canStandAside = false,
  ): Promise<Result> {
    const { tx, result } = await this.db.writeSql(async (writer) => {
      const head = await lockFamilies(writer, locks, await target(writer))
      const tx = new LedgerTransaction(writer, head, locks, canStandAside)
      const result = await work(tx)
      tx.finish()
      return { tx, result }
    })
    for (const variantKey of tx.changedTallies.keys()) this.onUpdates(variantKey, tx.latestUpdate(variantKey))
    return result
  }
}
