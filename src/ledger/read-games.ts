import { chunksOf, indexBy, present } from '../collections.js'
import type { Reader } from '../db/database.js'
import { named, raw, sql, type Sql } from '../db/sql.js'
import { gamesByKey, type Game } from '../games/game.js'
import { METADATA_PER_PLAYER, PLAYERS_PER_CHUNK } from './chunks.js'

/** A stored game, and what `sizeOf` would say once it is read. */
export interface Listed {
  key: number
  playedAt: number
  size: number
}

/** Finds out how large games are before any is read. `source` follows FROM, and calls the games `g`. */
export function listGames(reader: Reader, name: string, source: Sql): Promise<Listed[]> {
  return reader.rows(
    named(
      name,
      sql`SELECT g.key::float8, to_ms(g."playedAt") AS "playedAt",
                 (SELECT count(*)::int FROM "Participant" WHERE "gameKey" = g.key)
                   + coalesce(length(g.metadata::text), 0) / ${raw(String(METADATA_PER_PLAYER))} AS size
          FROM ${source}`,
    ),
  )
}

export function totalSize(listed: readonly Listed[]): number {
  return listed.reduce((total, { size }) => total + size, 0)
}

/** In the order of the list. The games must not change meanwhile. */
export async function* readInChunks(reader: Reader, listed: readonly Listed[]): AsyncGenerator<Game[]> {
  for (const chunk of chunksOf(listed, PLAYERS_PER_CHUNK, ({ size }) => size)) {
    const keys = chunk.map(({ key }) => key)
    const games = indexBy(await gamesByKey(reader, keys), (game) => game.key)
    yield keys.map((key) => present(games.get(key)))
  }
}
