import type { Caller } from '../access/caller.js'
import type { Reader } from '../db/database.js'
import { array, Columns, named, sql } from '../db/sql.js'
import { quote, RungsError } from '../errors.js'
import { parse } from '../input/parse.js'
import { label } from '../input/text.js'
import { requireAccessByKey } from '../variants/read.js'

export const EVENT_FORMATS = ['SWISS', 'ROUND_ROBIN', 'OPEN'] as const

export interface Event {
  key: number
  id: string
  name: string
  variantKey: number
  finished: boolean
  format: (typeof EVENT_FORMATS)[number]
  plannedRounds: number | null
}

export const EVENT = new Columns<Event>({
  key: 'int',
  id: 'text',
  name: 'text',
  variantKey: 'int',
  finished: 'boolean',
  format: '"EventFormat"',
  plannedRounds: 'int',
})

export async function eventsByKey(reader: Reader, keys: readonly number[]): Promise<Event[]> {
  if (keys.length === 0) return []
  const statement = sql`SELECT ${EVENT.of('e')} FROM "Event" e WHERE key = ANY(${array('int', keys)})`
  return reader.rows(named('read events', statement))
}

export async function eventsById(reader: Reader, ids: readonly string[]): Promise<Event[]> {
  if (ids.length === 0) return []
  const statement = sql`SELECT ${EVENT.of('e')} FROM "Event" e WHERE id = ANY(${array('text', ids)})`
  return reader.rows(named('find events', statement))
}

export async function findEvent(reader: Reader, caller: Caller, id: string): Promise<Event | null> {
  const [event] = await eventsById(reader, [parse(label, id, 'id')])
  if (event) await requireAccessByKey(reader, caller, event.variantKey)
  return event ?? null
}

export async function requireEvent(reader: Reader, caller: Caller, id: string): Promise<Event> {
  const event = await findEvent(reader, caller, id)
  if (event) return event
  throw new RungsError('NOT_FOUND', `There is no event ${quote(id)}. Reporting a result with it creates one.`)
}

export function latestEvents(
  reader: Reader,
  variantKeys: readonly number[],
  limit: number,
): Promise<Event[]> {
  return reader.rows(
    sql`SELECT ${EVENT.of('e')} FROM "Event" e WHERE "variantKey" = ANY(${array('int', variantKeys)}) ORDER BY key DESC LIMIT ${limit}`,
  )
}
