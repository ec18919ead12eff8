import { groupBy } from '../../collections.js'
import type { Reader } from '../../db/database.js'
import { array, Columns, sql } from '../../db/sql.js'
import { readGames, type Game } from '../../games/game.js'

export interface Bye {
  eventKey: number
  round: number
  userKey: number
  /** Byes of one round with the same number belong to one team. */
  team: number
  points: number
}

export interface Entrant {
  userKey: number
  withdrawn: boolean
}

/** All that has happened in an event. Rounds and standings are worked out from it, and so follow corrections. */
export interface EventRecord {
  games: Game[]
  byes: Bye[]
  /** In order of entry. */
  entrants: Entrant[]
}

export interface Round {
  number: number
  games: Game[]
  byes: number[]
}

export const BYE = new Columns<Bye>({
  eventKey: 'int',
  round: 'int',
  userKey: 'int',
  team: 'int',
  points: 'float8',
})

export async function recordsOf(reader: Reader, eventKeys: readonly number[]): Promise<EventRecord[]> {
  const theirs = sql`"eventKey" = ANY(${array('int', eventKeys)})`
  const games = await readGames(
    reader,
    'read games of events',
    sql`"Game" g WHERE ${theirs} ORDER BY g.round, g."playedAt", g.key`,
  )
  const byes = await reader.rows<Bye>(
    sql`SELECT * FROM "Bye" WHERE ${theirs} ORDER BY round, team, "userKey"`,
  )
  const entrants = await reader.rows<Entrant & { eventKey: number }>(
    sql`SELECT * FROM "Entrant" WHERE ${theirs} ORDER BY key`,
  )

  const byEvent = <Row extends { eventKey: number | null }>(rows: Row[]): Map<number | null, Row[]> =>
    groupBy(rows, (row) => row.eventKey)
  const [gamesOf, byesOf, entrantsOf] = [byEvent(games), byEvent(byes), byEvent(entrants)]
  return eventKeys.map((key) => ({
    games: gamesOf.get(key) ?? [],
    byes: byesOf.get(key) ?? [],
    entrants: entrantsOf.get(key) ?? [],
  }))
}

const byBoard = new Intl.Collator('en', { numeric: true })

export function roundsOf({ games, byes }: EventRecord): Round[] {
  const [gamesIn, byesIn] = [groupBy(games, (game) => game.round), groupBy(byes, (bye) => bye.round)]
  const numbers = new Set([...gamesIn.keys(), ...byesIn.keys()].filter((number) => number !== null))
  return [...numbers]
    .sort((a, b) => a - b)
    .map((number) => ({
      number,
      // The ids of paired games end in their board. Imported ones stay in the order of their file.
      games: (gamesIn.get(number) ?? []).sort((a, b) =>
        a.seats && b.seats ? byBoard.compare(a.id, b.id) : 0,
      ),
      byes: (byesIn.get(number) ?? []).map((bye) => bye.userKey),
    }))
}
