import { groupBy } from '../../collections.js'
import { hasRunOut } from '../rounds.js'

interface Match {
  competitor1: number
  competitor2: number
  score1: number
  score2: number
  final?: boolean | null | undefined
}

function winnerOf({ competitor1, competitor2, score1, score2 }: Match): number {
  return score1 === score2 ? 0 : score1 > score2 ? competitor1 : competitor2
}

/**
 * For a tourney whose prizes were never given. SoL does not plan a number of rounds, so it is over only when
 * its finals are decided or, with none, when everyone has met.
 */
export function isComplete(
  matches: readonly Match[],
  competitors: number,
  { finals, finalkind }: { finals: number; finalkind: string },
): boolean {
  const paired = matches.filter(({ competitor1, competitor2 }) => competitor1 > 0 && competitor2 > 0)
  if (paired.some(({ score1, score2 }) => score1 === 0 && score2 === 0)) return false
  if (finals === 0)
    return hasRunOut(
      paired.map(({ competitor1, competitor2 }) => [competitor1, competitor2]),
      competitors,
    )

  const needed = finalkind === 'bestof3' ? 2 : 1
  const won = paired.filter((match) => match.final === true && winnerOf(match) > 0)
  return [...groupBy(won, winnerOf).values()].filter((wins) => wins.length >= needed).length >= finals
}
