import { hasRunOut } from '../rounds.js'
import { absenceIn } from '../players.js'
import { awaitsResult } from './pairing.js'
import type { TrfPlayer } from './player.js'

/** `planned` is the number of rounds that the file promises, if it does. */
export function isComplete(players: ReadonlyMap<number, TrfPlayer>, planned: number): boolean {
  const pairs: [number, number][] = []
  let rounds = 0
  for (const { number, name, cells = [] } of players.values()) {
    for (const [index, { opponent, result }] of cells.entries()) {
      const other = players.get(opponent)
      if (!other) continue
      rounds = Math.max(rounds, index + 1)
      pairs.push([number, opponent])
      // A round robin of an odd number pairs someone with a player called Bye, and gives that no result.
      const isOpen = awaitsResult(result + (other.cells?.[index]?.result ?? ' '))
      if (isOpen && absenceIn([name, other.name]) !== 'byes') return false
    }
  }
  return !(rounds < planned) || (planned % rounds !== 0 && hasRunOut(pairs, players.size))
}
