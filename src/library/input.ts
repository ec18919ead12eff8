import { z } from 'zod'
import { numberBetween, parse, wholeNumberBetween } from '../input/parse.js'
import { DEFAULT_SETTINGS, type Settings } from '../rating/settings.js'
import { changeSettings, deviation, rating, volatility } from '../variants/settings-input.js'

const weight = wholeNumberBetween(1, 10).default(1)

/** 0 is what the functions answer for a part that the system does not have, so it may come back. */
function orNone(part: z.ZodNumber): z.ZodType<number | undefined> {
  return z.preprocess((given) => (given === 0 ? undefined : given), part.optional())
}

export const playerInput = z
  .strictObject({ rating, deviation: orNone(deviation), volatility: orNone(volatility) })
  .partial()

export const daysInput = numberBetween(0, 1_000_000)

export const resultsInput = z.array(
  z.strictObject({ opponent: playerInput, score: numberBetween(0, 1), weight }),
)

export const sidesInput = z
  .array(
    z.strictObject({
      players: z.array(playerInput).min(1, 'is empty: give at least one player.'),
      score: numberBetween(-1e15, 1e15).optional(),
      place: wholeNumberBetween(1, 1_000_000).optional(),
    }),
  )
  .min(2, 'needs at least two sides: add the opponent.')
  .refine((sides) => {
    const forms = new Set(sides.map(({ score, place }) => `${typeof score} ${typeof place}`))
    return forms.size === 1 && !forms.has('undefined undefined')
  }, 'must all have a score, or all a place, or all both.')

export const gameInput = z.strictObject({
  neutral: z.boolean().default(false),
  handicap: numberBetween(-1000, 1000).default(0),
  weight,
  settings: z.unknown().optional(),
})

export function withDefaults(settings: unknown = {}): Settings {
  return changeSettings(DEFAULT_SETTINGS, parse(z.looseObject({}), settings, 'settings'))
}
