/** Whether every two of the players have met, so that no pairing is left. */
export function hasRunOut(pairs: readonly (readonly [number, number])[], players: number): boolean {
  const possible = (players * (players - 1)) / 2
  if (players <= 2 || pairs.length < possible) return false
  return (
    new Set(pairs.map(([one, other]) => Math.min(one, other) * 2 ** 24 + Math.max(one, other))).size >=
    possible
  )
}
