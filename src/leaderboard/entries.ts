import { indexBy, present } from '../collections.js'
import type { Reader } from '../db/database.js'
import { array, named, sql, timestamp, type Sql } from '../db/sql.js'
import { lastSnapshot, STANDING } from './tables.js'
import { age } from '../rating/ageing.js'
import type { RatingValue } from '../rating/scale.js'
import type { Standing } from '../rating/standing.js'
import { statusAt, type RatingStatus } from '../rating/status.js'
import type { Variant } from '../variants/variant.js'

/** A moment in a variant: now, or one that was asked for with `at`. */
export interface View {
  variant: Variant
  moment: number
  isNow: boolean
}

/** One user's standing, as seen at a moment. */
export interface Entry extends View {
  standing: Standing
}

export function agedValue({ standing, moment, variant }: Entry): RatingValue {
  return age(standing, moment, variant.settings)
}

export function statusOf({ standing, moment, variant }: Entry): RatingStatus {
  return statusAt(standing, moment, variant.settings)
}

function listedRatings(userKeys: readonly number[], variants: readonly Variant[]): Sql {
  const variantKeys = array(
    'int',
    variants.map((variant) => variant.key),
  )
  return sql`(SELECT * FROM "Rating"
              WHERE "userKey" = ANY(${array('int', userKeys)}) AND "variantKey" + 0 = ANY(${variantKeys})
                AND section <> 'HIDDEN')`
}

export async function currentEntries(
  reader: Reader,
  userKeys: readonly number[],
  variants: readonly Variant[],
): Promise<Entry[]> {
  const rows = await reader.rows<Standing & { now: number }>(
    named(
      'read ratings',
      sql`SELECT ${STANDING.of('own')}, clock_ms() AS now FROM ${listedRatings(userKeys, variants)} own`,
    ),
  )
  const byKey = indexBy(variants, (variant) => variant.key)
  return rows.map((row) => ({
    variant: present(byKey.get(row.variantKey)),
    moment: row.now,
    isNow: true,
    standing: row,
  }))
}

async function pastEntries(
  reader: Reader,
  userKeys: readonly number[],
  variant: Variant,
  moment: number,
): Promise<Entry[]> {
  const rows = await reader.rows<Standing>(
    named(
      'read past ratings',
      sql`SELECT ${STANDING.of('own')}
          FROM ${listedRatings(userKeys, [variant])} place, ${lastSnapshot(sql`own.at <= ${timestamp(moment)}`)}`,
    ),
  )
  return rows.map((standing) => ({ variant, moment, isNow: false, standing }))
}

export function entriesOf(
  reader: Reader,
  userKeys: readonly number[],
  variant: Variant,
  at: number | null,
): Promise<Entry[]> {
  return at === null
    ? currentEntries(reader, userKeys, [variant])
    : pastEntries(reader, userKeys, variant, at)
}
