import { distinct } from '../../collections.js'
import { listed } from './claims.js'
import { isSided } from './pools.js'
import { numbered, type Attempt } from './proposal.js'
import { shareOf, type Profile, type Sheet } from './sheet.js'

const FEWEST_GAMES = 8

/**
 * Whether each row is a whole game of two teams, after whose scores it names one player of each. Where players meet
 * for their clubs or countries, the same two teams fill several rows, or team-mates meet.
 */
function areStarsOf({ free }: Sheet, players: readonly Profile[], teams: readonly Profile[]): boolean {
  const [[player], [one, other]] = [players, teams]
  if (!player || !one || !other || teams.length > 2 || one.kind !== 'text') return false
  const scores = free.filter(
    ({ kind, topics, index }) =>
      (kind === 'number' || kind === 'scores') &&
      topics.has('score') &&
      index > one.index &&
      index < player.index,
  )
  if (scores.length === 0 || other.index > player.index || one.filled.length < FEWEST_GAMES) return false
  const meetings = one.values.map((name, row) => [name, other.values[row]].sort().join('\t'))
  const memberships = distinct(
    players.flatMap(({ values }, side) =>
      values.flatMap((name, row) => (name ? [name, teams[side]?.values[row]].join('\t') : [])),
    ),
  )
  const sizeOf = (pool: readonly Profile[]): number => distinct(pool.flatMap(({ filled }) => filled)).length
  return (
    teams.some(isSided) &&
    one.values.every((name, row) => name === '' || name !== other.values[row]) &&
    shareOf(meetings, (meeting, row) => meeting === meetings[row + 1]) < 0.1 &&
    memberships.length <= sizeOf(players) * 1.05 &&
    sizeOf(players) >= sizeOf(teams) * 1.5
  )
}

/** Reads the teams' game where the likeliest two sides are only its top scorers. */
export function asTeamsOfStars(
  sheet: Sheet,
  [players, ...others]: readonly Profile[][],
  read: (teams: Profile[]) => Attempt,
): Attempt {
  const teams = players?.length === 2 && others.find((pool) => areStarsOf(sheet, players, pool))
  const attempt = teams ? read(teams) : undefined
  if (!teams || !attempt || !('games' in attempt)) return attempt
  const note = `The teams in ${listed(teams)} were rated, since ${listed(players)} seem to name only a star of each. To rate those, give --ignore ${teams.map((column) => numbered(column)).join()}.`
  return { ...attempt, notes: [...(attempt.notes ?? []), note] }
}
