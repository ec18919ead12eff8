import type { FileEvent } from '../format.js'
import type { Entry } from '../records/outline.js'
import { ancestorsOf, listAt, numberAt, textAt, valueAt } from './fields.js'

export interface SetsEvent {
  event: FileEvent | undefined
  title: string | undefined
  startAt: string | undefined
}

const COMPLETED = ['3', 'COMPLETED']

export function isCompleted(set: unknown): boolean | undefined {
  const state = textAt(set, 'state')
  return state === undefined ? undefined : COMPLETED.includes(state)
}

const wholeEvents = new WeakMap<object, boolean>()

/** For a query that did not ask for the event's state: all of its sets are here, and all are decided. */
function hasAllResults(event: unknown): boolean {
  if (typeof event !== 'object' || event === null) return false
  const sets = listAt(event, 'sets', 'nodes')
  const isWhole =
    wholeEvents.get(event) ??
    (sets.length > 0 &&
      sets.length >= (numberAt(event, 'sets', 'pageInfo', 'total') ?? 0) &&
      (numberAt(event, 'sets', 'pageInfo', 'totalPages') ?? 1) <= 1 &&
      sets.every(
        (set) => isCompleted(set) ?? (valueAt(set, 'winnerId') ?? valueAt(set, 'displayScore')) != null,
      ))
  wholeEvents.set(event, isWhole)
  return isWhole
}

/** A query may name a set's event within the set, or reach the set through its event. */
export function eventOf(entry: Entry): SetsEvent {
  const around = (name: string): unknown[] =>
    [entry, ...ancestorsOf(entry)].flatMap(({ value, shape }) => [
      valueAt(value, name),
      shape.name === `${name}s` ? value : undefined,
    ])
  const events = around('event').filter((each) => each !== undefined)
  const tournaments = [...events.map((each) => valueAt(each, 'tournament')), ...around('tournament')]
  const first = (values: unknown[], ...keys: string[]): string | undefined =>
    values.map((value) => textAt(value, ...keys)).find(Boolean)

  const name = [first(tournaments, 'name'), first(events, 'name')].filter(Boolean).join(': ') || undefined
  const id = first(events, 'id') ?? first(events, 'slug') ?? name
  const finished = events.some((each) => isCompleted(each) ?? hasAllResults(each))
  return {
    event: id === undefined ? undefined : { id: `start.gg:${id}`, name: name ?? id, finished },
    title: first(events, 'videogame', 'name'),
    startAt: first(events, 'startAt') ?? first(tournaments, 'startAt'),
  }
}
