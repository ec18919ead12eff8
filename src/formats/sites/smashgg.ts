// The older REST API of start.gg, from when it was smash.gg, lists sets and entrants side by side.
import type { Entry } from '../records/outline.js'
import type { Shape } from '../records/shape.js'
import { isObject } from '../records/values.js'
import { ancestorsOf, listAt, numberAt, textAt, valueAt } from './fields.js'

const entrantsOfAnswers = new WeakMap<object, Map<string | undefined, unknown>>()

export function isRestSet(shape: Shape): boolean {
  return shape.name === 'sets' && shape.has('entrant1Id', 'entrant2Id', 'winnerId')
}

function entrantsAround(entry: Entry): Map<string | undefined, unknown> | undefined {
  const answer = ancestorsOf(entry).find(({ value }) => valueAt(value, 'entrants'))?.value
  if (!isObject(answer)) return undefined
  const entrants =
    entrantsOfAnswers.get(answer) ??
    new Map(
      listAt(answer, 'entrants').map((entrant) => {
        const people = valueAt(entrant, 'mutations', 'participants')
        const [id, name] = [textAt(entrant, 'id'), textAt(entrant, 'name')]
        return [id, { id, name, participants: isObject(people) ? Object.values(people) : [] }]
      }),
    )
  entrantsOfAnswers.set(answer, entrants)
  return entrants
}

/** The set as GraphQL gives it. Undefined if the answer does not name its entrants. */
export function asGraphqlSet(entry: Entry): Entry | undefined {
  const { value: set } = entry
  const entrants = entrantsAround(entry)
  const slots = ['entrant1', 'entrant2'].map((side) => {
    const id = textAt(set, `${side}Id`)
    const score = { value: numberAt(set, `${side}Score`) }
    return { entrant: id === undefined ? null : entrants?.get(id), standing: { stats: { score } } }
  })
  if (!isObject(set) || slots.some(({ entrant }) => entrant === undefined)) return undefined
  const id = textAt(set, 'eventId')
  const event = id && { id, name: `Event ${id}` }
  return { ...entry, value: { ...set, slots, event } }
}
