import { groupBy, present } from '../../collections.js'
import { balanceOf, cheapestPairs, withSides, type Contender, type Edge, type Pairings } from './contender.js'

// What a pairing costs. Each step down is too cheap to outweigh the one above.
const BYE_PER_HALF_POINT = 1e10
const THIRD_EXTRA_SIDE = 1e8
const PER_SQUARED_HALF_POINT = 1e6
const BYE_PER_PLACE = 2000
const SAME_SIDE_DUE = 500

/** Matching takes time with the number of edges, so a large field first tries only opponents this near. */
const REACHES = [12, 48, Infinity]
const SMALL_FIELD = 100

/** Each player's natural opponent: the top half of a score group meets its bottom half, in order. */
function naturalOpponents(table: readonly Contender[]): number[] {
  return [...groupBy(table.keys(), (place) => present(table[place]).points).values()].flatMap((group) => {
    const half = Math.floor(group.length / 2)
    return group.map((place, index) => (index < half ? place + half : place - half))
  })
}

function sideDue(player: Contender): number {
  return -Math.sign(balanceOf(player) || (player.sides.at(-1) ?? 0))
}

function costOf(a: Contender, b: Contender, fromNatural: number): number {
  const wantSame = sideDue(a) * sideDue(b) > 0
  const lesserNeed = wantSame ? Math.min(Math.abs(balanceOf(a)), Math.abs(balanceOf(b))) : -1
  const sides = lesserNeed >= 2 ? THIRD_EXTRA_SIDE : (lesserNeed + 1) * SAME_SIDE_DUE
  return PER_SQUARED_HALF_POINT * (2 * (a.points - b.points)) ** 2 + sides + fromNatural
}

function edgesOf(table: readonly Contender[], reach: number): Edge[] {
  const natural = naturalOpponents(table)
  const edges: Edge[] = []
  table.forEach((a, high) => {
    for (let low = high + 1; low < table.length; low++) {
      const b = present(table[low])
      const fromNatural = a.points === b.points ? Math.abs(low - present(natural[high])) : low - high
      if (!a.met.has(b.key) && Math.min(fromNatural, low - high) <= reach)
        edges.push([high, low, costOf(a, b, fromNatural)])
    }
    // The bye is one more vertex, after the last player.
    if (table.length % 2 === 0 || a.hadBye) return
    const lead = 2 * (a.points - present(table.at(-1)).points)
    edges.push([high, table.length, BYE_PER_HALF_POINT * lead + BYE_PER_PLACE * (table.length - high)])
  })
  return edges
}

/** Undefined if the field cannot be paired without a repeated game or a second bye. */
export function pairSwiss(field: readonly Contender[]): Pairings | undefined {
  const table = field.toSorted((a, b) => b.points - a.points || b.rating - a.rating)
  for (const reach of table.length <= SMALL_FIELD ? [Infinity] : REACHES) {
    const matches = cheapestPairs(edgesOf(table, reach))
    if (2 * matches.length < table.length) continue

    const pairings: Pairings = { pairs: [], byes: [] }
    for (const [a, b] of matches.map(([high, low]) => [present(table[high]), table[low]] as const)) {
      if (b) pairings.pairs.push(withSides(a, b, pairings.pairs.length))
      else pairings.byes.push(a)
    }
    return pairings
  }
  return undefined
}
