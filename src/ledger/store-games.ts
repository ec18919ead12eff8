import { flatMap, present } from '../collections.js'
import { Columns, named, sql, type Sql } from '../db/sql.js'
import { GAME, type Game, type GameContent } from '../games/game.js'
import { jsonText } from '../input/metadata.js'
import type { LedgerTransaction } from './transaction.js'

interface ParticipantRow {
  gameKey: number
  playedAt: number
  userKey: number
  side: number
  seat: number
  score: number | null
  place: number | null
}

const PARTICIPANT = new Columns<ParticipantRow>({
  gameKey: 'bigint',
  playedAt: 'time',
  userKey: 'int',
  side: 'int',
  seat: 'int',
  score: 'float8',
  place: 'int',
})

export function insertParticipants(games: readonly Game[]): Sql {
  const rows = flatMap(games, ({ key: gameKey, playedAt, sides }) =>
    flatMap(sides, ({ users, score, place }, side) =>
      users.map((userKey, seat) => ({ gameKey, playedAt, userKey, side, seat, score, place })),
    ),
  )
  return PARTICIPANT.insert('Participant', rows)
}

export function gameRows(games: readonly Game[]): Parameters<typeof GAME.select>[0] {
  return games.map((game) => ({ ...game, metadata: jsonText(game.metadata) }))
}

/** Keys for new games, which are their places in the order of arrival. Any that go unused do no harm. */
export async function numberGames(tx: LedgerTransaction, games: number): Promise<number[]> {
  const statement = sql`SELECT nextval('"Game_key_seq"')::float8 AS key FROM generate_series(1, ${games}::int)`
  return (await tx.writer.rows<{ key: number }>(named('number games', statement))).map((row) => row.key)
}

/** Writes new games with the next flush. */
export function addGames(
  tx: LedgerTransaction,
  drafts: readonly (GameContent & { id: string })[],
  keys: readonly number[],
): Game[] {
  const games = drafts.map((draft, index): Game => ({
    ...draft,
    key: present(keys[index]),
    status: 'FINISHED',
    scrubbed: false,
  }))
  tx.defer(GAME.insert('Game', gameRows(games)), insertParticipants(games))
  for (const game of games) tx.tally(game.variantKey).games++
  return games
}
