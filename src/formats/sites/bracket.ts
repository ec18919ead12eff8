import type { FileGame, Finding } from '../format.js'
import { absenceIn } from '../players.js'
import { withoutBlankScores, type Finish, type Finishes } from './finishes.js'

/** A match of a bracket that has been decided, by play or not. */
export interface Decided {
  line: number
  sides: Finish[]
  isForfeit: boolean
  details: Omit<FileGame, 'sides'>
}

export function findingOfDecided({ line, sides, isForfeit, details }: Decided, finishes: Finishes): Finding {
  const reason = absenceIn(sides.flatMap(({ users }) => users))
  if (reason) return { kind: 'skipped', line, reason }
  // Organisers mark a disqualification with a score of -1.
  const isOut = ({ score, place }: Finish): boolean =>
    score === -1 && (place > 1 || sides.every((side) => side.score === -1))
  if (!isForfeit && !(sides.length === 2 && sides.some(isOut))) {
    return {
      kind: 'game',
      line,
      game: { ...details, sides: finishes.sidesOf(withoutBlankScores(sides), line) },
    }
  }
  const isDecided = sides.some(({ place }) => place > 1)
  const forfeit = {
    ...details,
    fingerprint: details.id,
    sides: sides.map((side) => ({ users: side.users, forfeit: side.place > 1 || !isDecided || isOut(side) })),
  }
  return { kind: 'skipped', line, reason: 'forfeits', forfeit: details.event && forfeit }
}
