// Clients that send without waiting for answers.
import { once } from 'node:events'
import { connect } from 'node:net'
import { text } from 'node:stream/consumers'
import { expect, test } from 'vitest'
import { rawSocket } from '../server/sockets.js'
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
