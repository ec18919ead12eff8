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

/**
 * An arbiter may give out less than the whole point: ½–0 or 0–0. Nobody won such a game, and no rating can
 * follow both scores. With both sides in second place, the standings take the scores as they are.
 */
export function chessResult(
  names: readonly [string, string],
  points: readonly [number, number],
): Pick<FileGame, 'sides' | 'rated'> {
  const sides = [
    { users: [names[0]], score: points[0] },
    { users: [names[1]], score: points[1] },
  ]
  if (points[0] + points[1] === 1) return { sides }
  return { sides: sides.map((side) => ({ ...side, place: 2 })), rated: false }
}

/** Files write 0, ? or nothing for a player with no rating. Lichess marks a provisional one as 1500?. */
export function ratingIn(written: string | undefined): number | undefined {
  return Number(/^\s*(\d{1,4}(?:\.\d+)?)\??\s*$/.exec(written ?? '')?.[1]) || undefined
}

export function ratingsOf(...ratings: (number | undefined)[]): FileGame['ratings'] {
  return ratings.some((rating) => rating !== undefined) ? ratings : undefined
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
