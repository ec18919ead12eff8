import type { KeyHolder } from '../../access/caller.js'
import { present } from '../../collections.js'
import { amended } from '../../ledger/correct/revise.js'
import { Intake } from '../../ledger/intake.js'
import { Drafts } from '../../ledger/report/drafts.js'
import type { LedgerTransaction } from '../../ledger/transaction.js'
import { Corrections } from './corrections.js'
import { forgetFiles, goneGames, rememberGames } from './earlier-imports.js'
import { takeBack, type Targets } from './new-variants.js'
import type { ImportRequest } from './request.js'
import { findStored, sortOut } from './sorting-out.js'
import type { StagedGame } from './staged-game.js'
import type { Staging } from './staging.js'
import { addBadRow, copyOf, countImported, refuseBadRows, understoodIn, type Summary } from './summary.js'
import { findUnsplit } from './unsplit.js'
import { StartsWrite } from './write-starts.js'

/** Rating holds every player of a transaction in memory. An import with more players takes several. */
const PLAYERS_PER_TRANSACTION = 120_000

/** One transaction of an import. It counts what it does in its own copy of the summary, since it may run twice. */
export class ImportWrite {
  readonly summary: Summary
  readonly #intake: Intake
  readonly #corrections: Corrections
  /** Stands in for the ledger in a dry run. */
  readonly #wouldBeAdded = new Set<string>()
  /** The ids of the variants that get anything. */
  readonly #used = new Set<string>()

  constructor(
    private readonly tx: LedgerTransaction,
    private readonly targets: Targets,
    private readonly staging: Staging,
    private readonly request: ImportRequest & { caller: KeyHolder },
    before: Summary,
  ) {
    this.summary = copyOf(before)
    this.#intake = new Intake(tx)
    this.#corrections = new Corrections(tx, request, this.summary)
  }

  /** Takes the starting ratings and then the games, counted together, from the nth on. Answers how far it got. */
  async run(from: number): Promise<number> {
    const { tx, staging, request, summary } = this
    const { parentKey } = this.targets
    if (from === 0) this.#corrections.addGone(await goneGames(tx, request.caller, parentKey, staging))
    if (from === 0 && !request.dryRun) await forgetFiles(tx, parentKey, staging)

    const starts = staging.starts.all.length
    const firstGame = Math.max(0, from - starts)
    let done = from + (await this.#takeStarts(from))
    for await (const chunk of done < starts ? [] : staging.chunks(firstGame)) {
      await this.#take(chunk)
      done += chunk.length
      request.onProgress?.('Writing', done - starts, staging.length)
      if (this.#intake.players >= PLAYERS_PER_TRANSACTION) break
    }

    const isLast = done === starts + staging.length
    refuseBadRows(summary, request, isLast ? understoodIn(summary) + this.#corrections.size : undefined)
    await this.#corrections.refuseUnlessTold()
    if (!request.dryRun)
      await this.#intake.rate((rated) => request.onProgress?.('Rating', firstGame + rated, staging.length))
    await this.#corrections.apply()
    if (!request.dryRun && isLast) await staging.unplayed.store(tx, staging.eventsFromFiles, request.caller)
    await this.#takeBackUnused(isLast)
    return done
  }

  async #takeStarts(from: number): Promise<number> {
    const end = this.request.dryRun ? undefined : from + PLAYERS_PER_TRANSACTION
    const starts = this.staging.starts.all.slice(from, end)
    const write = new StartsWrite(this.tx, this.request, this.summary, this.#corrections.toVoid)
    await write.run(starts)
    for (const id of write.variants) this.#used.add(id)
    return starts.length
  }

  async #take(chunk: readonly StagedGame[]): Promise<void> {
    const { tx, staging, summary, request } = this
    const { parentKey } = this.targets
    const isReplacing = request.onChange === 'replace'
    this.#corrections.addGone(await findUnsplit(tx, request.caller, parentKey, chunk, isReplacing))
    const stored = await findStored(tx, request.caller, tx.family.get(parentKey), staging, chunk)
    const drafts = await Drafts.of(
      tx,
      chunk.map(({ report }) => report),
    )
    const { fresh, changed, unchanged, repeats, bad } = sortOut(chunk, stored, drafts, request.caller)

    for (const { staged, cause } of bad)
      addBadRow(summary, { file: staged.file.path, line: staged.line, cause })
    const added = request.dryRun ? this.#pretendToAdd(fresh) : await this.#add(fresh, drafts)
    countImported(summary, added)
    summary.duplicates += unchanged.length + repeats + fresh.length - added.length
    for (const { report } of added) this.#used.add(report.variant)

    this.#corrections.addUnchanged(unchanged)
    for (const {
      staged: { report },
      game,
    } of changed) {
      const after = amended(game, drafts.contentOf({ ...report, playedAt: report.playedAt ?? game.playedAt }))
      this.#corrections.addChanged({ before: game, after })
      if (isReplacing) this.#used.add(report.variant)
    }
    if (!request.dryRun) await rememberGames(tx, parentKey, chunk)
  }

  async #add(fresh: readonly StagedGame[], drafts: Drafts): Promise<readonly StagedGame[]> {
    await drafts.createMissing()
    await this.#intake.add(fresh.map(({ report }) => drafts.draftOf(report)))
    for (const event of drafts.events.values()) {
      // The rows that name someone else's event were refused, and what the file says of it goes with them.
      if (this.tx.isOpenTo(this.request.caller, event))
        this.#intake.describe(event, present(this.staging.events.get(event.id)))
    }
    return fresh
  }

  #pretendToAdd(fresh: readonly StagedGame[]): StagedGame[] {
    return fresh.filter(
      ({ report }) => !this.#wouldBeAdded.has(report.id) && this.#wouldBeAdded.add(report.id),
    )
  }

  /** A later transaction makes them again if it has games for them, so a kill in between leaves none empty. */
  async #takeBackUnused(isLast: boolean): Promise<void> {
    const { created, parentKey } = this.targets
    const unused = created.filter(({ id, key }) => key !== parentKey && !this.#used.has(id))
    await takeBack(this.tx, unused)
    if (isLast)
      this.summary.variants = this.summary.variants.filter(({ id }) => !unused.some((each) => each.id === id))
  }
}
