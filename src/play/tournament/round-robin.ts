import { present } from '../../collections.js'
import { cheapestPairs, withSides, type Contender, type Edge, type Pairings } from './contender.js'

type Pair = [Contender, Contender]

/** The circle method, with sides that alternate as far as they can. In an even field the last player stays put. */
function scheduled(field: readonly Contender[], round: number): Pair[] {
  const circle = field.length - 1 + (field.length % 2)
  const at = (offset: number): Contender => present(field[(round + offset + circle) % circle])
  const pairs = Array.from({ length: (circle - 1) / 2 }, (_, index): Pair => {
    const [a, b] = [at(index + 1), at(-index - 1)]
    return index % 2 === 0 ? [a, b] : [b, a]
  })
  const fixed = field[circle]
  if (fixed) pairs.unshift(round % 2 === 0 ? [fixed, at(0)] : [at(0), fixed])
  return pairs
}

/** Once people have come or gone, as many as possible play, those with the most games left first. */
function remaining(field: readonly Contender[]): Pair[] {
  const gamesLeft = field.map(
    (own) => field.filter((other) => other !== own && !own.met.has(other.key)).length,
  )
  const edges = field.flatMap((a, first) =>
    field.flatMap((b, second): Edge[] =>
      first < second && !a.met.has(b.key)
        ? [[first, second, 2 * field.length - present(gamesLeft[first]) - present(gamesLeft[second])]]
        : [],
    ),
  )
  return cheapestPairs(edges).map(([a, b], board) => withSides(present(field[a]), present(field[b]), board))
}

/** `field` is in order of entry, and rounds count from 0. Undefined once everyone has met everyone. */
export function pairRoundRobin(field: readonly Contender[], round: number): Pairings | undefined {
  const planned = scheduled(field, round)
  const pairs = planned.some(([a, b]) => a.met.has(b.key)) ? remaining(field) : planned
  const playing = new Set(pairs.flat())
  return pairs.length === 0 ? undefined : { pairs, byes: field.filter((player) => !playing.has(player)) }
}
