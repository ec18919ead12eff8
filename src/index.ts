// Everything here is public for good. docs/library.md describes it.
export { createClient, type GuardedClient } from './db/guard.js'
export { ReadOnlyError } from './db/read-only/error.js'
export { readOnly, type ReadOnlyOptions } from './db/read-only/extension.js'
export { SetupError } from './errors.js'
export {
  ageRating,
  expectedScore,
  rateGame,
  ratePeriod,
  type GameOptions,
  type GameSide,
  type PeriodResult,
  type Player,
} from './library/ratings.js'
export type { RatingValue } from './rating/scale.js'
export { DEFAULT_SETTINGS, type Settings as RatingSettings } from './rating/settings.js'
export type { ServerOptions } from './server/settings.js'
export { startServer, type RunningServer } from './server/start.js'
