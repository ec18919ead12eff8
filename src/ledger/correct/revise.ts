import { chunksOf, indexBy } from '../../collections.js'
import { array, Columns, sql } from '../../db/sql.js'
import { eventsByKey } from '../../events/event.js'
import { GAME, type Game, type GameContent } from '../../games/game.js'
import { revisionsOf, type Revision } from '../../games/revisions.js'
import { requireResult, statusOfResult } from '../../games/status.js'
import { PLAYERS_PER_CHUNK, sizeOf } from '../chunks.js'
import { differences } from '../report/retries.js'
import { Reach } from '../rerate/reach.js'
import { rerate } from '../rerate/rerate.js'
import { refuseNegativeScores } from '../score-share.js'
import { gameRows, insertParticipants } from '../store-games.js'
import type { LedgerTransaction } from '../transaction.js'

export interface GameChange {
  before: Game
  after: Game
}

export type Authorship = Pick<Revision, 'action' | 'reason' | 'by'>

type RevisionRow = Omit<Revision, 'previous'> & { previous: string }

const REVISION = new Columns<RevisionRow>({
  gameKey: 'bigint',
  at: 'time',
  action: 'text',
  reason: 'text',
  by: 'text',
  previous: 'json',
})

function contentOf(game: GameContent): GameContent {
  const { variantKey, sides, playedAt, rated, neutral, handicap, weight, eventKey, metadata } = game
  return { variantKey, sides, playedAt, rated, neutral, handicap, weight, eventKey, metadata }
}

function bearsOnRatings({ before, after }: GameChange): boolean {
  return before.status !== after.status || differences(before, after).some((field) => field !== 'metadata')
}

async function store(
  tx: LedgerTransaction,
  changes: readonly GameChange[],
  authorship: Authorship,
): Promise<void> {
  const revisions = changes.map(({ before }) => ({
    ...authorship,
    gameKey: before.key,
    at: tx.now,
    previous: JSON.stringify(contentOf(before)),
  }))
  const games = changes.map(({ after }) => after)
  tx.defer(
    sql`INSERT INTO "Revision" (${REVISION.names}, "userKeys")
        SELECT *, ARRAY(SELECT jsonb_path_query(previous::jsonb, '$.sides[*].users[*]')::int)
        FROM (${REVISION.select(revisions)}) revision`,
    GAME.upsert('Game', ['key'], gameRows(games)),
    sql`DELETE FROM "Participant" WHERE "gameKey" = ANY(${array(
      'bigint',
      games.map((game) => game.key),
    )})`,
  )
  await tx.flush()
  await tx.writer.run(insertParticipants(games))

  for (const { before, after } of changes) {
    if (before.status === 'FINISHED') tx.tally(before.variantKey).games--
    if (after.status === 'FINISHED') tx.tally(after.variantKey).games++
  }
}

/** Changes games, keeps what they were, and rates again whatever follows from them. */
export function reviseGames(
  tx: LedgerTransaction,
  changes: readonly GameChange[],
  authorship: Authorship,
): Promise<void> {
  const chunks = chunksOf(changes, PLAYERS_PER_CHUNK, ({ before, after }) =>
    Math.max(sizeOf(before), sizeOf(after)),
  )
  return reviseInChunks(tx, chunks, authorship)
}

/** As `reviseGames`, for more than can be held at once. */
export async function reviseInChunks(
  tx: LedgerTransaction,
  chunks: Iterable<GameChange[]> | AsyncIterable<GameChange[]>,
  authorship: Authorship,
): Promise<void> {
  // What an earlier change in this transaction still has waiting must be there to be read.
  await tx.flush()
  const reach = new Reach(tx)
  const gameKeys: number[] = []
  const eventKeys = new Set<number>()
  for await (const changes of chunks) {
    await store(tx, changes, authorship)
    gameKeys.push(...changes.map(({ after }) => after.key))
    const versions = changes.filter(bearsOnRatings).flatMap(({ before, after }) => [before, after])
    await reach.addGames(versions)
    for (const { eventKey } of versions) if (eventKey !== null) eventKeys.add(eventKey)
  }

  await reach.addEvents(await eventsByKey(tx.writer, [...eventKeys]))
  const gameKey = gameKeys.length === 1 ? gameKeys[0] : undefined
  await rerate(tx, reach, { cause: { kind: 'correction', gameKey } })
}

/** What was said of a game's seats and round goes where it no longer fits. */
export function amended(game: Game, given: GameContent): Game {
  const content = contentOf(given)
  return {
    ...requireResult(game),
    ...content,
    status: game.status === 'VOID' ? 'VOID' : statusOfResult(content.sides),
    seats:
      game.seats && content.sides.map(({ users }, side) => Math.max(users.length, game.seats?.[side] ?? 0)),
    unratedBecause: content.rated ? null : game.unratedBecause,
    round: content.eventKey === game.eventKey ? game.round : null,
  }
}

export function voiding(game: Game): GameChange {
  return { before: game, after: { ...requireResult(game), status: 'VOID' } }
}

export function restoring(tx: LedgerTransaction, game: Game): GameChange {
  if (game.rated) refuseNegativeScores(tx.family, game.variantKey, game.sides)
  return { before: game, after: { ...game, status: statusOfResult(game.sides) } }
}

/** The changes that bring back those of the games which were last voided for this very reason. */
export async function restoreVoidedFor(
  tx: LedgerTransaction,
  games: readonly Game[],
  reason: string,
): Promise<GameChange[]> {
  const voided = games.filter((game) => game.status === 'VOID')
  if (voided.length === 0) return []
  const revisions = await revisionsOf(
    tx.writer,
    voided.map((game) => game.key),
  )
  const lastVoids = indexBy(
    revisions.filter(({ action }) => action === 'VOID'),
    (revision) => revision.gameKey,
  )
  return voided
    .filter((game) => lastVoids.get(game.key)?.reason === reason)
    .map((game) => restoring(tx, game))
}
