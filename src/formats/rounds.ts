/** Whether every two of the players have met, so that no pairing is left. */
export function hasRunOut(pairs: readonly (readonly [number, number])[], players: number): boolean {
  const met = new Set(pairs.map(([one, other]) => [Math.min(one, other), Math.max(one, other)].join()))
  return players > 2 && met.size >= (players * (players - 1)) / 2
}
