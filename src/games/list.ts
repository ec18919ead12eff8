import { z } from 'zod'
import type { Caller } from '../access/caller.js'
import type { Reader } from '../db/database.js'
import { array, empty, sql, timestamp, type Sql } from '../db/sql.js'
import { badInput, quote, RungsError } from '../errors.js'
import { decodeCursor, encodeCursor } from '../input/cursor.js'
import { forwardPage, pageSize, type Page, type PageRequest } from '../input/page.js'
import { parse, type Maybe } from '../input/parse.js'
import { label } from '../input/text.js'
import { instant } from '../input/time.js'
import { resultAgainst, type Finish } from '../rating/outcome.js'
import { END_OF_TIME } from '../rating/position.js'
import { requireUser } from '../users/user.js'
import { listVariants, requireAccessByKey, requireVariant } from '../variants/read.js'
import { gamesById, type Game } from './game.js'
import { outlinesById, readOutlines, type GameOutline } from './outline.js'

export interface GamesRequest extends PageRequest {
  variant?: Maybe<string>
  user?: Maybe<string>
  opponent?: Maybe<string>
}

const LISTED = sql`status IN ('FINISHED', 'VOID')`
const PLACE = z.tuple([instant, z.int()])

type GamesById<Found> = (reader: Reader, ids: readonly string[]) => Promise<Found[]>

async function find<Found extends GameOutline>(
  read: GamesById<Found>,
  reader: Reader,
  caller: Caller,
  id: string,
): Promise<Found | null> {
  const [game] = await read(reader, [parse(label, id, 'id')])
  if (game) await requireAccessByKey(reader, caller, game.variantKey)
  return game ?? null
}

function noSuchGame(id: string): never {
  throw new RungsError('NOT_FOUND', `There is no game ${quote(id)}. The query \`games\` lists them.`)
}

export function findOutline(reader: Reader, caller: Caller, id: string): Promise<GameOutline | null> {
  return find(outlinesById, reader, caller, id)
}

export async function requireGame(reader: Reader, caller: Caller, id: string): Promise<Game> {
  return (await find(gamesById, reader, caller, id)) ?? noSuchGame(id)
}

interface Range {
  variantKeys: Sql
  before: Sql
  limit: number
}

function gamesOfVariants({ variantKeys, before, limit }: Range): Sql {
  return sql`SELECT latest.* FROM unnest(${variantKeys}) AS variant (key), LATERAL (
               SELECT * FROM "Game" WHERE "variantKey" = variant.key AND ${LISTED} AND ("playedAt", key) < ${before}
               ORDER BY "playedAt" DESC, key DESC LIMIT ${limit}) latest
             ORDER BY latest."playedAt" DESC, latest.key DESC LIMIT ${limit}`
}

function gamesOfUser(
  { variantKeys, before, limit }: Range,
  userKey: number,
  opponentKey: number | null,
): Sql {
  const headToHead = sql`AND EXISTS (SELECT FROM "Participant" other WHERE other."gameKey" = own."gameKey"
                                     AND other."userKey" = ${opponentKey} AND other.side <> own.side)`
  return sql`SELECT game.* FROM "Participant" own JOIN "Game" game ON game.key = own."gameKey"
             WHERE own."userKey" = ${userKey} AND (own."playedAt", own."gameKey") < ${before}
               AND game."variantKey" + 0 = ANY(${variantKeys}) AND ${LISTED} ${opponentKey === null ? empty : headToHead}
             ORDER BY own."playedAt" DESC, own."gameKey" DESC LIMIT ${limit}`
}

/** Newest first. With `user` and `opponent`, the games in which they were on different sides. */
export async function listGames(
  reader: Reader,
  caller: Caller,
  request: GamesRequest,
): Promise<Page<GameOutline>> {
  const { variant, user, opponent, first, after } = request
  if (opponent != null && user == null)
    throw badInput('opponent', 'needs `user` beside it: name both players.')
  const size = pageSize(first, 'first')
  const [playedAt, key] = after == null ? [END_OF_TIME, 0] : decodeCursor('games', PLACE, after, 'after')

  const variants =
    variant == null ? await listVariants(reader, caller) : [await requireVariant(reader, caller, variant)]
  const userKey = user == null ? null : (await requireUser(reader, user, 'user')).key
  const opponentKey = opponent == null ? null : (await requireUser(reader, opponent, 'opponent')).key

  const range = {
    variantKeys: array(
      'int',
      variants.map((each) => each.key),
    ),
    before: sql`(${timestamp(playedAt)}, ${key}::bigint)`,
    limit: size + 1,
  }
  const page = userKey === null ? gamesOfVariants(range) : gamesOfUser(range, userKey, opponentKey)
  const games = await readOutlines(
    reader,
    'list games',
    sql`(${page}) g ORDER BY g."playedAt" DESC, g.key DESC`,
  )
  return forwardPage(games, size, request, (game) => encodeCursor('games', [game.playedAt, game.key]))
}

/** How two users did against each other in these games: 1 for each that the first won, ½ for a draw, and 0. */
export async function resultsBetween(
  reader: Reader,
  games: readonly GameOutline[],
  userKey: number,
  otherKey: number,
): Promise<number[]> {
  const finishOf = (key: number): Sql =>
    sql`(SELECT json_build_object('score', score, 'place', place) FROM "Participant"
         WHERE "userKey" = ${key} AND "playedAt" = g."playedAt" AND "gameKey" = g.key)`
  const keys = games.map((game) => game.key)
  const meetings = await reader.rows<{ own: Finish | null; other: Finish | null }>(sql`
    SELECT ${finishOf(userKey)} AS own, ${finishOf(otherKey)} AS other FROM "Game" g
    WHERE key = ANY(${array('bigint', keys)}) AND status = 'FINISHED'`)
  return meetings.flatMap(({ own, other }) => (own && other ? resultAgainst(own, other) : []))
}
