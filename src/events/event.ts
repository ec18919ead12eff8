import type { Reader } from '../db/database.js'
import { array, Columns, named, sql } from '../db/sql.js'

export interface Event {
  key: number
  id: string
  name: string
  variantKey: number
  finished: boolean
}

export const EVENT = new Columns<Event>({
  key: 'int',
  id: 'text',
  name: 'text',
  variantKey: 'int',
  finished: 'boolean',
})

export function eventsByKey(reader: Reader, keys: readonly number[]): Promise<Event[]> {
  const statement = sql`SELECT ${EVENT.of('e')} FROM "Event" e WHERE key = ANY(${array('int', keys)})`
  return reader.rows(named('read events', statement))
}

export async function eventsById(reader: Reader, ids: readonly string[]): Promise<Event[]> {
  if (ids.length === 0) return []
  const statement = sql`SELECT ${EVENT.of('e')} FROM "Event" e WHERE id = ANY(${array('text', ids)})`
  return reader.rows(named('find events', statement))
}
