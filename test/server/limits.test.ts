import { getIntrospectionQuery } from 'graphql'
import { auditServer } from 'graphql-http'
import { describe, expect, test } from 'vitest'
import { createLeague, REPORT_ALL, twoSides } from '../support/league.js'
import { useServer } from '../support/server.js'
import { lockUsers } from './faults.js'
import { rawSocket, refusal, TRANSPORTS } from './sockets.js'

const standard = useServer()
const strict = useServer({ maxBodyMb: 1, maxTokens: 60, maxDepth: 4, maxAliases: 2, maxCost: 100 })
const impatient = useServer({ statementTimeoutMs: 500 })

const PLAYERS = `query ($variant: ID!) { leaderboard(variant: $variant, first: 500) { totalCount nodes {
  rank status rating deviation volatility games wins draws losses lastPlayedAt interval { low high }
  peak { at rating } user { id name club country metadata }
} } }`
const USERS = 'query ($first: Int) { users(first: $first) { nodes { id name } } }'
const DEEP = '{ user(id: "a") { ratings { user { ratings { user { id } } } } } }'

describe.each(TRANSPORTS)('on %s', (_, run) => {
  test('the defaults let introspection through', async () => {
    const { data, errors } = await run(standard, getIntrospectionQuery(), {}, { key: null })
    expect([errors, data.__schema.queryType.name]).toEqual([undefined, 'Query'])
  })

  test('the defaults let a batch of 1,000 results and a page of 500 players through', async () => {
    const league = await createLeague(standard)
    const inputs = Array.from({ length: 1_000 }, (_, n) =>
      league.result({ sides: twoSides(`a${n}`, `b${n}`) }),
    )
    const batch = await run(standard, REPORT_ALL, { inputs })
    expect(batch.data.reportResults.filter(({ status }) => status === 'CREATED')).toHaveLength(1_000)

    const page = await run(standard, PLAYERS, { variant: league.id }, { key: null })
    expect([page.errors, page.data.leaderboard.nodes.length]).toEqual([undefined, 500])
  })

  test.each([
    ['RUNGS_MAX_TOKENS', `{ ${'__typename '.repeat(60)} }`],
    ['RUNGS_MAX_DEPTH', DEEP],
    ['RUNGS_MAX_ALIASES', '{ a: __typename b: __typename c: __typename }'],
  ])('%s refuses by name, every time', async (flag, query) => {
    expect((await run(standard, query)).errors).toBeUndefined()
    for (const key of [null, strict.adminKey]) {
      expect((await run(strict, query, {}, { key })).errors).toMatchObject(
        refusal('LIMIT_EXCEEDED', RegExp(flag)),
      )
    }
  })

  test('the cost of a known query is counted anew for its variables', async () => {
    expect((await run(strict, USERS, { first: 5 })).errors).toBeUndefined()
    expect((await run(strict, USERS, { first: 500 })).errors).toMatchObject(
      refusal('LIMIT_EXCEEDED', /RUNGS_MAX_COST/),
    )
  })

  test('a read that takes too long is cut off', async () => {
    await lockUsers(impatient.databaseUrl)
    const { errors } = await run(impatient, USERS, { first: 5 })
    expect(errors).toMatchObject(refusal('LIMIT_EXCEEDED', /statement time limit of 500 ms/))
  })

  test.each([
    ['unknown fields', `{ ${Array.from({ length: 80 }, (_, n) => `field${n}`).join(' ')} }`, {}],
    ['bad variables', REPORT_ALL, { inputs: Array(1_000).fill({}) }],
  ])('of many %s, 20 are listed', async (_, query, variables) => {
    const { errors } = await run(standard, query, variables)
    expect(errors).toHaveLength(21)
    expect(errors.slice(20)).toMatchObject(refusal('BAD_USER_INPUT', /Too many/))
  })
})

test('a query in the URL is held to the limits too', async () => {
  const response = await fetch(`${strict.graphqlUrl}?${new URLSearchParams({ query: DEEP })}`, {
    headers: { 'content-type': 'application/json' },
  })
  expect([response.status, (await response.json()).errors]).toEqual([
    413,
    refusal('LIMIT_EXCEEDED', /RUNGS_MAX_DEPTH/),
  ])
})

test('the size of a body or a message can be set', async () => {
  const query = '{ __typename }'.padEnd(1024 * 1024)
  expect(await strict.send(query)).toMatchObject({
    status: 413,
    errors: refusal('LIMIT_EXCEEDED', /1 MB \(RUNGS_MAX_BODY_MB/),
  })

  const client = await rawSocket(strict.graphqlUrl)
  await client.initialise()
  client.start('1', query)
  expect(await client.closed).toEqual({
    code: 1009,
    reason: expect.stringContaining('1 MB (RUNGS_MAX_BODY_MB'),
  })
})

test('the GraphQL over HTTP audit finds no MUST broken', async () => {
  const results = await auditServer({ url: standard.graphqlUrl })
  const missed = results.filter(({ status }) => status !== 'ok').map(({ name }) => name)
  expect(missed.filter((name) => name.startsWith('MUST'))).toEqual([])
  expect(results.length - missed.length).toBeGreaterThanOrEqual(55)
})
