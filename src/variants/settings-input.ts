import { IANAZone } from 'luxon'
import { z } from 'zod'
import { badInput } from '../errors.js'
import { numberBetween, parse, wholeNumberBetween } from '../input/parse.js'
import {
  DEFAULT_SETTINGS,
  OUTCOMES,
  PERIODS,
  SYSTEM_NAMES,
  TEAM_METHODS,
  type Settings,
} from '../rating/settings.js'
import { SYSTEMS } from '../rating/systems/index.js'

export const rating = numberBetween(-1_000_000, 1_000_000)
export const deviation = numberBetween(0.001, 10_000)
export const volatility = numberBetween(0.000001, 1)

const points = numberBetween(-3000, 3000)
const days = numberBetween(0, 100_000)

const settingsSchema = z.strictObject({
  system: z.enum(SYSTEM_NAMES),
  initialRating: rating,
  initialDeviation: deviation,
  initialVolatility: volatility,
  tau: numberBetween(0.01, 5),
  maxVolatility: volatility,
  maxChange: numberBetween(0, 1_000_000),
  ratingFloor: rating.nullable(),
  agingDays: days.refine(
    (value) => value === 0 || value >= 0.001,
    'must be 0, for no ageing, or at least 0.001.',
  ),
  provisionalDeviation: numberBetween(0.001, 1_000_000),
  minGames: wholeNumberBetween(0, 1_000_000),
  inactiveAfterDays: days,
  period: z.enum(PERIODS),
  gamesPerPeriod: wholeNumberBetween(1, 1000),
  timeZone: z.string().refine((zone) => IANAZone.isValidZone(zone) && /^[a-z]/i.test(zone), {
    error: 'must name a zone of the IANA database, such as UTC or Europe/Paris.',
  }),
  outcome: z.enum(OUTCOMES),
  marginSlope: numberBetween(0.000001, 100),
  firstSideAdvantage: points,
  pointsPerHandicap: points,
  teamMethod: z.enum(TEAM_METHODS),
  feedsParent: z.boolean(),
  inheritsFromParent: z.boolean(),
  kFactor: numberBetween(0.001, 1000),
  predictionScale: numberBetween(0.01, 10),
  drawRate: numberBetween(0, 1).nullable(),
  queueGap: numberBetween(0, 1_000_000),
  queueGapPerSecond: numberBetween(0, 1_000_000),
  queueMaxGap: numberBetween(0, 1_000_000),
  queueTimeoutSeconds: wholeNumberBetween(1, 604_800),
}) satisfies z.ZodType<Settings>

export type SettingsInput = { [Name in keyof Settings]?: Settings[Name] | null }

/** A new system cannot simply pass over these, since they promise how games count. */
const BINDING: readonly (keyof Settings)[] = ['period', 'outcome']

/** Values that an earlier system used may stay, and come back into use with it. */
function refuseUnused(before: Settings, after: Settings): void {
  for (const [name, reason] of Object.entries(SYSTEMS[after.system].unused) as [keyof Settings, string][]) {
    const isHarmless = after[name] === DEFAULT_SETTINGS[name] || after[name] === 0
    if (isHarmless || (after[name] === before[name] && !BINDING.includes(name))) continue
    throw badInput(
      `settings.${name}`,
      `makes no sense for ${after.system}, since ${reason}: give it its default, or choose another system.`,
    )
  }
}

/** A setting that is left out keeps its value, and null gives it its default. */
export function changeSettings(current: Settings, changes: SettingsInput): Settings {
  const changed = Object.entries<unknown>(changes)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => [name, value ?? DEFAULT_SETTINGS[name as keyof Settings]] as const)
  const settings = parse(settingsSchema, { ...current, ...Object.fromEntries(changed) }, 'settings')
  refuseUnused(current, settings)
  return settings
}
