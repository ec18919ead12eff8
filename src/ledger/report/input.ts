import { z } from 'zod'
import { quote } from '../../errors.js'
import { metadata } from '../../input/metadata.js'
import { numberBetween, wholeNumberBetween } from '../../input/parse.js'
import { label } from '../../input/text.js'
import { moment } from '../../input/time.js'

export const MOST_SIDES = 200
export const LARGEST_TEAM = 100

/** Zod reads every element before it looks at a list's length, so it is given no more than show that it is too long. */
function cutAfter(most: number): (given: unknown) => unknown {
  return (given) => (Array.isArray(given) && given.length > most ? given.slice(0, most + 1) : given)
}

export const team = z.preprocess(
  cutAfter(LARGEST_TEAM),
  z
    .array(label)
    .min(1, 'is empty: name at least one user.')
    .max(LARGEST_TEAM, `names more than ${String(LARGEST_TEAM)} users, the most that a side may have.`),
)

export const handicap = numberBetween(-1000, 1000)

const side = z.strictObject({
  users: team,
  score: numberBetween(-1e15, 1e15).nullish(),
  place: wholeNumberBetween(1, 1_000_000).nullish(),
  forfeit: z.boolean().nullish(),
})

type SideInput = z.output<typeof side>

function checkFinishes(given: readonly SideInput[], context: z.RefinementCtx): void {
  // Where at most one side came, there is nothing more to say.
  const came = given.filter((each) => !each.forfeit)
  if (came.length < 2) return
  const stated = (['score', 'place'] as const).filter((field) => came.some((each) => each[field] != null))
  if (stated.length === 0) context.addIssue('has no result: give every side a score, or every side a place.')

  for (const field of stated) {
    const index = given.findIndex((each) => !each.forfeit && each[field] == null)
    const message = `is missing, though another side has one: give every side a ${field}, or none.`
    if (index >= 0) context.addIssue({ code: 'custom', path: [index, field], message })
  }
}

function checkUsersDiffer(given: readonly SideInput[], context: z.RefinementCtx): void {
  const seen = new Set<string>()
  for (const [index, { users }] of given.entries()) {
    for (const user of users) {
      if (seen.has(user)) {
        const message = `names ${quote(user)}, who is in this game already: list each user once.`
        context.addIssue({ code: 'custom', path: [index, 'users'], message })
        return
      }
      seen.add(user)
    }
  }
}

function sidesOf(shape: z.ZodType<SideInput>): z.ZodType<SideInput[]> {
  const sides = z
    .array(shape)
    .min(2, 'needs at least two sides: add the opponent.')
    .max(MOST_SIDES, `has more than ${String(MOST_SIDES)} sides, the most that a game may have.`)
    .superRefine((given, context) => {
      checkFinishes(given, context)
      checkUsersDiffer(given, context)
    })
  return z.preprocess(cutAfter(MOST_SIDES), sides)
}

export const resultInput = z.strictObject({
  id: label,
  variant: label,
  sides: sidesOf(side),
  playedAt: moment.nullish(),
  rated: z.boolean().nullish(),
  neutral: z.boolean().nullish(),
  handicap: handicap.nullish(),
  weight: wholeNumberBetween(1, 10).nullish(),
  event: label.nullish(),
  metadata: metadata.optional(),
})

/** As the API takes it: a game with seats knows its users. Those left out are an empty list. */
export const reportInput = resultInput.extend({
  sides: sidesOf(side.extend({ users: team.nullish().transform((users) => users ?? []) })),
})

/** A result whose form has been checked, though not yet against the ledger. */
export type Report = z.output<typeof resultInput> & { round?: number | undefined }
