import { beforeAll, describe, expect, it } from 'vitest'
import { schema } from '../../src/api/schema.js'
import { createKey } from '../support/keys.js'
import { createLeague, leagueOn } from '../support/league.js'
import { useServer } from '../support/server.js'

const server = useServer()
const result =
  '{ id: "new", variant: "theirs", sides: [{ users: ["a"], place: 1 }, { users: ["b"], place: 2 }] }'

/**
 * For each mutation: the least role that it needs, and a call of it. Every call names the variant
 * "theirs" or reaches across variants, unless it is marked as open to a key limited to another.
 */
const RULES = {
  createApiKey: ['ADMIN', '(name: "x", role: READER) { secret }'],
  revokeApiKey: ['ADMIN', '(id: "x") { id }'],
  createVariant: ['ADMIN', '(input: { id: "mine-too", parent: "theirs" }) { id }'],
  setStartingRating: ['ADMIN', '(input: { user: "a", variant: "theirs", rating: 1 }) { rating }'],
  removeStartingRating: ['ADMIN', '(user: "a", variant: "theirs")'],
  updateVariant: ['ADMIN', '(id: "theirs", input: { name: "Theirs" }) { id }'],
  voidGame: ['ADMIN', '(id: "their game") { id }'],
  restoreGame: ['ADMIN', '(id: "their game") { id }'],
  amendGame: ['ADMIN', '(input: { id: "their game", weight: 2 }) { id }'],
  voidGamesOf: ['ADMIN', '(user: "nobody", variant: "theirs")'],
  mergeUsers: ['ADMIN', '(from: "a", into: "b") { id }'],
  eraseUser: ['ADMIN', '(id: "nobody")'],
  openGame: ['REPORTER', '(id: "opened", variant: "theirs") { id }'],
  takeSeat: ['REPORTER', '(game: "their game", side: 0, user: "a") { id }'],
  leaveSeat: ['REPORTER', '(game: "their game", user: "a") { id }'],
  abortGame: ['REPORTER', '(id: "their game") { id }'],
  joinQueue: ['REPORTER', '(variant: "theirs", user: "a") { joinedAt }'],
  leaveQueue: ['REPORTER', '(variant: "theirs", user: "a")'],
  createEvent: ['REPORTER', '(input: { id: "cup", variant: "theirs", format: SWISS }) { id }'],
  enterEvent: ['REPORTER', '(event: "their event", users: ["a"]) { id }'],
  withdrawFromEvent: ['REPORTER', '(event: "their event", user: "a") { id }'],
  pairNextRound: ['REPORTER', '(event: "their event") { number }'],
  finishEvent: ['REPORTER', '(id: "their event") { id }'],
  saveUser: ['REPORTER', '(input: { id: "a" }) { id }', 'open to limited keys'],
  reportResult: ['REPORTER', `(input: ${result}) { duplicate }`],
  reportResults: ['REPORTER', `(inputs: [${result}]) { error { code } }`],
}
const ROLES = ['READER', 'REPORTER', 'ADMIN']
const keys = {}

beforeAll(async () => {
  await server.ask(
    'mutation { a: createVariant(input: { id: "mine" }) { id } b: createVariant(input: { id: "theirs" }) { id } }',
  )
  await leagueOn(server, 'theirs').beats('a', 'b', { id: 'their game', event: 'their event' })
  await leagueOn(server, 'mine').beats('a', 'b', { id: 'my game' })
  for (const role of ROLES) keys[role] = await createKey(server, role)
  keys.limited = await createKey(server, 'ADMIN', ['mine', 'mine-too'])
})

async function refusalOf(operation, options) {
  const { data, errors } = await server.send(operation, {}, options)
  const code = errors?.[0].extensions.code ?? data.reportResults?.[0].error?.code
  expect(code).not.toBe('BAD_USER_INPUT')
  return ['UNAUTHENTICATED', 'FORBIDDEN'].includes(code) ? code : 'allowed'
}

describe.each(Object.keys(schema.getMutationType().getFields()))('%s', (name) => {
  it('has an access rule, and keeps it', async () => {
    expect(RULES, `Add the access rule of ${name} here`).toHaveProperty(name)
    const [needed, call, openToLimitedKeys] = RULES[name]
    const mutation = `mutation { ${name}${call} }`

    expect(await refusalOf(mutation, { key: null })).toBe('UNAUTHENTICATED')
    expect(await refusalOf(mutation, keys.limited)).toBe(openToLimitedKeys ? 'allowed' : 'FORBIDDEN')
    for (const role of ROLES) {
      const isEnough = ROLES.indexOf(role) >= ROLES.indexOf(needed)
      expect(await refusalOf(mutation, keys[role]), role).toBe(isEnough ? 'allowed' : 'FORBIDDEN')
    }
  })
})

describe('a key limited to some variants', () => {
  it.each([
    'leaderboard(variant: "theirs") { totalCount }',
    'variant(id: "theirs") { id }',
    'game(id: "their game") { id }',
    'games(variant: "theirs") { nodes { id } }',
    'user(id: "a") { rating(variant: "theirs") { rating } }',
    'apiKeys { id }',
  ])('may not read %s', async (field) => {
    expect(await refusalOf(`{ ${field} }`, keys.limited)).toBe('FORBIDDEN')
  })

  it('sees only its own in lists', async () => {
    const lists = '{ games { nodes { id } } user(id: "a") { ratings { variant { id } } } }'
    expect(await server.ask(lists, {}, keys.limited)).toEqual({
      games: { nodes: [{ id: 'my game' }] },
      user: { ratings: [{ variant: { id: 'mine' } }] },
    })
  })

  it('feeds a parent that is already set', async () => {
    const child = await createLeague(server, {}, 'theirs')
    const key = await createKey(server, 'REPORTER', [child.id])
    await leagueOn(
      { ...server, ask: (query, variables) => server.ask(query, variables, key) },
      child.id,
    ).beats('p', 'q')
    expect(await leagueOn(server, 'theirs').ratingOf('p', 'wins')).toEqual({ wins: 1 })
  })
})

it('shows metadata, and who set a starting rating, only to key holders', async () => {
  const league = await createLeague(server)
  await league.beats('m', 'n', { id: 'noted', metadata: { ip: 'secret' } })
  await server.ask('mutation { saveUser(input: { id: "m", metadata: { email: "secret" } }) { id } }')
  const start = `mutation { setStartingRating(input: { user: "m", variant: "${league.id}", rating: 1600 }) { rating } }`
  await server.ask(start, {}, keys.ADMIN)

  const query =
    '{ game(id: "noted") { metadata } user(id: "m") { metadata ratings { startingRating { rating setBy setAt } } } }'
  const answer = (ip, email, setBy) => ({
    game: { metadata: ip },
    user: {
      metadata: email,
      ratings: [{ startingRating: { rating: 1600, setBy, setAt: expect.stringMatching(/^2.*Z$/) } }],
    },
  })
  expect(await server.ask(query, {}, { key: null })).toEqual(answer(null, null, null))
  expect(await server.ask(query, {}, keys.READER)).toEqual(
    answer({ ip: 'secret' }, { email: 'secret' }, keys.ADMIN.id),
  )
})
