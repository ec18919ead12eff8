// Each operation: the call to make, and what it should do to the ledger.
import { REPORT_ALL } from '../support/league.js'
import { DEFAULT_SETTINGS, playersOf } from './ledger.js'
import type { Ledger, Result, Settings, StartingRating, Variant } from './ledger.js'

export interface Operation {
  name: string
  mutation: string
  variables: Record<string, unknown>
  /** Gives the expected answer, if there is one to check, or throws a Refusal. */
  apply: (ledger: Ledger) => unknown
}

class Refusal extends Error {}

/** Applies a change wholly or not at all. */
export function attempt(ledger: Ledger, apply: Operation['apply']): { answer?: unknown; code?: string } {
  const draft = ledger.copy()
  try {
    const answer = apply(draft)
    if (draft.hasEventInTwoFamilies()) throw new Refusal('CONFLICT')
    Object.assign(ledger, draft)
    return { answer }
  } catch (error) {
    if (error instanceof Refusal) return { code: error.message }
    throw error
  }
}

/** `types` gives each argument's GraphQL type. */
function call<Variables extends Operation['variables']>(
  name: string,
  types: Record<keyof Variables, string>,
  selection: string,
  effect: (ledger: Ledger, variables: Variables) => unknown,
) {
  const declared = Object.entries(types).map(([argument, type]) => `$${argument}: ${type}`)
  const passed = Object.keys(types).map((argument) => `${argument}: $${argument}`)
  const mutation = `mutation (${declared.join()}) { ${name}(${passed.join()}) ${selection} }`
  return (variables: Variables): Operation => ({
    name,
    mutation,
    variables,
    apply: (ledger) => effect(ledger, structuredClone(variables)),
  })
}

function resolveNames(ledger: Ledger, game: Result) {
  game.sides = game.sides.map((side) => ({ ...side, users: side.users.map((id) => ledger.user(id)) }))
  if (game.event !== null && !ledger.events.has(game.event))
    ledger.events.set(game.event, { finished: false })
}

function report(ledger: Ledger, result: Result) {
  if (ledger.games.some((game) => game.id === result.id)) return { duplicate: true }
  ledger.games.push({ ...result, arrival: ledger.games.length, isVoid: false, firstReport: result })
  resolveNames(ledger, ledger.game(result.id))
  return { duplicate: false }
}

function removeStart(ledger: Ledger, user: string, variant: string) {
  const index = ledger.startingRatings.findIndex((start) => start.user === user && start.variant === variant)
  if (index >= 0) ledger.startingRatings.splice(index, 1)
  return index >= 0
}

export const createVariant = call<{ input: Variant }>(
  'createVariant',
  { input: 'CreateVariantInput!' },
  '{ id }',
  (ledger, { input }) => {
    ledger.variants.push({ ...input, settings: { ...DEFAULT_SETTINGS, ...input.settings } })
  },
)

export const updateVariant = call<{
  id: string
  input: { parent?: string | null; settings?: Partial<Settings> }
}>(
  'updateVariant',
  { id: 'ID!', input: 'UpdateVariantInput!' },
  '{ id }',
  (ledger, { id, input: { parent, settings } }) => {
    const variant = ledger.variant(id)
    if (parent && ledger.lineage(parent).includes(variant)) throw new Refusal('BAD_USER_INPUT')
    if (parent !== undefined) variant.parent = parent
    Object.assign(variant.settings, settings)
  },
)

export const reportResult = call<{ input: Result }>(
  'reportResult',
  { input: 'ResultInput!' },
  '{ duplicate }',
  (ledger, { input }) => report(ledger, input),
)

export const reportResults = (inputs: Result[]): Operation => ({
  name: 'reportResults',
  mutation: REPORT_ALL,
  variables: { inputs },
  apply: (ledger) =>
    inputs.map((input) => {
      const known = ledger.games.some((game) => game.id === input.id)
      const { code } = attempt(ledger, (draft) => report(draft, input))
      return code ? { status: 'REJECTED', error: { code } } : { status: known ? 'DUPLICATE' : 'CREATED' }
    }),
})

export const voidGame = call<{ id: string }>('voidGame', { id: 'ID!' }, '{ status }', (ledger, { id }) => {
  ledger.game(id).isVoid = true
  return { status: 'VOID' }
})

export const restoreGame = call<{ id: string }>(
  'restoreGame',
  { id: 'ID!' },
  '{ status }',
  (ledger, { id }) => {
    ledger.game(id).isVoid = false
    return { status: 'FINISHED' }
  },
)

export const amendGame = call<{ input: Partial<Result> & { id: string } }>(
  'amendGame',
  { input: 'AmendGameInput!' },
  '{ id }',
  (ledger, { input }) => resolveNames(ledger, Object.assign(ledger.game(input.id), input)),
)

export const voidGamesOf = call<{ user: string; variant?: string; since?: string }>(
  'voidGamesOf',
  { user: 'ID!', variant: 'ID', since: 'DateTime' },
  '',
  (ledger, { user, variant, since }) => {
    const games = ledger.games
      .filter((game) => !game.isVoid && playersOf(game).includes(ledger.user(user)))
      .filter((game) => (!variant || game.variant === variant) && (!since || game.playedAt >= since))
    for (const game of games) game.isVoid = true
    return games.length
  },
)

export const setStartingRating = call<{ input: StartingRating }>(
  'setStartingRating',
  { input: 'StartingRatingInput!' },
  '{ rating }',
  (ledger, { input }) => {
    const user = ledger.user(input.user)
    removeStart(ledger, user, input.variant)
    ledger.startingRatings.push({ ...input, user })
  },
)

export const removeStartingRating = call<{ user: string; variant: string }>(
  'removeStartingRating',
  { user: 'ID!', variant: 'ID!' },
  '',
  (ledger, { user, variant }) => removeStart(ledger, ledger.user(user), variant),
)

export const mergeUsers = call<{ from: string; into: string }>(
  'mergeUsers',
  { from: 'ID!', into: 'ID!' },
  '{ id }',
  (ledger, { from, into }) => {
    if (ledger.games.map(playersOf).some((users) => users.includes(from) && users.includes(into)))
      throw new Refusal('CONFLICT')
    for (const kept of ledger.startingRatings.filter((start) => start.user === into))
      removeStart(ledger, from, kept.variant)
    ledger.handOver(from, into)
    for (const [id, user] of ledger.names) if (user === from) ledger.names.set(id, into)
    return { id: into }
  },
)

export const eraseUser = call<{ id: string }>('eraseUser', { id: 'ID!' }, '', (ledger, { id }) => {
  for (const [name, user] of ledger.names) {
    if (user !== id) continue
    ledger.names.delete(name)
    ledger.erased.add(name)
  }
  ledger.handOver(id, `erased-${id}`)
  return true
})

export const finishEvent = call<{ id: string }>(
  'finishEvent',
  { id: 'ID!' },
  '{ finished }',
  (ledger, { id }) => {
    ledger.events.set(id, { finished: true })
    return { finished: true }
  },
)
