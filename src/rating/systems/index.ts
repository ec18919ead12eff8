import type { RatingValue } from '../scale.js'
import type { Settings } from '../settings.js'
import { elo } from './elo.js'
import { glicko } from './glicko.js'
import { glicko2 } from './glicko2.js'
import type { RatingSystem } from './system.js'
import { wengLin } from './weng-lin.js'

export const SYSTEMS: Record<Settings['system'], RatingSystem> = {
  GLICKO2: glicko2,
  GLICKO: glicko,
  ELO: elo,
  WENG_LIN: wengLin,
}

type Given = { [Part in keyof RatingValue]?: number | null | undefined }

/** Brings a value into a variant's system. What it lacks is a newcomer's, and what the system lacks is 0. */
export function adopt({ rating, deviation, volatility }: Given, settings: Settings): RatingValue {
  const { hasDeviation, hasVolatility } = SYSTEMS[settings.system]
  return {
    rating: rating ?? settings.initialRating,
    deviation: hasDeviation ? (shown(deviation) ?? settings.initialDeviation) : 0,
    volatility: hasVolatility ? (shown(volatility) ?? settings.initialVolatility) : 0,
  }
}

/** A deviation or a volatility, or null in a system that has none. */
export function shown(part: number | null | undefined): number | null {
  return part === 0 ? null : (part ?? null)
}
