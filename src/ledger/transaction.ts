import { present } from '../collections.js'
import type { Writer } from '../db/database.js'
import { Columns, named, sql, together, type Sql } from '../db/sql.js'
import type { Family } from '../rating/family.js'
import type { Variant } from '../variants/variant.js'

/** How a transaction moves a variant's counts. `updates` is the number of its latest update. */
export interface TallyChange {
  variantKey: number
  games: number
  players: number
  updates: number
}

const TALLY_CHANGE = new Columns<TallyChange>({
  variantKey: 'int',
  games: 'int',
  players: 'int',
  updates: 'bigint',
})

/** A write under the lock of one or more families of variants. */
export class LedgerTransaction {
  readonly changedTallies = new Map<number, TallyChange>()
  #deferred: Sql[] = []

  constructor(
    readonly writer: Writer,
    /** Every variant of the locked families. */
    public family: Family<Variant>,
    /** From the database's clock, once the lock was held, so that servers' clocks need not agree. */
    readonly now: number,
    private readonly latestUpdates: ReadonlyMap<number, number>,
  ) {}

  /** Asking for a variant's tally marks its leaderboard as changed. */
  tally(variantKey: number): TallyChange {
    let change = this.changedTallies.get(variantKey)
    if (!change) {
      change = { variantKey, games: 0, players: 0, updates: present(this.latestUpdates.get(variantKey)) }
      this.changedTallies.set(variantKey, change)
    }
    return change
  }

  /** Holds a write back until `flush`, to share a round trip. No two that wait together may touch one row. */
  defer(...writes: Sql[]): void {
    this.#deferred.push(...writes)
  }

  async flush(): Promise<void> {
    const writes = this.#deferred.splice(0)
    if (writes.length > 0) await this.writer.run(named('write ledger', together(writes)))
  }

  async finish(): Promise<void> {
    if (this.changedTallies.size > 0) {
      this.defer(sql`
        UPDATE "Tally" tally
        SET games = tally.games + change.games, players = tally.players + change.players,
            updates = change.updates, version = version + 1
        FROM (${TALLY_CHANGE.select([...this.changedTallies.values()])}) change
        WHERE tally."variantKey" = change."variantKey"`)
    }
    await this.flush()
  }
}
