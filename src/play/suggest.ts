import type { Caller } from '../access/caller.js'
import { present } from '../collections.js'
import type { Database, Reader } from '../db/database.js'
import { join, raw, sql } from '../db/sql.js'
import { keysOf } from '../forecast/predict.js'
import { limitLength, pageSize } from '../input/page.js'
import { parse, wholeNumberBetween, type Maybe } from '../input/parse.js'
import { label } from '../input/text.js'
import type { Entry } from '../leaderboard/entries.js'
import { STANDING } from '../leaderboard/tables.js'
import { DAY } from '../rating/ageing.js'
import type { Standing } from '../rating/standing.js'
import { requireUser, usersById } from '../users/user.js'
import { familyNow } from '../variants/read.js'
import type { Budget } from '../work/budget.js'
import { evenTeams } from './balance.js'
import { strengthsNow } from './strengths.js'

const DEFAULT_SUGGESTIONS = 10
const MOST_BALANCED = 200

/** The players nearest in rating who are not inactive, nearest first. */
export function suggestOpponents(
  db: Database,
  caller: Caller,
  request: { variant: string; user: string; first?: Maybe<number> },
  budget: Budget,
): Promise<Entry[]> {
  const limit = pageSize(request.first, 'first', DEFAULT_SUGGESTIONS)
  const read = async (reader: Reader): Promise<Entry[]> => {
    const { variant, family, now } = await familyNow(reader, caller, request.variant)
    const { key } = await requireUser(reader, request.user, 'user')
    const { rating } = present((await strengthsNow(reader, family, variant.key, [key], now, budget))[0])
    const { inactiveAfterDays } = variant.settings
    const idleSince = inactiveAfterDays === 0 ? -Number.MAX_VALUE : now - inactiveAfterDays * DAY

    // Outwards from the user's rating in the board's index, up and down, in both sections.
    const scans = ['RANKED', 'UNRANKED'].flatMap((section) =>
      [raw('>= place ORDER BY -rating'), raw('< place ORDER BY -rating DESC')].map(
        (
          direction,
        ) => sql`(SELECT * FROM "Rating" WHERE "variantKey" = ${variant.key} AND section = ${raw(`'${section}'`)}
                             AND "userKey" <> ${key} AND coalesce(to_ms("lastPlayedAt") > ${idleSince}::float8, true)
                             AND -rating ${direction} LIMIT ${limit})`,
      ),
    )
    const standings = await reader.rows<Standing>(sql`
      SELECT ${STANDING.of('near')} FROM (SELECT ${-rating}::float8 AS place) own, LATERAL (${join(scans, ' UNION ALL ')}) near
      ORDER BY abs(near.rating + place), near."userId" LIMIT ${limit}`)
    return standings.map((standing) => ({ variant, moment: now, isNow: true, standing }))
  }
  return db.snapshot(read, { byIndex: true })
}

/** Unknown users count as newcomers, and are not created. */
export async function balanceTeams(
  db: Database,
  caller: Caller,
  request: { variant: string; users: readonly string[]; teams?: Maybe<number> },
  budget: Budget,
): Promise<string[][]> {
  limitLength(request.users, MOST_BALANCED, 'users', 'balance fewer at once')
  const ids = parse(label.array().min(2, 'needs at least two users.'), request.users, 'users')
  const teams = parse(wholeNumberBetween(2, ids.length), request.teams ?? 2, 'teams')

  const strengths = await db.snapshot(async (reader) => {
    const { variant, family, now } = await familyNow(reader, caller, request.variant)
    const keys = keysOf(ids, await usersById(reader, ids), 'users')
    return strengthsNow(reader, family, variant.key, [...keys.values()], now, budget)
  })
  const ratings = strengths.map(({ rating }) => rating)
  return (await evenTeams(ratings, teams)).map((team) => team.map((index) => present(ids[index])))
}
