import { isDeepStrictEqual } from 'node:util'
import type { Caller } from '../../access/caller.js'
import { distinct, indexBy } from '../../collections.js'
import { quote, refusalOf } from '../../errors.js'
import { eventsById } from '../../events/event.js'
import { gamesById, type Game, type GameContent } from '../../games/game.js'
import type { Drafts } from '../../ledger/report/drafts.js'
import { checkRetry, earlierVersions } from '../../ledger/report/retries.js'
import type { LedgerTransaction } from '../../ledger/transaction.js'
import { variantFilter } from '../../variants/read.js'
import type { Variant } from '../../variants/variant.js'
import { isParentOrChild } from './earlier-imports.js'
import { idIn } from './identity.js'
import { alignedWith, alignForms } from './linked-games.js'
import type { StagedGame } from './staged-game.js'
import type { Staging } from './staging.js'

export interface Stored {
  games: Map<string, Game>
  earlier: Map<number, GameContent[]>
  /** Those that have since been moved to a variant that the caller's key does not hold for. They stay as they are. */
  outOfReach: Set<Game>
}

export interface Sorted {
  fresh: StagedGame[]
  /** Known games that the file now tells differently. */
  changed: { staged: StagedGame; game: Game }[]
  unchanged: Game[]
  repeats: number
  bad: { staged: StagedGame; cause: string }[]
}

async function storedUnder(
  tx: LedgerTransaction,
  caller: Caller,
  staged: readonly StagedGame[],
): Promise<Stored> {
  const games = await gamesById(tx.writer, distinct(staged.map(({ report }) => report.id)))
  const mayTouch = await variantFilter(tx.writer, caller)
  const outOfReach = new Set(games.filter((game) => !mayTouch(game)))
  return {
    games: indexBy(games, (game) => game.id),
    earlier: await earlierVersions(tx.writer, games),
    outOfReach,
  }
}

/** Ids that a file gives are kept, unless another variant has them. Those get the variant put in front. */
export async function findStored(
  tx: LedgerTransaction,
  caller: Caller,
  variant: Variant,
  staging: Staging,
  chunk: readonly StagedGame[],
): Promise<Stored> {
  const native = chunk.filter(({ isNative }) => isNative).map(({ report }) => report)
  const events = await eventsById(tx.writer, distinct(native.flatMap((report) => report.event ?? [])))
  const foreignEvents = new Set(
    events.filter((event) => !tx.family.has(event.variantKey)).map((event) => event.id),
  )
  for (const report of native) {
    const event = report.event != null && foreignEvents.has(report.event) && staging.events.get(report.event)
    if (!event) continue
    report.event = idIn(variant.id, event.id)
    staging.events.set(report.event, event)
  }

  const stored = await storedUnder(tx, caller, chunk)
  const taken = chunk.filter(({ report, origin }) => {
    const game = origin === 'given' && stored.games.get(report.id)
    if (!game) return false
    const withChildren = staging.destinations.splitBy !== undefined || staging.ownIds.has(report.id)
    return ![game, ...(stored.earlier.get(game.key) ?? [])].some((version) =>
      withChildren ? isParentOrChild(tx, variant.key, version) : version.variantKey === variant.key,
    )
  })
  for (const { report } of taken) report.id = idIn(variant.id, report.id)
  return taken.length === 0 ? stored : storedUnder(tx, caller, chunk)
}

/** Tells new games from those that the ledger has, and has `drafts` accept what is to be written. */
export function sortOut(
  chunk: readonly StagedGame[],
  { games, earlier, outOfReach }: Stored,
  drafts: Drafts,
  caller: Caller,
): Sorted {
  const sorted: Sorted = { fresh: [], changed: [], unchanged: [], repeats: 0, bad: [] }
  const firsts = new Map<string, StagedGame>()
  alignForms(chunk)

  for (const staged of chunk) {
    const { report, origin } = staged
    const first = firsts.get(report.id)
    if (first) {
      if (origin === 'made' || isDeepStrictEqual(first.report, report)) sorted.repeats++
      else
        sorted.bad.push({
          staged,
          cause: `Line ${String(first.line)} gives another game the id ${quote(report.id)}. Change one.`,
        })
      continue
    }
    firsts.set(report.id, staged)

    // A made id is a hash of the game, so finding it is enough.
    const game = games.get(report.id)
    if (game && outOfReach.has(game)) {
      sorted.repeats++
      continue
    }
    const isChanged =
      game &&
      origin !== 'made' &&
      refusalOf(() => {
        const versions = earlier.get(game.key) ?? []
        const content = alignedWith([game, ...versions], staged, drafts.contentOf(report))
        checkRetry(game, versions, content, report.playedAt != null)
      })
    if (game && !isChanged) {
      sorted.unchanged.push(game)
      continue
    }
    const cause =
      staged.fault ??
      refusalOf(() => {
        drafts.accept(report, caller, game)
      })?.message
    if (cause !== undefined) sorted.bad.push({ staged, cause })
    else if (game) sorted.changed.push({ staged, game })
    else sorted.fresh.push(staged)
  }
  return sorted
}
