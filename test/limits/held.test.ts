import { once } from 'node:events'
import { request } from 'node:http'
import { text } from 'node:stream/consumers'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { expect, onTestFinished, test } from 'vitest'
import { COMMAND_LINE } from '../../src/access/caller.js'
import { Database } from '../../src/db/database.js'
import { running } from '../../src/http/rooms.js'
import { Feed } from '../../src/updates/feed.js'
import { rawSocket, refusal } from '../server/sockets.js'
import { createLeague, twoSides } from '../support/league.js'
import { useServer } from '../support/server.js'

const server = useServer()
const listOf = (length, itemAt) => Array.from({ length }, (_, index) => itemAt(index))
const NINE_MB = Buffer.alloc(9 * 2 ** 20, ' ')
const QUERY = '{"query":"{ __typename }"}'

/** Sends all but the end of a body. */
async function beginPost(headers = {}) {
  const post = request(server.graphqlUrl, {
    method: 'POST',
    agent: false,
    headers: { 'content-type': 'application/json', connection: 'keep-alive', ...headers },
  }).on('error', () => undefined)
  onTestFinished(() => void post.destroy())
  const answer = new Promise((resolve) =>
    post.on('response', async (response) =>
      resolve([response.statusCode, response.headers['retry-after'], await text(response)]),
    ),
  )
  await new Promise((written) => post.write(NINE_MB, written))
  return { answer, finish: () => (post.end(QUERY), answer) }
}

test('bodies and messages that never end give way, and a key holder is not pushed out', async () => {
  const keyHolder = await beginPost({ authorization: `Bearer ${server.adminKey}` })
  const oldest = await beginPost()
  const client = await rawSocket(server.graphqlUrl)
  await client.initialise()
  await new Promise((written) => client.socket.send(NINE_MB, { fin: false }, written))

  // 256 MB hold 28 of them.
  const later = []
  for (let count = 0; count < 30; count++) later.push(await beginPost())
  expect(await oldest.answer).toEqual([503, '1', expect.stringContaining('arriving at once')])
  expect(await client.closed).toMatchObject({ code: 1013 })
  for (const post of [keyHolder, later.at(-1)])
    expect(await post.finish()).toEqual([200, undefined, expect.stringContaining('"Query"')])
})

test('subscriptions are refused once they fill their room, and one that ends makes a place', async () => {
  const league = await createLeague(server)
  const query = `subscription ($users: [ID!]) { ratingUpdated(variant: "${league.id}", users: $users) { cursor } }`
  const users = listOf(5000, (index) => `player ${index}`)
  // The room is a share of the heap, so all but about 4 MB of it is taken for this address.
  const owner = { address: '127.0.0.1', hasKey: false }
  let size = 2 ** 20
  while (running.hasPlaceFor(owner, size + 4 * 2 ** 20)) size += 2 ** 20
  const ballast = running.claim(owner, () => undefined)
  onTestFinished(ballast.release)
  ballast.resize(size)

  const client = await rawSocket(server.graphqlUrl)
  await client.initialise()
  for (const id of ['1', '2', '3', '4']) client.start(id, query, { users })
  await expect
    .poll(() => client.messages)
    .toContainEqual({
      id: '4',
      type: 'error',
      payload: refusal('UNAVAILABLE', /fewer or smaller operations/),
    })

  client.send({ type: 'complete', id: '1' })
  client.start('quick', '{ __typename }')
  await expect.poll(() => client.messages).toContainEqual({ id: 'quick', type: 'complete' })
  const { updateCursor } = await league.board()
  client.start('5', query.replace('users: $', `after: "${updateCursor}", users: $`), { users })
  await league.beats('player 1', 'nobody')
  await expect.poll(() => client.messages).toContainEqual(expect.objectContaining({ id: '5', type: 'next' }))

  client.socket.close()
  await once(client.socket, 'close')
  await expect.poll(() => running.hasPlaceFor(owner, 3 * 2 ** 20)).toBe(true)
})

test('a slow subscriber misses and repeats nothing when what it has read is collected', async () => {
  setFlagsFromString('--expose-gc')
  const collect = runInNewContext('gc')
  const league = await createLeague(server)
  const { updateCursor: after } = await league.board()
  await league.reportAll(listOf(5, (game) => ({ sides: twoSides(`w${game}`, `l${game}`) })))
  const db = await Database.open(server.databaseUrl)
  onTestFinished(() => db.close())
  let reads = 0
  const feed = new Feed({
    rows: (statement) => ((reads += Number(statement.sql.includes('UpdateBatch'))), db.rows(statement)),
  })

  const users = listOf(5, (game) => `w${game}`)
  const updates = await feed.subscribe(
    COMMAND_LINE,
    { address: '', hasKey: true },
    { variant: league.id, after, users },
  )
  const nextUser = async () => (await updates.next()).value.user.id
  const seen = []
  while (seen.length < users.length) {
    seen.push(await nextUser())
    await feed.poll()
    collect()
  }
  expect(seen).toEqual(users)
  expect(reads).toBeGreaterThan(1)
})
