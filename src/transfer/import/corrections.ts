import type { KeyHolder } from '../../access/caller.js'
import type { Game } from '../../games/game.js'
import { restoreVoidedFor, reviseGames, voiding, type GameChange } from '../../ledger/correct/revise.js'
import type { LedgerTransaction } from '../../ledger/transaction.js'
import { GONE_FROM_FILE, refuseChangedRows } from './earlier-imports.js'
import type { ImportRequest } from './request.js'
import type { Summary } from './summary.js'

/** What one transaction of an import does to the games of earlier ones. */
export class Corrections {
  readonly #gone = new Map<number, Game>()
  readonly #changes: GameChange[] = []
  readonly #voidGames: Game[] = []

  constructor(
    private readonly tx: LedgerTransaction,
    private readonly request: ImportRequest & { caller: KeyHolder },
    private readonly summary: Summary,
  ) {}

  /** How many rows tell a known game differently. */
  get size(): number {
    return this.#changes.length
  }

  get toVoid(): Game[] {
    return this.request.onChange === 'replace' ? [...this.#gone.values()] : []
  }

  addGone(games: readonly Game[]): void {
    for (const game of games) this.#gone.set(game.key, game)
  }

  addChanged(change: GameChange): void {
    this.#changes.push(change)
  }

  /** Those that an import voided come back. */
  addUnchanged(games: readonly Game[]): void {
    this.#voidGames.push(...games.filter((game) => game.status === 'VOID'))
  }

  async refuseUnlessTold(): Promise<void> {
    if (this.request.onChange) return
    await refuseChangedRows(this.tx.writer, [
      ...this.#gone.values(),
      ...this.#changes.map(({ before }) => before),
    ])
  }

  async apply(): Promise<void> {
    const { tx, summary } = this
    const { dryRun, onChange, caller } = this.request
    const by = caller.keyId
    const restorations = await restoreVoidedFor(tx, this.#voidGames, GONE_FROM_FILE)
    const voids = this.toVoid.map(voiding)
    const amendments = onChange === 'replace' ? this.#changes : []
    summary.voided += voids.length
    summary.amended += amendments.length
    summary.restored += restorations.length
    summary.duplicates += this.#changes.length - amendments.length - restorations.length
    if (dryRun) return

    await reviseGames(tx, voids, { action: 'VOID', reason: GONE_FROM_FILE, by })
    await reviseGames(tx, amendments, { action: 'AMEND', reason: 'Changed in the imported file', by })
    await reviseGames(tx, restorations, { action: 'RESTORE', reason: 'Back in the imported file', by })
  }
}
