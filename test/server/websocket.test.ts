import { once } from 'node:events'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import WebSocket from 'ws'
import { openSocket } from '../support/client.js'
import { query } from '../support/database.js'
import { useServer } from '../support/server.js'
import { rawSocket } from './sockets.js'

const server = useServer()
beforeAll(() => server.ask('mutation { createVariant(input: { id: "chess" }) { id } }'))

const SAVE_USER = 'mutation { saveUser(input: { id: "ada" }) { id } }'
const UPDATES =
  'subscription ($variant: ID!, $after: String) { ratingUpdated(variant: $variant, after: $after) { user { id } } }'

function connect(connectionParams = {}) {
  const socket = openSocket(server.graphqlUrl, connectionParams)
  onTestFinished(() => socket.dispose())
  /** Gives the first result. Rejects with the errors of an `error` message. */
  return async (query, variables = {}) => {
    for await (const result of socket.iterate({ query, variables })) return result
  }
}

test.each([['Bearer '], ['']])('a mutation runs with the key after "%s"', async (prefix) => {
  const run = connect({ authorization: prefix + server.adminKey })
  expect(await run(SAVE_USER)).toEqual({ data: { saveUser: { id: 'ada' } } })
})

test('a key that is not text is refused', async () => {
  await expect(connect({ authorization: 42 })('{ __typename }')).rejects.toMatchObject([
    { extensions: { code: 'UNAUTHENTICATED' } },
  ])
})

test('a subscription without a key gets updates', async () => {
  const { leaderboard } = await server.ask('{ leaderboard(variant: "chess") { updateCursor } }')
  const updates = server.subscribe(
    UPDATES,
    { variant: 'chess', after: leaderboard.updateCursor },
    { key: null },
  )
  onTestFinished(updates.close)
  await server.ask(`mutation { reportResult(input: {
    id: "1", variant: "chess", sides: [{ users: "ada", score: 1 }, { users: "bo", score: 0 }]
  }) { duplicate } }`)

  await expect
    .poll(() => updates.received.map(({ ratingUpdated }) => ratingUpdated.user.id).sort())
    .toEqual(['ada', 'bo'])
})

test.each([
  ['an unknown variant', { variant: 'go' }, 'NOT_FOUND'],
  ['a forged cursor', { variant: 'chess', after: 'forged' }, 'BAD_USER_INPUT'],
  ['a missing variable', {}, 'BAD_USER_INPUT'],
])('a subscription with %s fails alone, and the socket stays open', async (_, variables, code) => {
  const run = connect()
  await expect(run(UPDATES, variables)).rejects.toMatchObject([{ extensions: { code } }])
  expect(await run('{ __typename }')).toEqual({ data: { __typename: 'Query' } })
})

test.each([
  ['is not JSON', 'hello', 4400],
  ['is over 10 MB', ' '.repeat(10 * 1024 * 1024 + 1), 1009],
])('a message that %s closes the socket with a code that says so', async (_, message, code) => {
  const { socket } = await rawSocket(server.graphqlUrl)
  socket.send(message)
  expect((await once(socket, 'close'))[0]).toBe(code)
})

test('a WebSocket on another path gets a 404', async () => {
  const socket = new WebSocket(`${server.url.replace('http', 'ws')}/healthz`)
  await expect(once(socket, 'open')).rejects.toThrow('404')
})

test('a subscription that fails while it runs ends with its code, and the socket stays open', async () => {
  await server.ask('mutation { createVariant(input: { id: "shogi" }) { id } }')
  const { leaderboard } = await server.ask('{ leaderboard(variant: "shogi") { updateCursor } }')
  await server.ask(
    'mutation { setStartingRating(input: { user: "ada", variant: "shogi", rating: 1 }) { rating } }',
  )
  await query(server.databaseUrl, `SET rungs.writer = 'ledger'; DELETE FROM "UpdateBatch"`)

  const run = connect()
  await expect(run(UPDATES, { variant: 'shogi', after: leaderboard.updateCursor })).rejects.toMatchObject([
    { extensions: { code: 'CURSOR_EXPIRED' } },
  ])
  expect(await run('{ __typename }')).toEqual({ data: { __typename: 'Query' } })
})
