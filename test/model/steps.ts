// The kinds of step in a run. The operations of one step are sent at the same time.
import type { Dice } from './dice.js'
import type { Game, Ledger } from './ledger.js'
import * as api from './operations.js'

/** Gives nothing if the ledger holds nothing to work on. */
type Step = (dice: Dice, ledger: Ledger) => api.Operation[]

const times = <Item>(count: number, make: () => Item) => Array.from({ length: count }, make)
const oneOf = <Item>(dice: Dice, items: Item[]) => (items.length > 0 ? [dice.pick(items)] : [])
const usersOf = (ledger: Ledger) => [...new Set(ledger.names.values())]
const flip = ({ id, isVoid }: Game) => (isVoid ? api.restoreGame({ id }) : api.voidGame({ id }))

const amend =
  (...fields: string[]): Step =>
  (dice, ledger) =>
    oneOf(
      dice,
      ledger.games.filter((game) => !game.isVoid),
    ).map(({ id }) => {
      const changes = Object.entries(dice.details(ledger)).filter(([field]) => fields.includes(field))
      return api.amendGame({ input: { id, ...Object.fromEntries(changes) } })
    })

const setStart: Step = (dice, ledger) => {
  const optional = {
    deviation: dice.pick([45, 100, 260]),
    volatility: dice.pick([0.04, 0.08]),
    lastPlayedAt: dice.time(ledger),
  }
  const required = {
    user: dice.people(ledger)[0],
    variant: dice.pick(ledger.variants).id,
    rating: dice.pick([1000, 1500, 1500, 1850.5]),
  }
  return [api.setStartingRating({ input: { ...required, ...dice.someOf(optional, 0.6) } })]
}

export const STEPS: Record<string, Step> = {
  'report in order': (dice, ledger) => [
    api.reportResult({ input: dice.result(ledger, { playedAt: dice.nextTime() }) }),
  ],
  'report late': (dice, ledger) => [api.reportResult({ input: dice.result(ledger) })],
  'report a batch': (dice, ledger) => {
    const fresh = times(dice.between(2, 6), () => dice.result(ledger))
    const retried = oneOf(dice, [...fresh, ...ledger.games.map((game) => game.firstReport)])
    return [api.reportResults(dice.shuffle([...fresh, ...retried]))]
  },
  retry: (dice, ledger) =>
    oneOf(dice, ledger.games).map((game) => api.reportResult({ input: game.firstReport })),
  'retry a corrected game': (dice, ledger) =>
    oneOf(
      dice,
      ledger.games.filter((game) => game.isVoid || game.playedAt !== game.firstReport.playedAt),
    ).map((game) => api.reportResult({ input: game.firstReport })),
  void: (dice, ledger) =>
    oneOf(
      dice,
      ledger.games.filter((game) => !game.isVoid),
    ).map(flip),
  restore: (dice, ledger) =>
    oneOf(
      dice,
      ledger.games.filter((game) => game.isVoid),
    ).map(flip),
  'amend players and scores': amend('sides'),
  'amend the time': amend('playedAt'),
  'amend the variant': amend('variant'),
  'amend the event': amend('event'),
  'amend the terms': amend('neutral', 'handicap', 'weight'),
  'amend everything': amend('sides', 'playedAt', 'variant', 'event', 'rated', 'weight'),
  'amend rated': (dice, ledger) =>
    oneOf(
      dice,
      ledger.games.filter((game) => !game.isVoid),
    ).map(({ id, rated }) => api.amendGame({ input: { id, rated: !rated } })),
  "void a user's games": (dice, ledger) =>
    oneOf(dice, [...ledger.names.keys()]).map((user) => {
      const limits = { variant: dice.pick(ledger.variants).id, since: dice.time(ledger) }
      return api.voidGamesOf({ user, ...dice.someOf(limits, 0.6) })
    }),
  'set a starting rating': setStart,
  'remove a starting rating': (dice, ledger) =>
    oneOf(
      dice,
      ledger.startingRatings.filter(({ user }) => ledger.names.has(user)),
    ).map(({ user, variant }) => api.removeStartingRating({ user, variant })),
  'change settings': (dice, ledger) => {
    const settings = dice.someOf(dice.settings(), dice.pick([0.1, 0.5, 1]))
    return [api.updateVariant({ id: dice.pick(ledger.variants).id, input: { settings } })]
  },
  'change the parent': (dice, ledger) => {
    const ids = ledger.variants.map((variant) => variant.id)
    return [api.updateVariant({ id: dice.pick(ids), input: { parent: dice.pick([null, ...ids]) } })]
  },
  merge: (dice, ledger) => {
    const pairs = usersOf(ledger).flatMap((from) =>
      usersOf(ledger)
        .filter((into) => into !== from)
        .map((into) => api.mergeUsers({ from, into })),
    )
    // Most pairs have met, so chance alone would seldom merge anyone.
    const allowed = dice.shuffle(pairs).find((merge) => !api.attempt(ledger.copy(), merge.apply).code)
    return allowed && dice.chance(0.7) ? [allowed] : oneOf(dice, pairs)
  },
  erase: (dice, ledger) => oneOf(dice, usersOf(ledger)).map((id) => api.eraseUser({ id })),
  'finish an event': (dice, ledger) =>
    oneOf(dice, [...ledger.events.keys()]).map((id) => api.finishEvent({ id })),
  // These commute, but for the order in which the reports arrive.
  'several at once': (dice, ledger) =>
    dice.shuffle([
      ...times(3, () => api.reportResult({ input: dice.result(ledger, { event: null }) })),
      ...dice.shuffle(ledger.games).slice(0, 2).map(flip),
      ...setStart(dice, ledger),
      ...dice.pick([STEPS['change settings'], STEPS['change the parent'], STEPS['finish an event']])(
        dice,
        ledger,
      ),
    ]),
}

/** Three generations, and a fourth variant that may begin as a family of its own. */
export const createVariants = (dice: Dice) =>
  [
    { id: 'all', parent: null },
    { id: 'fast', parent: 'all' },
    { id: 'blitz', parent: 'fast' },
    { id: 'slow', parent: dice.pick(['all', null]) },
  ].map((variant) => api.createVariant({ input: { ...variant, settings: dice.settings() } }))

/** Every kind of step once a round, and more of those that fill the ledger. */
export function plan(dice: Dice, rounds: number) {
  const filling = ['report a batch', 'report in order', 'set a starting rating']
  const round = () => dice.shuffle([...Object.keys(STEPS), ...filling, 'change settings'])
  return [...times(5, () => 'report in order'), ...filling, ...times(rounds, round).flat()]
}
