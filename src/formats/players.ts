import { groupBy } from '../collections.js'
import type { FileGame, SkipReason } from './format.js'

/** Makes a value one line. It is a copy, since a slice would keep a whole chunk of the file in memory. */
export function tidy(text: string): string {
  return ` ${text}`.replace(/\s+/g, ' ').trim()
}

/** Why a game with these names cannot be rated, if they stand for nobody. */
export function absenceIn(names: readonly string[]): SkipReason | undefined {
  if (names.some((name) => /^[-( ]{0,3}(?:bye|spielfrei)[-), ]{0,3}$/i.test(name))) return 'byes'
  if (names.some((name) => /^(?:[-?., ]*|n\.? ?n\.?|unknown|anonymous)$/i.test(name)))
    return 'unnamed players'
  return undefined
}

export function chessSides(white: string, black: string, whiteScore: number): FileGame['sides'] {
  return [
    { users: [white], score: whiteScore },
    { users: [black], score: 1 - whiteScore },
  ]
}

/** Of people who share a name, adds to each name its owner's mark, where there is one. */
export function markNamesakes<Person extends { name: string }>(
  people: Iterable<Person>,
  markOf: (person: Person) => string | undefined,
): void {
  for (const namesakes of groupBy(people, ({ name }) => name.normalize().toLowerCase()).values()) {
    if (namesakes.length === 1) continue
    for (const person of namesakes) {
      const mark = markOf(person)
      if (mark && !absenceIn([person.name])) person.name += ` (${mark})`
    }
  }
}
