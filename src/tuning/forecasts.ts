import { present } from '../collections.js'
import { strengthsOf } from '../rating/forecast.js'
import { resultAgainst } from '../rating/outcome.js'
import type { CountingGame, Replay } from '../rating/replay.js'
import type { Settings } from '../rating/settings.js'
import { replayOf, type Archive } from './archive.js'

/** One side against another, as it looked before the game and as it ended. */
export interface Pairing {
  /** The game's place among those that count in the variant. */
  game: number
  gap: number
  doubt: number
  /** 1, ½ or 0, whatever rule the variant rates by. */
  outcome: number
  /** A race is judged by all its pairs of sides, which together weigh as much as one game. */
  weight: number
}

/** Replays games under some settings, and notes each before it is rated. */
export function foresee(
  archive: Archive,
  games: readonly CountingGame[],
  settings: Settings,
): { pairings: Pairing[]; replay: Replay } {
  const replay = replayOf(archive, settings)
  const pairings: Pairing[] = []
  let game = 0

  const note: Parameters<Replay['play']>[1] = (ladder, lineups, { advantage }) => {
    if (ladder.key !== archive.variant.key) return
    const strengths = strengthsOf(lineups, advantage)
    const weight = 2 / (lineups.length * (lineups.length - 1))
    for (let first = 0; first < lineups.length; first++) {
      for (let second = first + 1; second < lineups.length; second++) {
        const [own, other] = [present(strengths[first]), present(strengths[second])]
        const outcome = resultAgainst(present(lineups[first]), present(lineups[second]))
        pairings.push({
          game,
          gap: own.rating - other.rating,
          doubt: Math.hypot(own.deviation, other.deviation),
          outcome,
          weight,
        })
      }
    }
    game++
  }
  for (const each of games) {
    replay.play(each, note)
    replay.takeHistory()
  }
  return { pairings, replay }
}
