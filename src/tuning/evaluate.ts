import { quote, RungsError } from '../errors.js'
import { DEFAULT_SETTINGS, SYSTEM_NAMES, type Settings } from '../rating/settings.js'
import { SYSTEMS } from '../rating/systems/index.js'
import { countsInVariant, type Archive } from './archive.js'
import { foresee } from './forecasts.js'
import { calibrate, score, type CalibrationRow, type Scores } from './scoring.js'

/** The share of games, the earliest, that tuning may look at. The rest judge it. */
const FITTING_SHARE = 0.7

export interface SystemScores {
  system: Settings['system']
  isCurrent: boolean
  all: Scores
  latest: Scores
  calibration: CalibrationRow[]
}

export interface Evaluation {
  variant: string
  games: number
  latestGames: number
  /** The variant's own comes first. */
  systems: SystemScores[]
}

export function splitOf(archive: Archive): { games: number; fitting: number } {
  const games = archive.games.filter(countsInVariant(archive)).length
  return { games, fitting: Math.floor(games * FITTING_SHARE) }
}

/** The variant's settings, as far as another system has a use for them. */
function under(system: Settings['system'], settings: Settings): Settings {
  if (system === settings.system) return settings
  const unused = Object.keys(SYSTEMS[system].unused) as (keyof Settings)[]
  const defaults = Object.fromEntries(unused.map((name) => [name, DEFAULT_SETTINGS[name]]))
  // A scale is fitted to one system's gaps, and to the outcome rule if that is kept.
  const predictionScale = unused.includes('outcome')
    ? DEFAULT_SETTINGS.predictionScale
    : settings.predictionScale
  return { ...settings, ...defaults, system, predictionScale }
}

/** Forecasts each game before it is seen, under the variant's system and under each of the others. */
export function evaluate(archive: Archive, onProgress?: (done: number, total: number) => void): Evaluation {
  const { id, settings: current } = archive.variant
  const { games, fitting } = splitOf(archive)
  if (games === 0)
    throw new RungsError(
      'CONFLICT',
      `${quote(id)} has no rated games to forecast. Report or import some first.`,
    )

  const names = [current.system, ...SYSTEM_NAMES.filter((name) => name !== current.system)]
  const systems = names.map((system, index) => {
    onProgress?.(index, names.length)
    const settings = under(system, current)
    const { pairings } = foresee(archive, archive.games, settings)
    const scale = settings.predictionScale
    const latest = score(
      pairings.filter(({ game }) => game >= fitting),
      scale,
    )
    return {
      system,
      isCurrent: index === 0,
      all: score(pairings, scale),
      latest,
      calibration: calibrate(pairings, scale),
    }
  })
  return { variant: id, games, latestGames: games - fitting, systems }
}
