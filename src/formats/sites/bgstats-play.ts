import { distinct, groupBy } from '../../collections.js'
import type { SkipReason } from '../format.js'
import { evaluate } from './arithmetic.js'
import { flagAt, listAt, numberAt, textAt } from './fields.js'
import { withoutBlankScores, type Finish } from './finishes.js'

export interface Title {
  name: string | undefined
  lowWins: boolean
  isCooperative: boolean
}

/** A player or a team in one play. `members` are its entries in playerScores. */
interface Side {
  members: unknown[]
  won: boolean
  rank: number | undefined
  score: number | undefined
}

export type Placed = Omit<Finish, 'users'> & { members: unknown[] }

// A play's scoringSetting overrides its title's. From 8 up, the play was marked as having no winner.
const [HIGH_WINS, LOW_WINS, NO_POINTS, NO_WINNER] = [1, 2, 3, 8]
const COOPERATIVE = [4, 5, 6]

function sideOf(members: unknown[]): Side {
  const scores = members.flatMap((member) => evaluate(textAt(member, 'score') ?? '') ?? [])
  const ranks = members.map((member) => numberAt(member, 'rank') ?? 0).filter((rank) => rank > 0)
  return {
    members,
    won: members.some((member) => flagAt(member, 'winner')),
    rank: ranks.toSorted((a, b) => a - b)[0],
    // A team's score is usually repeated for each member.
    score: distinct(scores).length > 1 ? scores.reduce((sum, score) => sum + score) : scores[0],
  }
}

function sidesIn(play: unknown): Side[] {
  const players = listAt(play, 'playerScores')
  if (!flagAt(play, 'usesTeams')) return players.map((player) => sideOf([player]))
  // Older exports say only who won together.
  const hasTeams = players.some((player) => textAt(player, 'team') !== undefined)
  const teams = groupBy(players, (player) =>
    hasTeams ? (textAt(player, 'team') ?? player) : flagAt(player, 'winner'),
  )
  return [...teams.values()].map(sideOf)
}

/** The winner flags decide first place. Ranks, or else scores, order the rest. */
export function placesIn(play: unknown, title: Title): Placed[] | SkipReason {
  if (flagAt(play, 'ignored')) return 'ignored plays'
  if (flagAt(play, 'incomplete')) return 'unfinished'
  const players = listAt(play, 'playerScores').length
  if (players < 2) return players === 0 ? 'unnamed players' : 'solo plays'

  const sides = sidesIn(play)
  const setting = numberAt(play, 'scoringSetting') ?? 0
  const losers = sides.filter(({ won }) => !won)
  const hasWinner = losers.length < sides.length
  const isContest =
    flagAt(play, 'usesTeams') || !title.isCooperative || [HIGH_WINS, LOW_WINS, NO_POINTS].includes(setting)
  const seemsCooperative = title.isCooperative || COOPERATIVE.includes(setting % NO_WINNER)
  if (sides.length < 2 || (seemsCooperative && !(isContest && hasWinner && losers.length > 0)))
    return 'cooperative plays'

  const lowWins = setting === LOW_WINS || (title.lowWins && setting !== HIGH_WINS)
  const byRank = losers.every(({ rank }) => rank !== undefined)
  const byScore = losers.every(({ score }) => score !== undefined)
  const hasResult = byRank || (byScore && sides.some(({ score }) => score !== 0))
  if (!hasWinner && (!hasResult || setting >= NO_WINNER || flagAt(play, 'manualWinner'))) return 'unfinished'

  const merit = ({ won, rank = 0, score = 0 }: Side): number =>
    won ? Infinity : byRank ? -rank : byScore ? (lowWins ? -score : score) : 0
  const placed = sides.map((side) => ({
    members: side.members,
    // To a variant that rates by margin, a higher score is always better.
    score: lowWins ? undefined : side.score,
    place: 1 + sides.filter((other) => merit(other) > merit(side)).length,
  }))
  return withoutBlankScores(placed)
}
