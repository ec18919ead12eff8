import { distance } from 'fastest-levenshtein'
import { hasAccessTo, requireAccessTo, type Caller } from '../access/caller.js'
import { timeNow } from '../db/clock.js'
import type { Reader } from '../db/database.js'
import { array, named, sql, type Sql } from '../db/sql.js'
import { quote, RungsError } from '../errors.js'
import { parse } from '../input/parse.js'
import { label } from '../input/text.js'
import { Family } from '../rating/family.js'
import { variantFrom, type Variant, type VariantRow } from './variant.js'

const MOST_SUGGESTIONS = 5

async function variantsWhere(reader: Reader, condition: Sql): Promise<Variant[]> {
  const statement = sql`SELECT key, id, name, "parentKey", "familyKey", settings
                        FROM "Variant" WHERE ${condition} ORDER BY id`
  return (await reader.rows<VariantRow>(named('read variants', statement))).map(variantFrom)
}

export async function listVariants(reader: Reader, caller: Caller): Promise<Variant[]> {
  return (await variantsWhere(reader, sql`true`)).filter(({ id }) => hasAccessTo(caller, id))
}

export function variantsByKey(reader: Reader, keys: readonly number[]): Promise<Variant[]> {
  return variantsWhere(reader, sql`key = ANY(${array('int', keys)})`)
}

/** A variant that a call names, with its family and the time by the database's clock. */
export async function familyNow(
  reader: Reader,
  caller: Caller,
  id: string,
): Promise<{ variant: Variant; family: Family<Variant>; now: number }> {
  const { key } = await requireVariant(reader, caller, id)
  const family = new Family(
    await variantsWhere(reader, sql`"familyKey" = (SELECT "familyKey" FROM "Variant" WHERE key = ${key})`),
  )
  return { variant: family.get(key), family, now: await timeNow(reader) }
}

function variantsById(reader: Reader, ids: readonly string[]): Promise<Variant[]> {
  return variantsWhere(reader, sql`id = ANY(${array('text', ids)})`)
}

/** Checks the id of a variant that a call names, and that the caller's key holds for it. */
export function parseVariantId(caller: Caller, id: string, field = 'variant'): string {
  const variantId = parse(label, id, field)
  requireAccessTo(caller, variantId)
  return variantId
}

export async function requireAccessByKey(reader: Reader, caller: Caller, variantKey: number): Promise<void> {
  if (!caller?.variants) return
  for (const { id } of await variantsByKey(reader, [variantKey])) requireAccessTo(caller, id)
}

/** Tells the games and events that the caller's key holds for from the others. */
export type VariantFilter = (item: { variantKey: number }) => boolean

export async function variantFilter(reader: Reader, caller: Caller): Promise<VariantFilter> {
  if (!caller?.variants) return () => true
  const keys = new Set((await variantsById(reader, caller.variants)).map(({ key }) => key))
  return ({ variantKey }) => keys.has(variantKey)
}

export async function findVariant(
  reader: Reader,
  caller: Caller,
  id: string,
  field?: string,
): Promise<Variant | null> {
  const [variant] = await variantsById(reader, [parseVariantId(caller, id, field)])
  return variant ?? null
}

export async function requireVariant(
  reader: Reader,
  caller: Caller,
  id: string,
  field?: string,
): Promise<Variant> {
  const variant = await findVariant(reader, caller, id, field)
  if (!variant) throw unknownVariant(id, await listVariants(reader, caller))
  return variant
}

export function unknownVariant(id: string, known: readonly Variant[]): RungsError {
  const wanted = id.trim().toLowerCase()
  const near = known
    .map((variant) => ({ id: variant.id, edits: distance(wanted, variant.id) }))
    .filter((other) => other.edits <= Math.max(2, wanted.length / 3) || other.id.includes(wanted))
    .sort((a, b) => a.edits - b.edits)
    .slice(0, MOST_SUGGESTIONS)
  const remedy =
    near.length > 0
      ? `Did you mean ${near.map((other) => quote(other.id)).join(' or ')}?`
      : 'The query `variants` lists them, and `createVariant` makes one.'
  return new RungsError('NOT_FOUND', `There is no variant ${quote(id)}. ${remedy}`)
}

export interface VariantFigures {
  key: number
  playerCount: number
  gameCount: number
  firstPlayedAt: number | null
  lastPlayedAt: number | null
}

export function figuresOf(reader: Reader, keys: readonly number[]): Promise<VariantFigures[]> {
  const played = sql`FROM "Game" WHERE "variantKey" = tally."variantKey" AND status = 'FINISHED'`
  return reader.rows(
    named(
      'read variant figures',
      sql`SELECT "variantKey" AS key, players AS "playerCount", games::float8 AS "gameCount",
                 to_ms((SELECT "playedAt" ${played} ORDER BY "playedAt" LIMIT 1)) AS "firstPlayedAt",
                 to_ms((SELECT "playedAt" ${played} ORDER BY "playedAt" DESC LIMIT 1)) AS "lastPlayedAt"
          FROM "Tally" tally WHERE "variantKey" = ANY(${array('int', keys)})`,
    ),
  )
}
