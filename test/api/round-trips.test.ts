import { createServer, connect } from 'node:net'
import { once } from 'node:events'
import { expect, it, onTestFinished } from 'vitest'
import { freshDatabase } from '../support/database.js'
import { createLeague, twoSides } from '../support/league.js'
import { startTestServer } from '../support/server.js'

/** Stands between Rungs and PostgreSQL, and counts the Sync messages that each end one round trip. */
async function countingProxy(databaseUrl) {
  const url = new URL(databaseUrl)
  const target = { host: url.hostname, port: Number(url.port || 5432) }
  const counter = { url, roundTrips: 0 }
  const proxy = createServer((client) => {
    const database = connect(target)
    client.on(
      'data',
      (bytes) => (counter.roundTrips += bytes.toString('latin1').split('S\0\0\0\x04').length - 1),
    )
    client.on('error', () => database.destroy())
    database.on('error', () => client.destroy())
    client.pipe(database).pipe(client)
  }).listen(0, '127.0.0.1')
  await once(proxy, 'listening')
  onTestFinished(() => void proxy.close())
  url.port = String(proxy.address().port)
  return counter
}

it('reads a page of 100 players with all their details in few round trips', async () => {
  const database = await freshDatabase()
  const counter = await countingProxy(database.url)
  const server = await startTestServer({ databaseUrl: counter.url.href })
  onTestFinished(() => server.stop().then(database.drop))
  const league = await createLeague(server, { provisionalDeviation: 400 })
  await league.reportAll(
    Array.from({ length: 50 }, (_, index) => ({ sides: twoSides(`w${index}`, `b${index}`) })),
  )

  counter.roundTrips = 0
  const { nodes } = await league.board(
    { first: 100 },
    `peak { rating game { id } }
     user { ratings { rank variant { gameCount } } rating(variant: "${league.id}", at: "2999-01-01") { rank } }
     history(first: 2) { nodes { game { variant { id } sides { participants { change user { name } } } } } }`,
  )
  expect(nodes.filter((node) => node.history.nodes[0].game.sides[1].participants[0].change < 0)).toHaveLength(
    100,
  )
  expect(counter.roundTrips).toBeGreaterThan(3)
  expect(counter.roundTrips).toBeLessThan(30)
})
