// Clients that send without waiting for answers.
import { once } from 'node:events'
import { request } from 'node:http'
import { connect } from 'node:net'
import { text } from 'node:stream/consumers'
import pg from 'pg'
import { expect, onTestFinished, test } from 'vitest'
import { rawSocket, refusal } from '../server/sockets.js'
import { createLeague, twoSides } from '../support/league.js'
import { useServer } from '../support/server.js'

const server = useServer()
const listOf = (length, itemAt) => Array.from({ length }, (_, index) => itemAt(index))

function pipeline(queries) {
  const connection = connect(Number(new URL(server.url).port), '127.0.0.1')
  const requests = queries.map((query, index) => {
    const body = JSON.stringify({ query })
    const last = index === queries.length - 1 ? 'connection: close\r\n' : ''
    return `POST /graphql HTTP/1.1\r\nhost: rungs\r\ncontent-type: application/json\r\ncontent-length: ${body.length}\r\n${last}\r\n${body}`
  })
  connection.write(requests.join(''))
  return text(connection).catch(() => '')
}

test('200 pipelined requests are answered in order', async () => {
  const answers = await pipeline(listOf(200, (index) => `{ n${index}: __typename }`))
  expect(answers.match(/n\d+(?=":"Query")/g)).toEqual(listOf(200, (index) => `n${index}`))
})

test('a connection with more is cut', async () => {
  const answers = await pipeline(listOf(300, () => '{ __typename }'))
  expect(answers.split('"Query"').length - 1).toBeLessThan(100)
  expect(await pipeline(['{ __typename }'])).toContain('"Query"')
})

test('a WebSocket that is asked for behind other requests opens after their answers', async () => {
  const connection = connect(Number(new URL(server.url).port), '127.0.0.1')
  onTestFinished(() => void connection.destroy())
  let received = ''
  connection.on('data', (chunk) => (received += chunk))
  const upgrade = [
    'GET /graphql HTTP/1.1\r\nhost: rungs\r\nconnection: upgrade\r\nupgrade: websocket',
    'sec-websocket-version: 13\r\nsec-websocket-protocol: graphql-transport-ws',
    `sec-websocket-key: ${Buffer.alloc(16).toString('base64')}\r\n\r\n`,
  ]
  connection.write('GET /healthz HTTP/1.1\r\nhost: rungs\r\n\r\n'.repeat(2) + upgrade.join('\r\n'))
  await expect.poll(() => received.match(/(?<=HTTP\/1.1 )\d+/g)).toEqual(['200', '200', '101'])
})

test.each([
  ['a good request', '/graphql', {}, [100, 200]],
  ['a wrong key', '/graphql', { authorization: 'Bearer wrong' }, [401]],
  ['a body over the limit', '/graphql', { 'content-length': 11 * 2 ** 20 }, [413]],
  ['a form without a key', '/organiser/upload', {}, [403]],
])(
  'a client that asks first is told to send its body only if it is wanted: %s',
  async (_, path, headers, told) => {
    const statuses = []
    const post = request(server.url + path, {
      method: 'POST',
      agent: false,
      headers: { 'content-type': 'application/json', expect: '100-continue', ...headers },
    })
    onTestFinished(() => void post.destroy())
    post.on('continue', () => (statuses.push(100), post.end('{"query":"{ __typename }"}')))
    const [response] = await once(post, 'response')
    expect([...statuses, response.statusCode]).toEqual(told)
  },
)

test('reports that a socket sent just before it hung up are all stored', async () => {
  const league = await createLeague(server)
  const client = await rawSocket(server.graphqlUrl)
  await client.initialise(`Bearer ${server.adminKey}`)
  const query = 'mutation ($input: ResultInput!) { reportResult(input: $input) { __typename } }'
  for (const input of listOf(50, () => ({
    id: crypto.randomUUID(),
    variant: league.id,
    sides: twoSides('ann', 'bob'),
  })))
    client.start(crypto.randomUUID(), query, { input })
  client.socket._socket.end()
  await once(client.socket, 'close')
  await expect
    .poll(() => server.send(`{ variant(id: "${league.id}") { gameCount } }`))
    .toMatchObject({ data: { variant: { gameCount: 50 } } })
})

const updatesOf = ({ id }) => `subscription { ratingUpdated(variant: "${id}", users: ["ann"]) { cursor } }`
const subscribers = async () => {
  const metrics = await fetch(`${server.url}/metrics`, {
    headers: { authorization: `Bearer ${server.adminKey}` },
  })
  return Number(/^rungs_subscribers (\d+)/m.exec(await metrics.text())[1])
}

/** Waits until the server has taken all that the client sent, and has begun it. */
async function settle(client, running) {
  const id = crypto.randomUUID()
  client.start(id, '{ variants { id } }')
  await expect.poll(() => client.messages).toContainEqual({ id, type: 'complete' })
  await expect.poll(subscribers).toBe(running)
}

test.each([0, 100_000])(
  'an id can be used again as soon as it is cancelled (with %i more bytes)',
  async (padding) => {
    const league = await createLeague(server)
    const client = await rawSocket(server.graphqlUrl)
    await client.initialise()
    const start = () => client.start('same', updatesOf(league), { padding: 'x'.repeat(padding) })
    start()
    await settle(client, 1)
    for (let round = 0; round < 20; round++) {
      client.send({ id: 'same', type: 'complete' })
      start()
    }
    await settle(client, 1)

    await league.reportAll([{ id: crypto.randomUUID(), sides: twoSides('ann', 'bob') }])
    await expect
      .poll(() => client.messages.filter(({ id }) => id === 'same'))
      .toMatchObject([{ type: 'next' }])
    client.socket.close()
    await expect.poll(subscribers).toBe(0)
  },
)

test('subscriptions that are cancelled as they start give up their places at once', async () => {
  const league = await createLeague(server)
  const client = await rawSocket(server.graphqlUrl)
  await client.initialise()
  for (let id = 0; id < 99; id++) client.start(`old ${id}`, updatesOf(league))
  for (let id = 0; id < 99; id++) client.send({ id: `old ${id}`, type: 'complete' })
  for (let id = 0; id < 99; id++) client.start(`new ${id}`, updatesOf(league))
  await settle(client, 99)
  expect(client.messages.filter(({ type }) => type === 'error')).toEqual([])
})

/** Until it ends, whatever reads the table waits. `waiting` counts those reads. */
async function lock(table) {
  const blocker = new pg.Client(server.databaseUrl)
  await blocker.connect()
  onTestFinished(() => blocker.end())
  await blocker.query(`BEGIN; LOCK "${table}"`)
  const waiting =
    'SELECT FROM pg_locks WHERE NOT granted AND database = (SELECT oid FROM pg_database WHERE datname = current_database())'
  return {
    end: () => blocker.query('ROLLBACK'),
    waiting: async () => (await blocker.query(waiting)).rowCount,
  }
}

test('queries that are cancelled as they arrive read nothing', async () => {
  const client = await rawSocket(server.graphqlUrl)
  await client.initialise()
  const games = await lock('Game')
  client.socket._socket.cork()
  for (let id = 0; id < 50; id++) {
    client.start(String(id), '{ games { nodes { id } } }')
    client.send({ id: String(id), type: 'complete' })
  }
  client.socket._socket.uncork()
  await settle(client, 0)
  expect(await games.waiting()).toBe(0)
})

test('a long list may be used by every alias, and one past all limits is refused at once', async () => {
  const league = await createLeague(server)
  const ask = (times, length) =>
    server.send(
      `query ($among: [ID!]) { ${listOf(times, (n) => `a${n}: leaderboard(variant: "${league.id}", among: $among) { totalCount }`)} }`,
      { among: listOf(length, String) },
    )
  expect((await ask(50, 5000)).data.a49).toEqual({ totalCount: 0 })
  expect((await ask(1, 5001)).errors[0].message).toMatch(/^among has 5,?001/)
  expect((await ask(1, 100_001)).errors[0].message).toMatch(/^\$among has 100,?001/)
})

test('a field that is repeated too often to be checked is refused as over a limit', async () => {
  const { errors } = await server.send(`{ variants { ${'id '.repeat(900)} } }`)
  expect(errors).toEqual(refusal('LIMIT_EXCEEDED', /repeats a field too often/))
})

test('downloads whose callers hang up before they begin keep no places', async () => {
  const league = await createLeague(server)
  await league.reportAll([{ id: crypto.randomUUID(), sides: twoSides('ann', 'bob') }])
  const path = `/v/${league.id}/csv`
  const variants = await lock('Variant')
  const callers = listOf(3, () => connect(Number(new URL(server.url).port), '127.0.0.1').resume())
  for (const caller of callers) caller.write(`GET ${path} HTTP/1.1\r\nhost: rungs\r\n\r\n`)
  await expect.poll(variants.waiting).toBeGreaterThanOrEqual(3)
  await Promise.all(callers.map((caller) => once(caller.end(), 'close')))
  await variants.end()

  // Those that hung up may be the later to go on.
  for (let count = 0; count < 3; count++)
    await expect.poll(async () => (await fetch(server.url + path)).text()).toContain('ann')
})
