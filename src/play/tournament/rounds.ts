import { groupBy } from '../../collections.js'
import type { Reader } from '../../db/database.js'
import { array, Columns, sql } from '../../db/sql.js'
import { readOutlines, type GameOutline } from '../../games/outline.js'
import { byesOf } from './records.js'

export interface RoundId {
  eventKey: number
  number: number
}

export interface Round extends RoundId {
  /** Users' keys. */
  byes: number[]
  /** The number of players in its games. */
  seats: number
}

const ROUND_ID = new Columns<RoundId>({ eventKey: 'int', number: 'int' })

export function roundName({ eventKey, number }: { eventKey: number | null; number: number | null }): string {
  return `${String(eventKey)} ${String(number)}`
}

/** The rounds that have a game or a bye, in order. */
export async function roundsOf(reader: Reader, eventKeys: readonly number[]): Promise<Round[]> {
  const theirs = sql`"eventKey" = ANY(${array('int', eventKeys)})`
  const rounds = await reader.rows<Omit<Round, 'byes'>>(sql`
    SELECT "eventKey", round AS number, sum(seats)::float8 AS seats FROM (
      SELECT "eventKey", round, (SELECT count(*) FROM "Participant" WHERE "gameKey" = g.key) AS seats
      FROM "Game" g WHERE ${theirs} AND round IS NOT NULL
      UNION ALL SELECT "eventKey", round, 0 FROM "Bye" WHERE ${theirs}) parts
    GROUP BY 1, 2 ORDER BY 2`)
  const byes = groupBy(await byesOf(reader, eventKeys), ({ eventKey, round }) =>
    roundName({ eventKey, number: round }),
  )
  return rounds.map((round) => ({
    ...round,
    byes: (byes.get(roundName(round)) ?? []).map((bye) => bye.userKey),
  }))
}

const byBoard = new Intl.Collator('en', { numeric: true })

/** The games of each of these rounds. */
export async function gamesOfRounds(reader: Reader, rounds: readonly RoundId[]): Promise<GameOutline[][]> {
  const games = await readOutlines(
    reader,
    'read games of rounds',
    sql`"Game" g WHERE "eventKey" = ANY(${array(
      'int',
      rounds.map((round) => round.eventKey),
    )})
        AND ("eventKey", round) IN (${ROUND_ID.select(rounds)}) ORDER BY g."playedAt", g.key`,
  )
  const byRound = groupBy(games, ({ eventKey, round }) => roundName({ eventKey, number: round }))
  // The ids of paired games end in their board. Imported ones stay in the order of their file.
  return rounds.map((round) =>
    (byRound.get(roundName(round)) ?? []).sort((a, b) =>
      a.seats && b.seats ? byBoard.compare(a.id, b.id) : 0,
    ),
  )
}
