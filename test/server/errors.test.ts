import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { freshDatabase, query } from '../support/database.js'
import { startTestServer, useServer } from '../support/server.js'
import { relayTo } from './faults.js'
import { TRANSPORTS } from './sockets.js'

const server = useServer({ logLevel: 'silent' })
beforeAll(() => server.ask('mutation { createVariant(input: { id: "chess" }) { id } }'))

const BOARD_AT = 'query ($at: DateTime) { leaderboard(variant: "chess", at: $at) { totalCount } }'
const SAVE_USER = 'mutation ($input: UserInput!) { saveUser(input: $input) { id } }'
const HUGE = 'x'.repeat(100_000)

describe.each(TRANSPORTS)('on %s', (_, run) => {
  const errorsOf = async (...operation: Parameters<typeof run>) => (await run(...operation)).errors

  test.each([
    ['a syntax error', '{ variants {', {}, /Syntax Error/],
    ['an unknown field', '{ variants { nam } }', {}, /"nam".*"name"/],
    ['two operations and no name', 'query A { __typename } query B { __typename }', {}, /operation/],
    ['a missing variable', SAVE_USER, {}, /\$input/],
    ['a bad date in a variable', BOARD_AT, { at: '2023-02-30' }, /^at "/],
    [
      'a bad date inline',
      '{ leaderboard(variant: "chess", at: "2023-02-30") { totalCount } }',
      {},
      /2023-02-30/,
    ],
    ['null over a default', 'query ($id: ID = "a") { user(id: $id) { id } }', { id: null }, /"id"/],
    ['a huge date', BOARD_AT, { at: HUGE }, /^at "/],
    ['a date that is not text', BOARD_AT, { at: [HUGE] }, /^at must be text/],
    [
      'a huge value of the wrong type',
      SAVE_USER,
      { input: { id: 'a', name: [HUGE] } },
      /"input\.name".*String/,
    ],
    ['a huge object that lacks a field', SAVE_USER, { input: { name: HUGE } }, /Field "id" .* not provided/],
    ['a huge inline value', `{ users(first: "${HUGE}") { nodes { id } } }`, {}, /Int cannot represent/],
  ])('%s is a short BAD_USER_INPUT', async (_, operation, variables, message) => {
    const errors = await errorsOf(server, operation, variables)
    expect(errors).toHaveLength(1)
    expect(errors[0].message).toMatch(message)
    expect(errors[0].message.length).toBeLessThan(1_000)
    expect(errors[0].extensions).toEqual({ code: 'BAD_USER_INPUT' })
  })

  test('every mistake in a query is listed', async () => {
    expect(await errorsOf(server, '{ one two }')).toHaveLength(2)
  })

  test("a feature's refusal keeps its message, code and place", async () => {
    expect(await errorsOf(server, '{ leaderboard(variant: "ches") { totalCount } }')).toEqual([
      {
        message: expect.stringContaining('chess'),
        locations: [{ line: 1, column: 3 }],
        path: ['leaderboard'],
        extensions: { code: 'NOT_FOUND' },
      },
    ])
  })

  test.each([['wrong'], [null]])('a mutation with the key %s is UNAUTHENTICATED', async (key) => {
    const errors = await errorsOf(server, SAVE_USER, { input: { id: 'intruder' } }, { key })
    expect(errors).toMatchObject([{ extensions: { code: 'UNAUTHENTICATED' } }])
    expect(await server.ask('{ user(id: "intruder") { id } }')).toEqual({ user: null })
  })

  test('an internal error shows only an id', async () => {
    await query(server.databaseUrl, 'ALTER TABLE "User" RENAME TO "Mislaid"')
    onTestFinished(
      async () => void (await query(server.databaseUrl, 'ALTER TABLE "Mislaid" RENAME TO "User"')),
    )

    const [{ message, extensions }] = await errorsOf(server, '{ user(id: "ada") { id } }')
    expect(extensions).toEqual({ code: 'INTERNAL_SERVER_ERROR', errorId: expect.any(String) })
    expect(message).toBe(`Internal error ${extensions.errorId}`)
  })

  test('a database that is away is UNAVAILABLE, until it is back', async () => {
    const database = await freshDatabase()
    onTestFinished(database.drop)
    const relay = await relayTo(database.url)
    const cutOff = await startTestServer({ databaseUrl: relay.url, logLevel: 'silent' })
    onTestFinished(cutOff.stop)
    const health = async () => (await fetch(`${cutOff.url}/healthz`)).status

    relay.cut()
    expect(await errorsOf(cutOff, '{ user(id: "ada") { id } }')).toMatchObject([
      { extensions: { code: 'UNAVAILABLE' } },
    ])
    expect(await health()).toBe(503)

    await relay.restore()
    await expect.poll(health).toBe(200)
    expect(await cutOff.ask('{ user(id: "ada") { id } }')).toEqual({ user: null })
  })
})
