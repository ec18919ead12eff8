import { chunksOf } from '../../collections.js'
import type { Event } from '../../events/event.js'
import { counts, usersIn, type Game } from '../../games/game.js'
import { isBefore, type Position } from '../../rating/position.js'
import type { Snapshot } from '../../rating/standing.js'
import type { LedgerTransaction } from '../transaction.js'
import { followChange, GAMES_PER_CHUNK, gamesSince, inOrder } from './affected-games.js'
import type { Cause } from './announcer.js'
import { Reach } from './reach.js'
import { Run } from './run.js'

export type Progress = (gamesRated: number) => void

interface Plan {
  cause: Cause
  /** Counting games that this transaction adds. */
  added?: readonly Game[]
  onProgress?: Progress | undefined
}

function earliest(positions: Iterable<Position>): Position {
  return [...positions].reduce((a, b) => (isBefore(a, b) ? a : b))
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
  const scope = tx.family.scopeOf([...reach.variants])
  const sources = tx.family.sourcesOf(scope).map((variant) => variant.key)
  const run = new Run(tx, scope, cause)

  const toFollow = cause.kind === 'progress' ? await run.withLaterHistory(reach.users) : [...reach.users]
  if (toFollow.length > 0) await tx.flush()
  const affected = await followChange(tx.writer, sources, reach, toFollow)

  const from = earliest(reach.users.values())
  const sinceFrom = (userKeys: Iterable<number>): Map<number, Position> =>
    new Map([...userKeys].map((key) => [key, from]))
  for (const game of added) affected?.set(game.key, game)
  await run.resume(affected ? reach.users : sinceFrom(reach.users.keys()))
  const chunks = affected
    ? chunksOf(inOrder(affected.values()), GAMES_PER_CHUNK)
    : gamesSince(tx.writer, sources, from)

  let snapshots: Snapshot[] = []
  let gamesRated = 0
  for await (const games of chunks) {
    if (gamesRated > 0) await tx.flush()
    if (!affected) await run.resume(sinceFrom(games.flatMap(usersIn)))
    snapshots = await run.play(games)
    gamesRated += games.length
    onProgress?.(gamesRated)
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
  const reach = new Reach(tx)
  reach.addGames(added)
  await reach.addEvents(events.filter((event) => added.some((game) => game.eventKey === event.key)))
  const gameKey = added.length === 1 ? added[0]?.key : undefined
  return rerate(tx, reach, { cause: { kind: 'progress', gameKey }, added })
}
