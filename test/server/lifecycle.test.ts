import { once } from 'node:events'
import { request } from 'node:http'
import { describe, expect, onTestFinished, test } from 'vitest'
import { startServer } from '../../src/server/start.js'
import { scratchFolder } from '../support/cli.js'
import { connect, openSocket } from '../support/client.js'
import { freshDatabase, query } from '../support/database.js'
import { startTestServer } from '../support/server.js'
import { freePort, lockUsers, occupyPort } from './faults.js'

const SAVE_USER = 'mutation ($id: ID!) { saveUser(input: { id: $id }) { id } }'

async function ownDatabase() {
  const database = await freshDatabase()
  onTestFinished(database.drop)
  return database.url
}

async function start(options) {
  const server = await startServer({ port: 0, logLevel: 'silent', ...options })
  onTestFinished(server.stop)
  return server
}

describe('starting', () => {
  test('the first key is made by the first start that succeeds, and by no other', async () => {
    const databaseUrl = await ownDatabase()
    const { port } = await occupyPort()
    await expect(start({ databaseUrl, port })).rejects.toThrow(`Port ${port} on 127.0.0.1 is in use`)

    const first = await start({ databaseUrl })
    const second = await start({ databaseUrl })
    expect(second.createdAdminKey).toBeUndefined()
    const { ask } = connect(second.graphqlUrl, first.createdAdminKey)
    expect(await ask(SAVE_USER, { id: 'ada' })).toEqual({ saveUser: { id: 'ada' } })
  })

  test('a failed start gives its port back', async () => {
    const port = await freePort()
    const nowhere = `postgresql://rungs@127.0.0.1:${await freePort()}/rungs`
    await expect(start({ port, databaseUrl: nowhere })).rejects.toMatchObject({ name: 'SetupError' })
    expect((await start({ port, databaseUrl: await ownDatabase() })).url).toBe(`http://127.0.0.1:${port}`)
  })

  test.each([{ port: 1.5 }, { adminKey: '' }, { logLevel: 'loud' }])(
    'the option %o is refused',
    async (option) => {
      await expect(start(option)).rejects.toThrow(`${Object.keys(option)[0]} must be`)
    },
  )

  test("the process's signals are left alone", async () => {
    const listeners = () => ['SIGTERM', 'SIGINT'].map((signal) => process.listenerCount(signal))
    const before = listeners()
    await start({ databaseUrl: await ownDatabase() })
    expect(listeners()).toEqual(before)
  })
})

describe('stopping', () => {
  test.each([
    ['HTTP', (server) => server.ask(SAVE_USER, { id: 'accepted' })],
    [
      'a WebSocket',
      async (server) => {
        const socket = openSocket(server.graphqlUrl, { authorization: server.adminKey })
        const results = []
        // The loop ends without an error only if the operation's `complete` arrives too.
        for await (const result of socket.iterate({ query: SAVE_USER, variables: { id: 'accepted' } })) {
          results.push(result.data)
        }
        return results[0]
      },
    ],
  ])('work accepted on %s is answered, and new work is refused', async (_, saveUser) => {
    const server = await startTestServer({ databaseUrl: await ownDatabase() })
    const bystander = openSocket(server.graphqlUrl)
    const closed = new Promise((resolve) => bystander.on('closed', resolve))
    await bystander.iterate({ query: '{ __typename }' }).next()
    const lock = await lockUsers(server.databaseUrl)
    const accepted = saveUser(server)
    await lock.waitForBlocked(1)

    const stopping = server.stop()
    const unavailable = [{ extensions: { code: 'UNAVAILABLE' } }]
    expect(await server.send(SAVE_USER, { id: 'late' })).toMatchObject({ status: 503, errors: unavailable })
    await expect(bystander.iterate({ query: '{ __typename }' }).next()).rejects.toMatchObject(unavailable)
    await lock.release()

    expect(await accepted).toEqual({ saveUser: { id: 'accepted' } })
    await stopping
    expect(await closed).toMatchObject({ code: 1001 })
    expect(await query(server.databaseUrl, 'SELECT FROM "User"')).toHaveLength(1)
  })

  test('a subscription ends with 1001, so that its client reconnects', async () => {
    const server = await startTestServer()
    onTestFinished(server.stop)
    await server.ask('mutation { createVariant(input: { id: "chess" }) { id } }')
    const { leaderboard } = await server.ask('{ leaderboard(variant: "chess") { updateCursor } }')
    const updates = server.subscribe(
      'subscription ($after: String) { ratingUpdated(variant: "chess", after: $after) { reason } }',
      { after: leaderboard.updateCursor },
    )
    await server.ask(
      'mutation { setStartingRating(input: { user: "ada", variant: "chess", rating: 1 }) { rating } }',
    )
    await expect.poll(() => updates.received).toHaveLength(1)

    await server.restart()
    await expect.poll(() => updates.closeCode).toBe(1001)
    expect(updates.errors).toEqual([])
    expect(await server.ask('{ variants { id } }')).toEqual({ variants: [{ id: 'chess' }] })
  })

  test('a client that never finishes its request cannot hold the server', async () => {
    const server = await start({ databaseUrl: await ownDatabase() })
    const headers = { 'content-type': 'application/json', 'content-length': 100, expect: '100-continue' }
    const stalled = request(server.graphqlUrl, { method: 'POST', headers })
    await once(stalled, 'continue')

    const [[error]] = await Promise.all([once(stalled, 'error'), server.stop()])
    expect(error.code).toBe('ECONNRESET')
  })

  test('the embedded database stops too, however often stop is called', async () => {
    const server = await start({ dataDir: scratchFolder() })
    expect(await query(server.databaseUrl, 'SELECT 1 AS up')).toEqual([{ up: 1 }])

    await Promise.all([server.stop(), server.stop()])
    await server.stop()
    await expect(query(server.databaseUrl, 'SELECT 1')).rejects.toThrow('ECONNREFUSED')
    await expect(fetch(`${server.url}/healthz`)).rejects.toThrow()
  })
})
