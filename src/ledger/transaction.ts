import { setImmediate as nextTurn } from 'node:timers/promises'
import { hasAccessTo, type Caller } from '../access/caller.js'
import { present } from '../collections.js'
import type { Writer } from '../db/database.js'
import { array, Columns, named, sql, together, type Sql } from '../db/sql.js'
import type { Family } from '../rating/family.js'
import type { Variant } from '../variants/variant.js'
import { BOTH_LOCKS, lockFamilies, tryToLockHistory, type FamilyLock, type Head } from './locks.js'

/** How a transaction moves a variant's counts. `updates` is the number of updates that it adds. */
export interface TallyChange {
  variantKey: number
  games: number
  players: number
  updates: number
}

const TALLY_CHANGE = new Columns<TallyChange>({
  variantKey: 'int',
  games: 'bigint',
  players: 'int',
  updates: 'bigint',
})

/** The transaction must start over with these locks. */
export class WrongLocks extends Error {
  constructor(readonly needed: readonly FamilyLock[]) {
    super(`This write needs the locks: ${needed.join(', ')}`)
  }
}

export function withKeys(variantKeys: readonly number[]): Sql {
  return sql`key = ANY(${array('int', variantKeys)})`
}

/** A write under the locks of one or more families of variants. */
export class LedgerTransaction {
  readonly changedTallies = new Map<number, TallyChange>()
  /** Every variant of the locked families. */
  family: Family<Variant>
  #head: Head
  readonly #locks: Set<FamilyLock>
  readonly #deferred: Sql[] = []

  constructor(
    readonly writer: Writer,
    head: Head,
    locks: readonly FamilyLock[] = BOTH_LOCKS,
    /** Whether the work can start over without `present`, should it turn out to be long. */
    readonly canStandAside = false,
  ) {
    this.#head = head
    this.family = head.family
    this.#locks = new Set(locks)
  }

  get now(): number {
    return this.#head.now
  }

  /** Whether a game or an event is in the locked families, and in a variant that the caller's key holds for. */
  isOpenTo(caller: Caller, { variantKey }: { variantKey: number }): boolean {
    return this.family.has(variantKey) && hasAccessTo(caller, this.family.get(variantKey).id)
  }

  holds(lock: FamilyLock): boolean {
    return this.#locks.has(lock)
  }

  async lockHistory(): Promise<void> {
    if (this.holds('history')) return
    if (!(await tryToLockHistory(this.writer, this.#members()))) throw new WrongLocks(BOTH_LOCKS)
    this.#locks.add('history')
  }

  async lockPresent(): Promise<void> {
    this.#head = await lockFamilies(this.writer, ['present'], this.#members())
    this.#locks.add('present')
  }

  tally(variantKey: number): TallyChange {
    let change = this.changedTallies.get(variantKey)
    if (!change) {
      change = { variantKey, games: 0, players: 0, updates: 0 }
      this.changedTallies.set(variantKey, change)
    }
    return change
  }

  latestUpdate(variantKey: number): number {
    return present(this.#head.latestUpdates.get(variantKey)) + this.tally(variantKey).updates
  }

  /** Holds a write back until `flush`, to share a round trip. No two that wait together may touch one row. */
  defer(...writes: Sql[]): void {
    this.#deferred.push(...writes)
  }

  /** Sends the deferred writes without waiting. Later statements follow them. */
  send(): void {
    const writes = this.#deferred.splice(0)
    if (writes.length > 0) this.writer.send(named('write ledger', together(writes)))
  }

  /** Resolves once they have left, so that PostgreSQL can store one chunk while the next is worked out. */
  async startFlush(): Promise<void> {
    this.send()
    await nextTurn()
  }

  async flush(): Promise<void> {
    const writes = this.#deferred.splice(0)
    if (writes.length > 0) await this.writer.run(named('write ledger', together(writes)))
  }

  finish(): void {
    if (!this.holds('present')) throw new WrongLocks(BOTH_LOCKS)
    if (this.changedTallies.size > 0) {
      this.defer(sql`
        UPDATE "Tally" tally
        SET games = tally.games + change.games, players = tally.players + change.players,
            updates = tally.updates + change.updates
        FROM (${TALLY_CHANGE.select([...this.changedTallies.values()])}) change
        WHERE tally."variantKey" = change."variantKey"`)
    }
    this.send()
  }

  #members(): Sql {
    return withKeys(this.family.members.map((variant) => variant.key))
  }
}
