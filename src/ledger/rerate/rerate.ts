import { present } from '../../collections.js'
import type { Event } from '../../events/event.js'
import { counts, type Game } from '../../games/game.js'
import { isBefore, type Position } from '../../rating/position.js'
import type { Snapshot } from '../../rating/standing.js'
import type { Variant } from '../../variants/variant.js'
import { chunksOfGames } from '../chunks.js'
import { BOTH_LOCKS } from '../locks.js'
import { WrongLocks, type LedgerTransaction } from '../transaction.js'
import { followChange, inOrder } from './affected-games.js'
import type { Cause } from './announcer.js'
import { usersWithHistory } from './load.js'
import { LongRun, type OnProgress } from './long-run.js'
import { Reach } from './reach.js'
import { Run } from './run.js'

interface Plan {
  cause: Cause
  /** Counting games that this transaction adds. */
  added?: readonly Game[]
  onProgress?: OnProgress
}

interface RebuildOptions {
  /** Stored ratings may not say how far their history goes. */
  distrust?: boolean
  onProgress?: OnProgress
}

function keysOf(variants: readonly Variant[]): number[] {
  return variants.map((variant) => variant.key)
}

/**
 * Brings everything computed into line with the ledger, given what a change touched directly.
 * A report in order and a correction years back take the same steps; the first just finds nothing
 * to rewind. Answers some of the new snapshots: all of them for a chunk of games in order.
 */
export async function rerate(
  tx: LedgerTransaction,
  reach: Reach,
  { cause, added = [], onProgress }: Plan,
): Promise<Snapshot[]> {
  if (reach.users.size === 0) return []
  const run = new Run(tx, tx.family.scopeOf([...reach.variants]), cause)

  const toFollow = cause.kind === 'progress' ? await run.withLaterHistory(reach.users) : [...reach.users]
  if (toFollow.length > 0) {
    await tx.lockHistory()
    await tx.flush()
  }
  const affected = await followChange(tx.writer, keysOf(tx.family.sourcesOf(run.scope)), reach, toFollow)
  if (!affected) {
    const earliest = [...reach.users.values()].reduce((a, b) => (isBefore(a, b) ? a : b))
    await new LongRun(tx, run, earliest).rate(() => reach.users.keys(), onProgress)
    return []
  }

  if (!tx.holds('present')) throw new WrongLocks(BOTH_LOCKS)
  for (const game of added) affected.set(game.key, game)
  await run.resume(reach.users.keys(), (userKey) => present(reach.users.get(userKey)))
  let snapshots: Snapshot[] = []
  for (const games of chunksOfGames(inOrder(affected.values()))) {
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
  await reach.addGames(added)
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
  await new LongRun(tx, run, from).rate(
    () => usersWithHistory(tx.writer, keysOf(run.scope), distrust),
    onProgress,
  )
}
