import { distinct, indexBy, present } from '../collections.js'
import type { Reader } from '../db/database.js'
import { array, named, sql } from '../db/sql.js'
import { RungsError } from '../errors.js'
import { usersIn } from '../games/game.js'
import { outlinesById, outlinesByKey, type GameOutline } from '../games/outline.js'
import { usersByKey, type User } from '../users/user.js'
import { variantsByKey } from '../variants/read.js'
import type { Variant } from '../variants/variant.js'
import { updateCursor } from './cursor.js'
import { matchId, unpackUpdate, UPDATES_PER_BATCH, type PackedUpdate, type Update } from './update.js'

export interface RatingUpdate extends Update {
  cursor: string
  variant: Variant
  user: User
  /** The user, or everyone in a match. */
  concerns: User[]
  game: GameOutline | null
}

export interface Stretch {
  /** With no gaps, so those of erased users too. */
  updates: RatingUpdate[]
  /** The number of the last update. */
  last: number
}

export function cursorExpired(): RungsError {
  const remedy = 'Read the leaderboard again, and subscribe after its updateCursor.'
  return new RungsError('CURSOR_EXPIRED', `The updates after this cursor are no longer kept. ${remedy}`)
}

export function latestUpdates(
  reader: Reader,
  variantKeys: readonly number[],
): Promise<{ variantKey: number; latest: number }[]> {
  const statement = sql`SELECT "variantKey", updates::float8 AS latest FROM "Tally"
                        WHERE "variantKey" = ANY(${array('int', variantKeys)})`
  return reader.rows(named('read latest updates', statement))
}

/** A match is between few enough for its sides to come with it. */
function playersOf({ sides = [] }: GameOutline): number[] {
  return usersIn({ sides })
}

/** The updates that follow number `after`. There must have been some. */
export async function readUpdates(reader: Reader, variantKey: number, after: number): Promise<Stretch> {
  // No row holds more than UPDATES_PER_BATCH, so the next one is always in this range.
  const batches = await reader.rows<{ last: number; updates: PackedUpdate[] }>(
    named(
      'read updates',
      sql`SELECT last::float8, updates FROM "UpdateBatch" batch
          WHERE "variantKey" = ${variantKey} AND batch.last > ${after}::bigint
            AND batch.last <= ${after + UPDATES_PER_BATCH}::bigint
          ORDER BY batch.last`,
    ),
  )
  const last = batches.at(-1)?.last ?? after
  const packed = batches.flatMap((batch) => batch.updates)
  if (last === after || packed.length < last - after) throw cursorExpired()
  const updates = packed.slice(after - last).map(unpackUpdate)

  const matchIdOf = ({ reason, gameKey }: Update): string | null =>
    reason === 'MATCH' ? matchId(present(gameKey)) : null
  const matchIds = updates.flatMap((update) => matchIdOf(update) ?? [])
  const [variants, games, matches] = await Promise.all([
    variantsByKey(reader, [variantKey]),
    outlinesByKey(reader, distinct(updates.flatMap((update) => update.gameKey ?? []))),
    matchIds.length > 0 ? outlinesById(reader, matchIds) : [],
  ])
  const userKeys = distinct([...updates.map((update) => update.userKey), ...matches.flatMap(playersOf)])
  const users = indexBy(await usersByKey(reader, userKeys), (user) => user.key)
  const variant = present(variants[0])
  const gamesByTheirKey = indexBy<GameOutline, number | null>(games, (game) => game.key)
  const matchesByTheirId = indexBy<GameOutline, string | null>(matches, (game) => game.id)

  const whole = updates.map((update, index) => {
    const match = matchesByTheirId.get(matchIdOf(update))
    return {
      ...update,
      cursor: updateCursor(variant, after + index + 1),
      variant,
      user: present(users.get(update.userKey)),
      concerns: (match ? playersOf(match) : [update.userKey]).map((key) => present(users.get(key))),
      game: match ?? gamesByTheirKey.get(update.gameKey) ?? null,
    }
  })
  return { updates: whole, last }
}
