// Invented variants, people, games and corrections.
import { duel, type Calls } from './calls.js'

export const METADATA = { note: 'it\'s "quoted"\n\\ é 🎲', moves: [1, 2.5, null], nested: { ok: true } }

const VARIANTS = {
  overall: { name: 'Toutes catégories', settings: { provisionalDeviation: 300 } },
  blitz: {
    parent: 'overall',
    settings: {
      firstSideAdvantage: 20,
      provisionalDeviation: 300,
      inactiveAfterDays: 60,
      tau: 0.75,
      queueGap: 500,
    },
  },
  bullet: { parent: 'overall', settings: { inheritsFromParent: true, feedsParent: false, agingDays: 0 } },
  elo: {
    settings: {
      system: 'ELO',
      kFactor: 24,
      minGames: 2,
      ratingFloor: 1490,
      drawRate: 0.2,
      predictionScale: 0.9,
    },
  },
  glicko: { settings: { system: 'GLICKO', outcome: 'SCORE_SHARE', pointsPerHandicap: 50, maxChange: 150 } },
  races: { settings: { system: 'WENG_LIN' } },
  doubles: { settings: { teamMethod: 'COMPOSITE_OPPONENT', outcome: 'SCORE_MARGIN', marginSlope: 0.2 } },
  daily: { settings: { period: 'DAY', timeZone: 'Europe/Berlin' } },
  weekly: { settings: { period: 'WEEK', timeZone: 'America/St_Johns' } },
  monthly: {
    settings: { period: 'MONTH', initialRating: 1000, initialDeviation: 200, initialVolatility: 0.05 },
  },
  counted: { settings: { period: 'GAME_COUNT', gamesPerPeriod: 2 } },
  congress: { settings: { period: 'EVENT' } },
  files: { settings: { timeZone: 'Asia/Tokyo' } },
  empty: {},
}

export async function seedCatalogue({ ask }: Calls) {
  for (const [id, fields] of Object.entries(VARIANTS))
    await ask('mutation ($input: CreateVariantInput!) { createVariant(input: $input) { id } }', {
      input: { id, ...fields },
    })
  for (const input of [
    { id: 'ann', name: 'Ann O’Thistle', club: 'Nørd & Süd', country: 'NO', metadata: METADATA },
    { id: 'émile', name: 'Émile 🦊', country: 'FR' },
    { id: 'bob', name: '=Bob, "the Rook"' },
    { id: 'gone', name: 'Soon Gone', club: 'Nowhere', metadata: { a: 1 } },
    { id: 'spectator' },
  ])
    await ask('mutation ($input: UserInput!) { saveUser(input: $input) { id } }', { input })
}

/** Gives their secrets. */
export async function seedKeys({ ask, mutate }: Calls) {
  const create = async (fields: string) =>
    (await ask(`mutation { createApiKey(${fields}) { secret apiKey { id } } }`)).createApiKey
  const reader = await create('name: "Anzeigetafel für alle", role: READER')
  const limited = await create('name: "site", role: REPORTER, variants: ["elo", "glicko"]')
  const revoked = await create('name: "lost", role: ADMIN')
  await mutate(`revokeApiKey(id: "${revoked.apiKey.id}") { id }`)
  return { reader: reader.secret, limited: limited.secret, revoked: revoked.secret }
}

export type Keys = Awaited<ReturnType<typeof seedKeys>>

const on = (day: string) => ({ playedAt: `2024-${day}T12:00:00.123Z` })

export async function seedGames({ mutate, report }: Calls, keys: Keys) {
  await mutate(
    'setStartingRating(input: { user: "ann", variant: "blitz", rating: 1700.3333333333333, deviation: 80, volatility: 0.05, lastPlayedAt: "2023-12-24" }) { rating }',
    'setStartingRating(input: { user: "newcomer", variant: "blitz", rating: 1234 }) { rating }',
    'setStartingRating(input: { user: "cy", variant: "daily", rating: 1600, deviation: 90 }) { rating }',
  )
  await report('blitz', 'idle', duel('sleeper', 'ann', 0.5), on('01-05'))
  await report('blitz', 'noted', duel('ann', 'bob'), { ...on('05-01'), metadata: METADATA })
  await report('blitz', 'same-instant', duel('bob', 'émile', 0.5), {
    ...on('05-01'),
    neutral: true,
    weight: 2,
  })
  await report('blitz', 'friendly', duel('cy', 'ann'), { ...on('05-02'), rated: false })
  await report('blitz', 'walkover', [{ users: ['cy'] }, { users: ['bob'], forfeit: true }], on('05-03'))
  for (const [index, id] of ['voided', 'restored', 'amended'].entries())
    await report('blitz', id, duel('émile', 'cy'), on(`05-1${index}`))
  await report('blitz', 'of-alias', duel('Robert', 'ann'), on('05-20'))
  await report('blitz', 'of-erased', duel('gone', 'émile'), { ...on('05-21'), metadata: { by: 'gone' } })
  await report('blitz', 'late', duel('cy', 'bob', 0), on('04-20'))
  await report('bullet', 'inherited', duel('ann', 'émile', 0), on('05-25'))
  await report('overall', 'in-parent', duel('cy', 'di'), on('05-26'))

  await report('elo', 'elo-1', duel('ann', 'bob'), on('05-01'), keys.limited)
  await report('elo', 'elo-2', duel('cy', 'ann', 0.5), on('05-02'), keys.limited)
  await report('elo', 'elo-3', duel('di', 'émile'), on('05-03'), keys.limited)
  await report(
    'glicko',
    'stones',
    [
      { users: ['ann'], score: 7.5 },
      { users: ['di'], score: 2 },
    ],
    { ...on('05-01'), handicap: 0.1 + 0.2 },
  )
  const places = [2, 1, 2, 4].map((place, index) => ({ users: [['ann', 'bob', 'cy', 'di'][index]], place }))
  await report('races', 'race', places, on('05-01'))
  await report('doubles', 'doubles-race', places, on('05-01'))
  for (const variant of ['races', 'doubles'])
    await report(
      variant,
      `${variant}-teams`,
      [
        { users: ['ann', 'di'], score: 21 },
        { users: ['bob', 'cy', 'émile'], score: 15 },
      ],
      on('05-02'),
    )

  // In each, some results have been rated and some wait.
  for (const variant of ['daily', 'weekly', 'monthly', 'counted']) {
    await report(variant, `${variant}-1`, duel('ann', 'bob'), on('05-06'))
    await report(variant, `${variant}-2`, duel('cy', 'ann', 0.5), { ...on('05-06'), weight: 3 })
    await report(variant, `${variant}-3`, duel('bob', 'ann'), on('06-11'))
  }
  await report('congress', 'congress-1', duel('ann', 'bob'), { ...on('05-04'), event: 'may' })
  await report('congress', 'congress-2', duel('cy', 'ann'), { ...on('05-05'), event: 'may' })
  await report('congress', 'congress-3', duel('bob', 'cy'), { ...on('06-08'), event: 'june' })
  await mutate('finishEvent(id: "may") { id }')
}

export async function seedCorrections({ mutate }: Calls) {
  await mutate(
    'voidGame(id: "voided", reason: "Doppelt gemeldet ✗") { id }',
    'voidGame(id: "restored") { id }',
    'restoreGame(id: "restored", reason: "It was played after all") { id }',
    'amendGame(input: { id: "amended", playedAt: "2024-05-13", sides: [{ users: ["émile"], score: 0 }, { users: ["di"], score: 1 }] }, reason: "Wrong player") { id }',
    'amendGame(input: { id: "of-alias", weight: 2 }) { id }',
    'amendGame(input: { id: "of-erased", neutral: true }, reason: "gone asked") { id }',
    'amendGame(input: { id: "daily-1", neutral: true, weight: 2 }) { id }',
    'mergeUsers(from: "Robert", into: "bob") { id }',
    'eraseUser(id: "gone")',
  )
}
