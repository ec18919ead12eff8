// A game has from 2 to 20,000 players, so work on games is measured in players.
import { setImmediate as nextTurn } from 'node:timers/promises'
import { chunksOf } from '../collections.js'
import type { Json } from '../input/metadata.js'
import { pause } from '../work/pace.js'

/** A few milliseconds' work, and few enough objects to die before the garbage collector has to move them. */
export const PLAYERS_PER_CHUNK = 4000

/** So much metadata, as JSON, can take the memory and the time of one player. */
export const METADATA_PER_PLAYER = 40

interface Sized {
  sides: readonly { users: readonly unknown[] }[]
  metadata?: Json | undefined
}

/** A game's players, with its metadata counted as some more. */
export function sizeOf({ sides, metadata }: Sized): number {
  const bulk = metadata == null ? 0 : Math.floor(JSON.stringify(metadata).length / METADATA_PER_PLAYER)
  return sides.reduce((size, side) => size + side.users.length, bulk)
}

/** A game that is larger than a chunk makes one by itself. */
export function chunksOfGames<Game extends Sized>(games: Iterable<Game>): Generator<Game[]> {
  return chunksOf(games, PLAYERS_PER_CHUNK, sizeOf)
}

/** Small work never pauses, and so never waits behind large work. */
export async function forEachChunk<Chunk>(
  chunks: Iterable<Chunk>,
  work: (chunk: Chunk) => Promise<void> | void,
): Promise<void> {
  let isFirst = true
  for (const chunk of chunks) {
    if (!isFirst) await pause()
    isFirst = false
    await work(chunk)
  }
}

/** As Array's map, a chunk at a time. A game that is larger than a chunk gets a turn of the event loop to itself. */
export async function mapGames<Game extends Sized, Result>(
  games: Iterable<Game>,
  resultOf: (game: Game, index: number) => Result,
): Promise<Result[]> {
  const results: Result[] = []
  await forEachChunk(chunksOfGames(games), async (chunk) => {
    const isOversized = chunk.length === 1 && chunk.some((game) => sizeOf(game) > PLAYERS_PER_CHUNK)
    if (isOversized) await nextTurn()
    for (const game of chunk) results.push(resultOf(game, results.length))
    if (isOversized) await nextTurn()
  })
  return results
}
