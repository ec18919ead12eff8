import type { Reader } from '../../db/database.js'
import { array, sql } from '../../db/sql.js'
import { RungsError } from '../../errors.js'
import { gamesById, type Game } from '../../games/game.js'
import { listGames, readInChunks, totalSize } from '../read-games.js'

/** So few games fit in memory however large they are, and are read in one round trip. */
const FEW_GAMES = 4

/** More than any one batch can have stored, so that a retry is never refused. */
const LARGEST_READ = 500_000

/** The games that are known under these ids. A short report may name a very large one. */
export async function storedGames(reader: Reader, ids: readonly string[]): Promise<Game[]> {
  if (ids.length <= FEW_GAMES) return gamesById(reader, ids)
  const listed = await listGames(
    reader,
    'list known games',
    sql`"Game" g WHERE id = ANY(${array('text', ids)})`,
  )
  if (totalSize(listed) > LARGEST_READ) {
    const cause = 'These ids belong to games that have too many players to be read at once'
    throw new RungsError('LIMIT_EXCEEDED', `${cause}: send the results in several calls.`)
  }
  const games: Game[] = []
  for await (const chunk of readInChunks(reader, listed)) games.push(...chunk)
  return games
}
