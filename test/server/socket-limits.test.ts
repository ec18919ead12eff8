import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { createLeague, twoSides } from '../support/league.js'
import { useServer } from '../support/server.js'
import { rawSocket, refusal } from './sockets.js'

describe('with low limits', () => {
  const server = useServer({ maxSocketOperations: 2, maxSocketsPerAddress: 2 })
  const isTaken = async (key?: string) => (await rawSocket(server.graphqlUrl)).initialise(key)

  test('an address has only so many sockets without a valid key, and any number with one', async () => {
    const first = await rawSocket(server.graphqlUrl)
    expect([await first.initialise(), await isTaken('wrong')]).toEqual([true, true])

    const third = await rawSocket(server.graphqlUrl)
    await third.initialise()
    expect(await third.closed).toEqual({
      code: 1013,
      reason: expect.stringContaining('RUNGS_MAX_SOCKETS_PER_ADDRESS'),
    })
    expect(await Promise.all(Array(20).fill(server.adminKey).map(isTaken))).not.toContain(false)

    first.socket.close()
    await expect.poll(isTaken).toBe(true)
  })

  test('a socket that is never initialised is closed', async () => {
    expect(await (await rawSocket(server.graphqlUrl)).closed).toMatchObject({ code: 4408 })
  })

  test('a socket runs only so many operations, and one that ends makes room', async () => {
    const league = await createLeague(server)
    const { updateCursor } = await league.board()
    const client = await rawSocket(server.graphqlUrl)
    await client.initialise(server.adminKey)
    const updates = `subscription { ratingUpdated(variant: "${league.id}", after: "${updateCursor}") { cursor } }`
    for (const id of ['1', '2', '3']) client.start(id, updates)
    await expect
      .poll(() => client.messages)
      .toContainEqual({
        id: '3',
        type: 'error',
        payload: refusal('LIMIT_EXCEEDED', /RUNGS_MAX_SOCKET_OPERATIONS/),
      })
    await league.beats('ada', 'bo')
    await expect.poll(() => client.messages.filter(({ type }) => type === 'next')).toHaveLength(4)

    client.send({ type: 'complete', id: '1' })
    client.start('4', '{ __typename }')
    await expect.poll(() => client.messages).toContainEqual({ id: '4', type: 'complete' })
  })
})

describe('a client that does not read', () => {
  const server = useServer()
  const FILLER = 'x'.repeat(8_000)
  const BULKY = Array.from({ length: 15 }, (_, n) => `copy${n}: metadata`).join(' ')

  async function deafSocket() {
    const client = await rawSocket(server.graphqlUrl)
    await client.initialise(server.adminKey)
    client.socket.pause()
    return client
  }

  /** Only by writing does such a client learn that it was dropped. Its pongs keep the heartbeat content. */
  async function expectDropped({ socket }, timeout: number, write = () => undefined) {
    const isDropped = () => {
      if (socket.readyState !== socket.OPEN) return true
      socket.pong()
      if (socket.bufferedAmount < 1_000_000) write()
      return false
    }
    await expect.poll(isDropped, { interval: 10, timeout }).toBe(true)
  }

  let serial = 0
  beforeAll(async () => {
    const save = 'mutation ($input: UserInput!) { saveUser(input: $input) { id } }'
    for (let user = 0; user < 10; user++)
      await server.ask(save, { input: { id: `0${user}`, metadata: FILLER } })
  })
  test.each([
    ['queries', 1, (client) => client.start(String(serial++), `{ users(first: 10) { nodes { ${BULKY} } } }`)],
    ['ping messages', 16, (client) => client.send({ type: 'ping', payload: { filler: FILLER.repeat(8) } })],
    ['ping frames', 2_000, (client) => client.socket.ping(FILLER.slice(0, 125))],
  ])('is dropped when it keeps sending %s', async (_, atOnce, send) => {
    const client = await deafSocket()
    // Less than the wait for a stalled send, so that it is the pile of answers that ends this.
    await expectDropped(client, 14_000, () => {
      for (let sent = 0; sent < atOnce; sent++) send(client)
    })
    expect(await server.ask('{ __typename }')).toEqual({ __typename: 'Query' })
  })

  test('is dropped from a subscription, and resumes by cursor with no gap', { timeout: 60_000 }, async () => {
    const league = await createLeague(server)
    const { updateCursor } = await league.board()
    const games = Array.from({ length: 100 }, (_, n) => ({
      sides: twoSides(`a${n}`, `b${n}`),
      metadata: FILLER,
    }))
    await league.reportAll(games)

    const client = await deafSocket()
    client.start(
      '1',
      `subscription { update: ratingUpdated(variant: "${league.id}", after: "${updateCursor}") {
      cursor user { id } game { ${BULKY} }
    } }`,
    )
    const read = () =>
      client.messages.filter(({ type }) => type === 'next').map(({ payload }) => payload.data)
    client.socket.once('message', () => client.socket.pause()).resume()
    await expectDropped(client, 40_000)
    client.socket.resume()
    await client.closed
    expect(read().length).toBeLessThan(200)

    const resumed = await league.watch({ after: read().at(-1).update.cursor })
    onTestFinished(resumed.close)
    await expect
      .poll(() => [...read(), ...resumed.received].map(({ update }) => update.user.id).sort())
      .toEqual(games.flatMap(({ sides }) => sides.flatMap(({ users }) => users)).sort())
  })
})
