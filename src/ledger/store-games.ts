import { flatMap, present } from '../collections.js'
import { Columns, named, sql, type Sql } from '../db/sql.js'
import { GAME, type Game, type GameContent } from '../games/game.js'
import { statusOfResult } from '../games/status.js'
import { jsonText } from '../input/metadata.js'
import { chunksOfGames, forEachChunk } from './chunks.js'
import type { LedgerTransaction } from './transaction.js'

interface ParticipantRow {
  gameKey: number
  playedAt: number
  userKey: number
  side: number
  seat: number
  score: number | null
  place: number | null
  forfeit: boolean
}

const PARTICIPANT = new Columns<ParticipantRow>({
  gameKey: 'bigint',
  playedAt: 'time',
  userKey: 'int',
  side: 'int',
  seat: 'int',
  score: 'float8',
  place: 'int',
  forfeit: 'boolean',
})

export function insertParticipants(games: readonly Game[]): Sql {
  const rows = flatMap(games, ({ key: gameKey, playedAt, sides }) =>
    flatMap(sides, ({ users, score, place, forfeit = false }, side) =>
      users.map((userKey, seat) => ({ gameKey, playedAt, userKey, side, seat, score, place, forfeit })),
    ),
  )
  return PARTICIPANT.insert('Participant', rows)
}

export function gameRows(games: readonly Game[]): Parameters<typeof GAME.select>[0] {
  return games.map((game) => ({ ...game, metadata: jsonText(game.metadata), seats: jsonText(game.seats) }))
}

/** Keys for new games, which are their places in the order of arrival. Any that go unused do no harm. */
export async function numberGames(tx: LedgerTransaction, games: number): Promise<number[]> {
  const statement = sql`SELECT nextval('"Game_key_seq"')::float8 AS key FROM generate_series(1, ${games}::int)`
  return (await tx.writer.rows<{ key: number }>(named('number games', statement))).map((row) => row.key)
}

/** A game that has its result and no key yet. */
export type Draft = GameContent & Pick<Game, 'id' | 'round' | 'seats' | 'unratedBecause' | 'scrubbed'>

/** Writes new games with the next flush. */
export function storeGames(tx: LedgerTransaction, games: readonly Game[]): void {
  tx.defer(GAME.insert('Game', gameRows(games)), insertParticipants(games))
  for (const game of games) if (game.status === 'FINISHED') tx.tally(game.variantKey).games++
}

/** The last chunk of them is written with the next flush. */
export async function addGames(
  tx: LedgerTransaction,
  drafts: readonly Draft[],
  keys: readonly number[],
): Promise<Game[]> {
  const games = drafts.map((draft, index): Game => ({
    ...draft,
    key: present(keys[index]),
    status: statusOfResult(draft.sides),
  }))
  await forEachChunk(chunksOfGames(games), async (chunk) => {
    if (chunk[0] !== games[0]) await tx.flush()
    storeGames(tx, chunk)
  })
  return games
}

/** A rated game that has just started between these teams of user keys. */
export function unplayed(
  tx: LedgerTransaction,
  identity: Pick<Game, 'key' | 'id' | 'variantKey'>,
  teams: readonly number[][],
): Game {
  return {
    ...identity,
    status: 'IN_PROGRESS',
    sides: teams.map((users) => ({ users, score: null, place: null })),
    seats: teams.map((users) => users.length),
    playedAt: tx.now,
    rated: true,
    unratedBecause: null,
    neutral: false,
    handicap: 0,
    weight: 1,
    eventKey: null,
    round: null,
    metadata: null,
    scrubbed: false,
  }
}
