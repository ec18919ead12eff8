import blossom from 'edmonds-blossom-fixed'

/** What pairing needs to know of an entrant. */
export interface Contender {
  key: number
  points: number
  rating: number
  /** Everyone they were paired with, whether or not the game was played. */
  met: ReadonlySet<number>
  /** Their sides in the games that they played, oldest first: 1 for the first, -1 for the second. */
  sides: readonly number[]
  hadBye: boolean
}

export interface Pairings {
  /** The first side comes first. */
  pairs: [Contender, Contender][]
  byes: Contender[]
}

export function balanceOf({ sides }: Contender): number {
  return sides.reduce((sum, side) => sum + side, 0)
}

/** The first side goes to whoever has had it less, then to whoever had it less lately, and then by turns down the boards. */
export function withSides(a: Contender, b: Contender, board: number): [Contender, Contender] {
  const lead =
    balanceOf(a) - balanceOf(b) || (a.sides.at(-1) ?? 0) - (b.sides.at(-1) ?? 0) || (board % 2) - 0.5
  return lead < 0 ? [a, b] : [b, a]
}

export type Edge = [from: number, to: number, cost: number]

/** As many pairs as can be made, at the least cost in all. Each has its lower index first. */
export function cheapestPairs(edges: readonly Edge[]): [number, number][] {
  const dearest = edges.reduce((most, [, , cost]) => Math.max(most, cost), 0)
  const partners =
    edges.length === 0
      ? []
      : blossom(
          edges.map(([from, to, cost]) => [from, to, dearest + 1 - cost]),
          true,
        )
  return partners.flatMap((partner, index): [number, number][] => (partner > index ? [[index, partner]] : []))
}
