import { agesToAt, DAY, type DatedValue } from './ageing.js'
import { END_OF_TIME } from './position.js'
import type { Settings } from './settings.js'

export type RatingStatus = 'RANKED' | 'PROVISIONAL' | 'INACTIVE'

interface Experience extends DatedValue {
  games: number
}

function provisionalFrom(player: Experience, settings: Settings): number {
  if (player.games < settings.minGames || player.deviation >= settings.provisionalDeviation) return -Infinity
  return Math.ceil(agesToAt(player, settings.provisionalDeviation, settings))
}

function inactiveFrom({ lastPlayedAt }: Experience, { inactiveAfterDays }: Settings): number {
  if (lastPlayedAt === null || inactiveAfterDays === 0) return Infinity
  return Math.ceil(lastPlayedAt + inactiveAfterDays * DAY)
}

export function isProvisional(player: Experience, moment: number, settings: Settings): boolean {
  return moment >= provisionalFrom(player, settings)
}

export function statusAt(player: Experience, moment: number, settings: Settings): RatingStatus {
  if (moment >= inactiveFrom(player, settings)) return 'INACTIVE'
  return isProvisional(player, moment, settings) ? 'PROVISIONAL' : 'RANKED'
}

/** The first moment at which the player has no rank, unless they play again. Null if they have none now. */
export function rankedUntil(player: Experience, settings: Settings): number | null {
  const end = Math.min(provisionalFrom(player, settings), inactiveFrom(player, settings), END_OF_TIME)
  return end === -Infinity ? null : end
}
