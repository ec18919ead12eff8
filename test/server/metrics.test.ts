import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { startCli } from '../support/cli.js'
import { connect } from '../support/client.js'
import { freshDatabase } from '../support/database.js'
import { createKey } from '../support/keys.js'
import { startTestServer, useServer } from '../support/server.js'
import { lockTable, lockUsers, relayTo } from './faults.js'

const REPORT = 'mutation ($inputs: [ResultInput!]!) { reportResults(inputs: $inputs) { status } }'
const ADD_VARIANT = 'mutation { createVariant(input: { id: "blitz" }) { id } }'
const READ_USER = '{ user(id: "private-text") { id } }'
const PATIENTLY = { timeout: 15_000 }
const server = useServer()
beforeAll(() => server.ask(ADD_VARIANT))

const fetchMetrics = (url: string, key?: string) =>
  fetch(`${url}/metrics`, { headers: key ? { authorization: `Bearer ${key}` } : {} })

async function scrape({ url, adminKey }, key = adminKey) {
  const response = await fetchMetrics(url, key)
  expect([response.status, response.headers.get('content-type')]).toEqual([
    200,
    expect.stringMatching(/^text\/plain/),
  ])
  const samples = [...(await response.text()).matchAll(/^(\w.*) (\S+)$/gm)]
  return Object.fromEntries(samples.map(([, name, value]) => [name, Number(value)]))
}

function game(id: string, loser = 'bob') {
  const sides = [
    { users: ['ann'], score: 1 },
    { users: [loser], score: 0 },
  ]
  return { id, variant: 'blitz', sides }
}

test('metrics need a key that holds for all variants', async () => {
  const keys = [
    undefined,
    'wrong',
    (await createKey(server, 'ADMIN', ['blitz'])).key,
    (await createKey(server, 'READER')).key,
  ]
  const answers = await Promise.all(keys.map((key) => fetchMetrics(server.url, key)))
  expect(answers.map(({ status }) => status)).toEqual([401, 401, 403, 200])
})

test("each server counts its own requests and results, without callers' text", async () => {
  const other = await startTestServer()
  onTestFinished(other.stop)
  await other.ask(ADD_VARIANT)
  await other.ask(REPORT, { inputs: [game('a'), game('b')] })
  await other.ask(REPORT, { inputs: [game('a'), game('c'), game('d', 'ann')] })
  await other.send('{ broken')
  await fetch(`${other.url}/private-text`)
  await scrape(other)

  const samples = await scrape(other)
  expect(samples).toMatchObject({
    'rungs_http_requests_total{route="/graphql",status="200"}': 3,
    'rungs_http_requests_total{route="/graphql",status="400"}': 1,
    'rungs_http_requests_total{route="other",status="404"}': 1,
    'rungs_http_request_duration_seconds_count{route="/graphql"}': 4,
    'rungs_results_total{status="CREATED"}': 3,
    'rungs_results_total{status="DUPLICATE"}': 1,
    'rungs_results_total{status="REJECTED"}': 1,
    rungs_group_commits_total: 2,
    rungs_database_up: 1,
  })
  expect(samples.process_resident_memory_bytes).toBeGreaterThan(0)
  expect(Object.keys(samples).join()).not.toMatch(/private-text|blitz/)
})

test('gauges rise and fall with the queue, sockets and subscribers', async () => {
  const subscription = server.subscribe('subscription { ratingUpdated(variant: "blitz") { cursor } }')
  await expect.poll(() => scrape(server)).toMatchObject({ rungs_websockets: 1, rungs_subscribers: 1 })
  const lock = await lockTable(server.databaseUrl, 'Game')
  const reported = server.ask(REPORT, { inputs: [game('a'), game('b')] })
  await expect.poll(() => scrape(server)).toMatchObject({ rungs_results_waiting: 2 })

  await Promise.all([lock.release(), reported, subscription.close()])
  await expect
    .poll(() => scrape(server))
    .toMatchObject({ rungs_results_waiting: 0, rungs_websockets: 0, rungs_subscribers: 0 })
})

test(
  'an outage shows to a known scraper, and once in a log that is all JSON',
  { timeout: 60_000 },
  async () => {
    const database = await freshDatabase()
    onTestFinished(database.drop)
    const relay = await relayTo(database.url)
    const adminKey = 'right-key'
    const cli = startCli(['serve', '--port', '0', '--log-level', 'debug'], {
      env: { DATABASE_URL: relay.url, RUNGS_ADMIN_KEY: adminKey },
    })
    const url = await cli.waitFor(/listening on (\S+)\/graphql\n/)
    const client = connect(`${url}/graphql`, adminKey)
    const [scraper, revoked, stranger] = await Promise.all([1, 2, 3].map(() => createKey(client, 'READER')))
    const databaseUp = async () => (await scrape({ url, adminKey }, scraper.key)).rungs_database_up
    expect(await databaseUp()).toBe(1)
    await scrape({ url, adminKey }, revoked.key)
    await client.ask('mutation ($id: ID!) { revokeApiKey(id: $id) { id } }', { id: revoked.id })

    const lock = await lockUsers(database.url)
    const slow = client.ask(READ_USER)
    await lock.waitForBlocked(1)
    const slowFrom = performance.now() + 1_000
    await expect.poll(() => performance.now(), PATIENTLY).toBeGreaterThan(slowFrom)
    await Promise.all([lock.release(), slow])

    relay.cut()
    await expect.poll(databaseUp, PATIENTLY).toBe(0)
    for (const { key } of [revoked, stranger]) expect((await fetchMetrics(url, key)).status).toBe(503)
    await Promise.all([1, 2, 3].map(() => client.send(READ_USER)))
    await relay.restore()
    await expect.poll(databaseUp, PATIENTLY).toBe(1)

    const { stderr } = await cli.stop()
    const entries = stderr
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line))
    const events = entries.filter(({ level, msg }) => level > 20 && msg !== 'Slow request')
    expect(events.map(({ msg }) => msg)).toEqual([
      'Ready',
      'The database went away',
      'The database is unavailable',
      'The database is back',
      'Stopping',
      'Stopped',
    ])
    expect(events[0].version).toMatch(/^\d+\.\d+\.\d+/)
    expect(entries).toContainEqual(
      expect.objectContaining({ level: 40, msg: 'Slow request', route: '/graphql' }),
    )
    expect(entries).toContainEqual(expect.objectContaining({ level: 20, route: '/metrics', status: 503 }))
    for (const text of [adminKey, scraper.key, 'private-text']) expect(stderr).not.toContain(text)
  },
)
