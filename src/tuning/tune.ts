import type { CountingGame } from '../rating/replay.js'
import type { Settings } from '../rating/settings.js'
import { SYSTEMS } from '../rating/systems/index.js'
import { countsInVariant, type Archive } from './archive.js'
import { choicesFor, dialsFor, rounded } from './dials.js'
import { splitOf } from './evaluate.js'
import { foresee } from './forecasts.js'
import { bestScale, logLoss, score, type Scores } from './scoring.js'
import { search } from './search.js'

export const FEWEST_GAMES = 200

/** The search replays at most this many games, the latest of those that it may see. */
const MOST_GAMES = 40_000

/** The search stops when its trials have rated this many players in all, which takes about half a minute. */
const MOST_RATINGS = 5_000_000
const [FEWEST_TRIALS, MOST_TRIALS] = [40, 250]

/** Early forecasts are made while everyone is new, and say little about those to come. */
const WARM_UP_SHARE = 0.4
const SCALES = [0.1, 10] as const

export interface Tuning {
  variant: string
  games: number
  /** How many of the latest games the search never saw. `before` and `after` are scored on them. */
  heldOutGames: number
  verdict: 'better' | 'no better' | 'too few games'
  before: Scores | null
  after: Scores | null
  /** The changes to make, as a SettingsInput. Empty unless the verdict is "better". */
  settings: Partial<Settings>
}

/** A cap that the first volatility is close to would leave it no room to move. */
function withRoom(settings: Settings, current: Settings): Settings {
  if (!SYSTEMS[settings.system].hasVolatility || settings.initialVolatility === current.initialVolatility)
    return settings
  return {
    ...settings,
    maxVolatility: Math.max(current.maxVolatility, rounded(2 * settings.initialVolatility)),
  }
}

function fit(
  archive: Archive,
  games: readonly CountingGame[],
  onProgress?: (done: number, total: number) => void,
): Settings {
  const { key, settings: current } = archive.variant
  const warmUp = games.filter(countsInVariant(archive)).length * WARM_UP_SHARE
  const ratings = games.reduce(
    (sum, { sides }) => sum + sides.reduce((players, side) => players + side.users.length, 0),
    0,
  )
  const trials = Math.max(FEWEST_TRIALS, Math.min(MOST_TRIALS, Math.floor(MOST_RATINGS / ratings)))
  const dials = dialsFor(
    games.filter((game) => game.variantKey === key),
    current,
  )

  let done = 0
  return search(current, dials, choicesFor(games, current), trials, (given) => {
    const settings = withRoom(given, current)
    const pairings = foresee(archive, games, settings).pairings.filter(({ game }) => game >= warmUp)
    const predictionScale = rounded(bestScale(pairings, SCALES))
    onProgress?.(++done, trials)
    return { settings: { ...settings, predictionScale }, loss: logLoss(pairings, predictionScale) }
  }).settings
}

/** Fits the settings to the earlier games, and recommends them only if they forecast the later ones better. */
export function tune(archive: Archive, onProgress?: (done: number, total: number) => void): Tuning {
  const { id, settings: current } = archive.variant
  const { games, fitting } = splitOf(archive)
  const summary = { variant: id, games, heldOutGames: games - fitting }
  if (games < FEWEST_GAMES)
    return { ...summary, verdict: 'too few games', before: null, after: null, settings: {} }

  const firstHeldOut = archive.games.filter(countsInVariant(archive))[fitting]
  const seen = archive.games.slice(
    0,
    archive.games.findIndex((game) => game === firstHeldOut),
  )
  const fitted = fit(archive, seen.slice(-MOST_GAMES), onProgress)
  // This much of the later games may be known: that a rule could not rate them at all.
  const isUsable =
    fitted.outcome !== 'SCORE_SHARE' ||
    archive.games.every(({ sides }) => sides.every(({ score }) => (score ?? 0) >= 0))

  const judge = (settings: Settings): Scores =>
    score(
      foresee(archive, archive.games, settings).pairings.filter(({ game }) => game >= fitting),
      settings.predictionScale,
    )
  const before = judge(current)
  const after = isUsable ? judge(fitted) : before
  if (after.logLoss >= before.logLoss)
    return { ...summary, verdict: 'no better', before, after, settings: {} }

  const changes = Object.entries(fitted).filter(([name, value]) => current[name as keyof Settings] !== value)
  return { ...summary, verdict: 'better', before, after, settings: Object.fromEntries(changes) }
}
