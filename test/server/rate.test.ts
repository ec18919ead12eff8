import { describe, expect, test } from 'vitest'
import { useServer } from '../support/server.js'
import { rawSocket, refusal } from './sockets.js'

const RATE_LIMITED = refusal('RATE_LIMITED', /2 requests a minute.*RUNGS_RATE_LIMIT/)

// The addresses are only text in a header. Every request goes to the test's own server.
const post = (server, forwardedFor: string, headers = {}) =>
  fetch(server.graphqlUrl, {
    method: 'POST',
    headers: { 'content-type': 'application/json', 'x-forwarded-for': forwardedFor, ...headers },
    body: JSON.stringify({ query: '{ __typename }' }),
  })

async function statuses(server, senders: string[], headers = {}) {
  const seen: number[] = []
  for (const sender of senders) seen.push((await post(server, sender, headers)).status)
  return seen
}

describe('behind trusted proxies', () => {
  const server = useServer({ rateLimit: 2, trustedProxies: ['127.0.0.1', '10.0.0.0/8'] })

  test('an address that has used its share is told when to come back, and others go on', async () => {
    expect(await statuses(server, ['192.0.2.1', '192.0.2.1'])).toEqual([200, 200])
    const refused = await post(server, '192.0.2.1')
    expect([refused.status, (await refused.json()).errors]).toEqual([429, RATE_LIMITED])
    expect(Number(refused.headers.get('retry-after'))).toSatisfy((seconds) => seconds >= 1 && seconds <= 30)

    expect((await post(server, '192.0.2.2')).status).toBe(200)
    expect((await post(server, '192.0.2.1', { authorization: `Bearer ${server.adminKey}` })).status).toBe(200)
  })

  test.each([
    ['Bearer wrong', '192.0.2.3'],
    ['malformed', '192.0.2.4'],
  ])('the key "%s" counts as none', async (authorization, sender) => {
    expect(await statuses(server, [sender, sender, sender], { authorization })).toEqual([401, 401, 429])
  })

  test.each([
    ['whatever it puts in front', ['192.0.2.5', '192.0.2.6, 192.0.2.5', '192.0.2.7, 192.0.2.5, 10.1.1.1']],
    ['anywhere in its /64', ['2001:db8:0:1::1', '2001:DB8:0:1:ffff::2', '2001:db8::1:0:0:0:3']],
    ['in either notation', ['192.0.2.8', '::ffff:192.0.2.8', '192.0.2.8']],
    ['as its proxy, if it has no address', ['one, 10.2.2.2', 'two, 10.2.2.2', 'three, 10.2.2.2']],
  ])('a sender counts as one, %s', async (_, senders) => {
    expect(await statuses(server, senders)).toEqual([200, 200, 429])
  })

  test('operations on a WebSocket come out of the same share', async () => {
    await post(server, '192.0.2.9')
    const client = await rawSocket(server.graphqlUrl, { headers: { 'x-forwarded-for': '192.0.2.9' } })
    await client.initialise()
    client.start('1', '{ __typename }')
    client.start('2', '{ __typename }')
    await expect.poll(() => client.messages).toContainEqual({ id: '2', type: 'error', payload: RATE_LIMITED })
    await expect.poll(() => client.messages).toContainEqual({ id: '1', type: 'complete' })
  })
})

describe('with no proxy trusted', () => {
  const server = useServer({ rateLimit: 2 })

  test('X-Forwarded-For is ignored, and /healthz is not counted', async () => {
    expect(await statuses(server, ['192.0.2.1', '192.0.2.2', '192.0.2.3'])).toEqual([200, 200, 429])
    expect((await fetch(`${server.url}/healthz`)).status).toBe(200)
  })
})

describe('at one a second', () => {
  const server = useServer({ rateLimit: 60 })
  const status = async () => (await post(server, '')).status

  test('a share that is used up comes back', async () => {
    await expect.poll(status, { interval: 1, timeout: 20_000 }).toBe(429)
    await expect.poll(status, { timeout: 5_000 }).toBe(200)
  })
})

describe('at 0', () => {
  const server = useServer({ rateLimit: 0 })

  test('there is no limit', async () => {
    expect(await statuses(server, ['', ''])).toEqual([200, 200])
  })
})
