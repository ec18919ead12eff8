import type { KeyHolder } from '../../access/caller.js'
import { present } from '../../collections.js'
import type { Game } from '../../games/game.js'
import {
  amended,
  restoreVoidedFor,
  reviseGames,
  voiding,
  type GameChange,
} from '../../ledger/correct/revise.js'
import { Intake } from '../../ledger/intake.js'
import { Drafts } from '../../ledger/report/drafts.js'
import type { LedgerTransaction } from '../../ledger/transaction.js'
import { forgetFiles, goneGames, refuseChangedRows, rememberGames } from './earlier-imports.js'
import type { ImportRequest } from './request.js'
import { findStored, sortOut } from './sorting-out.js'
import type { StagedGame, Staging } from './staging.js'
import { addBadRow, refuseBadRows, type Summary } from './summary.js'

/** Rating holds every player of a transaction in memory. An import with more players takes several. */
const PLAYERS_PER_TRANSACTION = 120_000

/** Also how an import knows the games that it voided itself, and may bring back. */
const GONE_FROM_FILE = 'No longer in the imported file'

/** One transaction of an import. It counts what it does in its own copy of the summary, since it may run twice. */
export class ImportWrite {
  readonly summary: Summary
  readonly #intake: Intake
  readonly #changes: GameChange[] = []
  readonly #voidGames: Game[] = []
  /** Stands in for the ledger in a dry run. */
  readonly #wouldBeAdded = new Set<string>()

  constructor(
    private readonly tx: LedgerTransaction,
    private readonly variantKey: number,
    private readonly staging: Staging,
    private readonly request: ImportRequest & { caller: KeyHolder },
    before: Summary,
  ) {
    this.summary = { ...before, badRows: [...before.badRows] }
    this.#intake = new Intake(tx)
  }

  /** Takes the games from the nth on, and answers how far it got. */
  async run(from: number): Promise<number> {
    const { tx, variantKey, staging, request } = this
    const gone = from === 0 ? await goneGames(tx, variantKey, staging) : []
    if (from === 0 && !request.dryRun) await forgetFiles(tx, variantKey, staging)

    let done = from
    for await (const chunk of staging.chunks(from)) {
      await this.#take(chunk)
      done += chunk.length
      request.onProgress?.('Writing', done, staging.length)
      if (this.#intake.players >= PLAYERS_PER_TRANSACTION) break
    }

    if (!request.skipBad) refuseBadRows(this.summary)
    if (!request.onChange)
      await refuseChangedRows(tx.writer, [...gone, ...this.#changes.map(({ before }) => before)])
    if (!request.dryRun)
      await this.#intake.rate((rated) => request.onProgress?.('Rating', from + rated, staging.length))
    await this.#correct(gone)
    if (!request.dryRun && done === staging.length)
      await staging.unplayed.store(tx, staging.eventsFromFiles, staging.names, request.caller)
    return done
  }

  async #take(chunk: readonly StagedGame[]): Promise<void> {
    const { tx, variantKey, staging, summary, request } = this
    const stored = await findStored(tx, request.caller, tx.family.get(variantKey), staging, chunk)
    const drafts = await Drafts.of(
      tx,
      chunk.map(({ report }) => report),
    )
    const { fresh, changed, unchanged, repeats, bad } = sortOut(chunk, stored, drafts, request.caller)

    for (const { staged, cause } of bad)
      addBadRow(summary, { file: staged.file.path, line: staged.line, cause })
    const added = this.request.dryRun ? this.#pretendToAdd(fresh) : await this.#add(fresh, drafts)
    summary.imported += added
    summary.duplicates += unchanged.length + repeats + fresh.length - added

    this.#voidGames.push(...unchanged.filter((game) => game.status === 'VOID'))
    for (const {
      staged: { report },
      game,
    } of changed) {
      const after = amended(game, drafts.contentOf({ ...report, playedAt: report.playedAt ?? game.playedAt }))
      this.#changes.push({ before: game, after })
    }
    if (!this.request.dryRun) await rememberGames(tx, variantKey, chunk)
  }

  async #add(fresh: readonly StagedGame[], drafts: Drafts): Promise<number> {
    await drafts.createMissing()
    await this.#intake.add(fresh.map(({ report }) => drafts.draftOf(report)))
    for (const event of drafts.events.values()) {
      // The rows that name someone else's event were refused, and what the file says of it goes with them.
      if (this.tx.isOpenTo(this.request.caller, event))
        this.#intake.describe(event, present(this.staging.events.get(event.id)))
    }
    return fresh.length
  }

  #pretendToAdd(fresh: readonly StagedGame[]): number {
    const before = this.#wouldBeAdded.size
    for (const { report } of fresh) this.#wouldBeAdded.add(report.id)
    return this.#wouldBeAdded.size - before
  }

  async #correct(gone: readonly Game[]): Promise<void> {
    const { tx, summary } = this
    const { dryRun, onChange, caller } = this.request
    const by = caller.keyId
    const restorations = await restoreVoidedFor(tx, this.#voidGames, GONE_FROM_FILE)
    const [voids, amendments] = onChange === 'replace' ? [gone.map(voiding), this.#changes] : [[], []]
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
