import { present } from '../collections.js'
import { mean } from '../rating/scale.js'
import { pause } from '../work/pace.js'

const MOST_TRIED_WHOLE = 20
const MOST_SWAPS = 50

/** Teams are lists of indexes into the ratings. A team's strength is its mean, as it is in a game. */
type Teams = number[][]

function spreadOf(strengths: readonly number[]): number {
  return Math.max(...strengths) - Math.min(...strengths)
}

/** Tries every way to choose the first team. */
function bestTwoTeams(ratings: readonly number[]): Teams {
  const size = Math.ceil(ratings.length / 2)
  const total = ratings.reduce((sum, rating) => sum + rating)
  const chosen: number[] = []
  let best = { gap: Infinity, team: chosen }

  function choose(from: number, sum: number): void {
    if (chosen.length === size) {
      const gap = Math.abs(sum / size - (total - sum) / (ratings.length - size))
      if (gap < best.gap) best = { gap, team: [...chosen] }
      return
    }
    for (let next = from; next <= ratings.length - size + chosen.length; next++) {
      chosen.push(next)
      choose(next + 1, sum + present(ratings[next]))
      chosen.pop()
    }
  }
  choose(0, 0)
  return [best.team, [...ratings.keys()].filter((index) => !best.team.includes(index))]
}

/** Teams pick the best who is left, in the order 1, 2, 3, 3, 2, 1. */
function snakeDraft(ratings: readonly number[], count: number): Teams {
  const teams: Teams = Array.from({ length: count }, () => [])
  const bestFirst = [...ratings.keys()].sort((a, b) => present(ratings[b]) - present(ratings[a]))
  bestFirst.forEach((player, pick) => {
    const turn = pick % (2 * count)
    present(teams[turn < count ? turn : 2 * count - 1 - turn]).push(player)
  })
  return teams
}

/** Makes the swap with the strongest or weakest team that narrows the spread most. False if none does. */
function swapOnce(ratings: readonly number[], teams: Teams): boolean {
  const strengths = teams.map((team) => mean(team.map((player) => present(ratings[player]))))
  let best: { spread: number; swap?: () => void } = { spread: spreadOf(strengths) - 1e-9 }

  for (const own of [strengths.indexOf(Math.max(...strengths)), strengths.indexOf(Math.min(...strengths))]) {
    for (const other of teams.keys()) {
      if (other === own) continue
      const rest = strengths.filter((_, index) => index !== own && index !== other)
      const ends = rest.length > 0 ? [Math.min(...rest), Math.max(...rest)] : []
      const [ours, theirs] = [present(teams[own]), present(teams[other])]
      ours.forEach((leaving, seat) => {
        theirs.forEach((coming, theirSeat) => {
          const gain = present(ratings[coming]) - present(ratings[leaving])
          const spread = spreadOf([
            ...ends,
            present(strengths[own]) + gain / ours.length,
            present(strengths[other]) - gain / theirs.length,
          ])
          if (spread < best.spread)
            best = { spread, swap: () => ([ours[seat], theirs[theirSeat]] = [coming, leaving]) }
        })
      })
    }
  }
  best.swap?.()
  return best.swap !== undefined
}

/** Teams whose sizes differ by one at most, with the least gap between the strongest and the weakest that can be found. */
export async function evenTeams(ratings: readonly number[], count: number): Promise<Teams> {
  await pause()
  if (count === 2 && ratings.length <= MOST_TRIED_WHOLE) return bestTwoTeams(ratings)
  const teams = snakeDraft(ratings, count)
  for (let swaps = 0; swaps < MOST_SWAPS && swapOnce(ratings, teams); swaps++) await pause()
  return teams
}
