import { chunksOf } from '../../collections.js'
import type { Event } from '../../events/event.js'
import { counts, usersIn, type Game } from '../../games/game.js'
import { isBefore, type Position } from '../../rating/position.js'
import type { Snapshot } from '../../rating/standing.js'
import type { Variant } from '../../variants/variant.js'
import type { LedgerTransaction } from '../transaction.js'
import { followChange, GAMES_PER_CHUNK, gamesSince, inOrder } from './affected-games.js'
import type { Cause } from './announcer.js'
import { usersWithHistory } from './load.js'
import { Reach } from './reach.js'
import { Run } from './run.js'

interface Plan {
  cause: Cause
  /** Counting games that this transaction adds. */
  added?: readonly Game[]
  onProgress?: (gamesRated: number) => void
}

interface RebuildOptions {
  /** Stored ratings may not say how far their history goes. */
  distrust?: boolean
  onProgress?: (gamesRated: number) => void
}

function keysOf(variants: readonly Variant[]): number[] {
  return variants.map((variant) => variant.key)
}

/** Rates every game from a position on, for whoever is in it, and for `userKeys` even if they are in none. */
async function rateAllSince(
  tx: LedgerTransaction,
  run: Run,
  from: Position,
  userKeys: Iterable<number>,
  onProgress?: RebuildOptions['onProgress'],
): Promise<void> {
  const resume = (keys: Iterable<number>): Promise<void> =>
    run.resume(new Map([...keys].map((key) => [key, from])))
  await resume(userKeys)

  let gamesRated = 0
  for await (const games of gamesSince(tx.writer, keysOf(tx.family.sourcesOf(run.scope)), from)) {
    await resume(games.flatMap(usersIn))
    await run.play(games)
    await tx.flush()
    gamesRated += games.length
    onProgress?.(gamesRated)
  }
  await run.finish()
}

/**
 * Brings everything computed into line with the ledger, given what a change touched directly.
 * A report in order and a correction years back take the same steps; the first just finds nothing
 * to rewind. Answers some of the new snapshots: all of them if nothing had to be rated again.
 */
export async function rerate(
  tx: LedgerTransaction,
  reach: Reach,
  { cause, added = [], onProgress }: Plan,
): Promise<Snapshot[]> {
  if (reach.users.size === 0) return []
  const run = new Run(tx, tx.family.scopeOf([...reach.variants]), cause)

  const toFollow = cause.kind === 'progress' ? await run.withLaterHistory(reach.users) : [...reach.users]
  if (toFollow.length > 0) await tx.flush()
  const affected = await followChange(tx.writer, keysOf(tx.family.sourcesOf(run.scope)), reach, toFollow)
  if (!affected) {
    const earliest = [...reach.users.values()].reduce((a, b) => (isBefore(a, b) ? a : b))
    await rateAllSince(tx, run, earliest, reach.users.keys(), onProgress)
    return []
  }

  for (const game of added) affected.set(game.key, game)
  await run.resume(reach.users)
  let snapshots: Snapshot[] = []
  for (const games of chunksOf(inOrder(affected.values()), GAMES_PER_CHUNK)) {
    if (snapshots.length > 0) await tx.flush()
    snapshots = await run.play(games)
  }
  await run.finish()
  return snapshots
}

/** `events` holds at least the events that the games belong to. */
export async function rateNewGames(
  tx: LedgerTransaction,
  games: readonly Game[],
  events: readonly Event[],
): Promise<Snapshot[]> {
  const added = games.filter(counts)
  const eventKeys = new Set(added.map((game) => game.eventKey))
  const reach = new Reach(tx)
  reach.addGames(added)
  await reach.addEvents(events.filter((event) => eventKeys.has(event.key)))
  const gameKey = added.length === 1 ? added[0]?.key : undefined
  return rerate(tx, reach, { cause: { kind: 'progress', gameKey }, added })
}

/** Rates whole variants again from a position on. */
export async function rebuild(
  tx: LedgerTransaction,
  variants: readonly Variant[],
  from: Position,
  { distrust = false, onProgress }: RebuildOptions = {},
): Promise<void> {
  if (variants.length === 0) return
  const run = new Run(tx, tx.family.scopeOf(variants), { kind: 'correction' }, distrust)
  await rateAllSince(
    tx,
    run,
    from,
    await usersWithHistory(tx.writer, keysOf(run.scope), distrust),
    onProgress,
  )
}
