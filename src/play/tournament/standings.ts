import { groupBy, present } from '../../collections.js'
import type { Side } from '../../games/game.js'
import { resultAgainst } from '../../rating/outcome.js'
import type { EventRecord } from './records.js'

export interface Standing {
  place: number
  /** More than one for a team. */
  userKeys: number[]
  points: number
  /** The sum of the opponents' points. */
  buchholz: number
  /** The same, with each counted by the score against them. */
  sonnebornBerger: number
}

/** Shares of a race are thirds and the like, whose sums must still tie. */
const ROUNDING = 1e-9

function compare(a: Standing, b: Standing): number {
  const leads = [b.points - a.points, b.buchholz - a.buchholz, b.sonnebornBerger - a.sonnebornBerger]
  return leads.find((lead) => Math.abs(lead) > ROUNDING) ?? 0
}

function scoreOf(own: Side, other: Side): number {
  if (own.forfeit) return 0
  return other.forfeit ? 1 : resultAgainst(own, other)
}

/** A win is a point and a draw half. Byes and forfeits give points and no tie-breaks. A race is worth one game. */
export function standingsOf({ games, byes, entrants }: EventRecord): Standing[] {
  const teams = new Map<string, Standing>()
  function standingOf(userKeys: readonly number[]): Standing {
    const id = userKeys.toSorted((a, b) => a - b).join()
    const standing = teams.get(id) ?? {
      place: 0,
      userKeys: [...userKeys],
      points: 0,
      buchholz: 0,
      sonnebornBerger: 0,
    }
    teams.set(id, standing)
    return standing
  }

  const entered = entrants.map(({ userKey, withdrawn }) => ({
    standing: standingOf([userKey]),
    userKey,
    withdrawn,
  }))
  const tookPart = new Set<Standing>()
  const played: { own: Standing; other: Standing; score: number; weight: number }[] = []
  for (const { sides, status } of games.filter(
    (game) => game.status === 'FINISHED' || game.status === 'FORFEITED',
  )) {
    const weight = 1 / (sides.length - 1)
    for (const side of sides) {
      const own = standingOf(side.users)
      tookPart.add(own)
      for (const other of sides.filter((each) => each !== side)) {
        const score = scoreOf(side, other)
        own.points += weight * score
        if (status === 'FINISHED') played.push({ own, other: standingOf(other.users), score, weight })
      }
    }
  }
  for (const team of groupBy(byes, (bye) => `${String(bye.round)} ${String(bye.team)}`).values()) {
    const own = standingOf(team.map((bye) => bye.userKey))
    tookPart.add(own)
    own.points += present(team[0]).points
  }
  for (const { own, other, score, weight } of played) {
    own.buchholz += weight * other.points
    own.sonnebornBerger += weight * score * other.points
  }
  for (const { standing, userKey, withdrawn } of entered)
    if (withdrawn && !tookPart.has(standing)) teams.delete(String(userKey))

  const table = [...teams.values()].sort(compare)
  table.forEach((standing, index) => {
    const above = table[index - 1]
    standing.place = above && compare(above, standing) === 0 ? above.place : index + 1
  })
  return table
}
