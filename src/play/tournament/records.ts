// What has happened in an event. Rounds and standings are worked out from it, and so follow corrections.
import { batchesOf } from '../../db/cursor.js'
import type { Reader } from '../../db/database.js'
import { array, Columns, sql } from '../../db/sql.js'
import type { Game, Side } from '../../games/game.js'

export interface Bye {
  eventKey: number
  round: number
  userKey: number
  /** Byes of one round with the same number belong to one team. */
  team: number
  points: number
}

export interface Entrant {
  eventKey: number
  userKey: number
  withdrawn: boolean
}

/** What standings and pairings need to know of a game. */
export type EventGame = Pick<Game, 'key' | 'status' | 'sides'> & { eventKey: number }

export const BYE = new Columns<Bye>({
  eventKey: 'int',
  round: 'int',
  userKey: 'int',
  team: 'int',
  points: 'float8',
})

export function byesOf(reader: Reader, eventKeys: readonly number[]): Promise<Bye[]> {
  return reader.rows(
    sql`SELECT * FROM "Bye" WHERE "eventKey" = ANY(${array('int', eventKeys)}) ORDER BY round, team, "userKey"`,
  )
}

/** In order of entry. */
export function entrantsOf(reader: Reader, eventKeys: readonly number[]): Promise<Entrant[]> {
  return reader.rows(
    sql`SELECT * FROM "Entrant" WHERE "eventKey" = ANY(${array('int', eventKeys)}) ORDER BY key`,
  )
}

/** The number of players in all games of these events, counted no further than `most`. */
export async function seatsIn(reader: Reader, eventKeys: readonly number[], most: number): Promise<number> {
  const [counted] = await reader.rows<{ seats: number }>(sql`
    SELECT count(*)::float8 AS seats FROM (
      SELECT FROM "Game" g, LATERAL (SELECT FROM "Participant" WHERE "gameKey" = g.key OFFSET 0) p
      WHERE g."eventKey" = ANY(${array('int', eventKeys)}) LIMIT ${most}::bigint) seats`)
  return counted?.seats ?? 0
}

type SeatRow = Omit<EventGame, 'sides'> &
  Pick<Side, 'score' | 'place'> & { side: number; userKey: number; forfeit: boolean }

/** The games of events in order of play, a few thousand players at a time. `reader` must be a transaction. */
export async function* gamesOfEvents(
  reader: Reader,
  eventKeys: readonly number[],
): AsyncGenerator<EventGame[]> {
  const query = sql`
    SELECT g.key::float8, g."eventKey", g.status::text, p.side, p."userKey", p.score, p.place, p.forfeit
    FROM "Game" g, LATERAL (SELECT * FROM "Participant" WHERE "gameKey" = g.key OFFSET 0) p
    WHERE g."eventKey" = ANY(${array('int', eventKeys)}) ORDER BY g.round, g."playedAt", g.key, p.side, p.seat`

  const games: EventGame[] = []
  for await (const seats of batchesOf<SeatRow>(reader, query)) {
    for (const { key, eventKey, status, side, userKey, score, place, forfeit } of seats) {
      let game = games.at(-1)
      if (game?.key !== key) games.push((game = { key, eventKey, status, sides: [] }))
      ;(game.sides[side] ??= { users: [], score, place, ...(forfeit && { forfeit }) }).users.push(userKey)
    }
    // The last game may go on in the next batch.
    yield games.splice(0, games.length - 1)
  }
  yield games
}
