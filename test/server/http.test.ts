import { once } from 'node:events'
import { request } from 'node:http'
import { json } from 'node:stream/consumers'
import { buildClientSchema, getIntrospectionQuery } from 'graphql'
import { describe, expect, test } from 'vitest'
import { useServer } from '../support/server.js'

const server = useServer({ adminKey: 'ключ-à-moi' })
const JSON_TYPE = { 'content-type': 'application/json' }
const TYPENAME = JSON.stringify({ query: '{ __typename }' })
const SAVE_USER = JSON.stringify({ query: 'mutation { saveUser(input: { id: "ada" }) { id } }' })
const TEN_MEGABYTES = 10 * 1024 * 1024

const post = (body, headers = {}) =>
  fetch(server.graphqlUrl, { method: 'POST', headers: { ...JSON_TYPE, ...headers }, body })

async function expectRefusal(pending, status, code, message) {
  const response = await pending
  expect({ status: response.status, body: await response.json() }).toEqual({
    status,
    body: { errors: [{ message: expect.stringMatching(message), extensions: { code } }] },
  })
}

/** Leaves the writing of the body to the caller. */
async function rawPost(headers, write) {
  const outgoing = request(server.graphqlUrl, { method: 'POST', headers: { ...JSON_TYPE, ...headers } })
  write(outgoing)
  const [response] = await once(outgoing, 'response')
  const body = await json(response)
  outgoing.destroy()
  return Response.json(body, { status: response.statusCode })
}

describe('routes', () => {
  test('/healthz answers 200', async () => {
    const response = await fetch(`${server.url}/healthz`)
    expect([response.status, await response.json()]).toEqual([200, { status: 'ok' }])
  })

  test('an unknown path says where the API is', async () => {
    await expectRefusal(fetch(`${server.url}/graphq?x=1`), 404, 'NOT_FOUND', /"\/graphq".* \/graphql/)
  })

  test('a browser gets no landing page', async () => {
    const response = await fetch(server.graphqlUrl, { headers: { accept: 'text/html,*/*' } })
    expect(response.headers.get('content-type')).toMatch(/^application\/json/)
  })

  test('introspection works without a key', async () => {
    const schema = buildClientSchema(await server.ask(getIntrospectionQuery(), {}, { key: null }))
    expect(schema.getQueryType()?.getFields()).toHaveProperty('leaderboard')
  })

  test('a client that offers HTTP/2 is answered in HTTP/1.1', async () => {
    const offer = { connection: 'Upgrade, HTTP2-Settings', upgrade: 'h2c', 'http2-settings': '' }
    const response = await rawPost(offer, (outgoing) => outgoing.end(TYPENAME))
    expect(await response.json()).toEqual({ data: { __typename: 'Query' } })
  })
})

describe('requests', () => {
  test('GET runs a query, and is not to be cached', async () => {
    const response = await fetch(`${server.graphqlUrl}?query={__typename}`, { headers: JSON_TYPE })
    expect(await response.json()).toEqual({ data: { __typename: 'Query' } })
    expect(response.headers.get('cache-control')).toBe('no-store')
  })

  test('what a form on another site could send is refused', async () => {
    await expectRefusal(post(TYPENAME, { 'content-type': 'text/plain' }), 400, 'BAD_USER_INPUT', /CSRF/)
  })

  test('a subscription is sent on to the WebSocket', async () => {
    const query = 'subscription { ratingUpdated(variant: "chess") { cursor } }'
    await expectRefusal(post(JSON.stringify({ query })), 400, 'BAD_USER_INPUT', /WebSocket/)
  })

  test.each([
    ['malformed JSON', '{"query": ', /not valid JSON/],
    ['an empty body', '', /not valid JSON/],
    ['JSON that is not an object', 'null', /POST body/],
    ['invalid UTF-8', Buffer.from('{"query": "{ user(id: \\"é\\") { id } }"}', 'latin1'), /not valid UTF-8/],
  ])('%s gets a 400', async (_, body, message) => {
    await expectRefusal(post(body), 400, 'BAD_USER_INPUT', message)
  })

  test('a compressed body gets a 400 that says so', async () => {
    await expectRefusal(post('x', { 'content-encoding': 'gzip' }), 400, 'BAD_USER_INPUT', /uncompressed/)
  })
})

describe('the body limit', () => {
  test('lets 10 MB through, and not a byte more', async () => {
    expect((await post(TYPENAME.padEnd(TEN_MEGABYTES))).status).toBe(200)
    await expectRefusal(post(TYPENAME.padEnd(TEN_MEGABYTES + 1)), 413, 'LIMIT_EXCEEDED', /10 MB/)
  })

  test('refuses by the announced length, before any of the body is sent', async () => {
    const refusal = rawPost({ 'content-length': TEN_MEGABYTES + 1 }, (outgoing) => outgoing.flushHeaders())
    await expectRefusal(refusal, 413, 'LIMIT_EXCEEDED', /10 MB/)
  })

  test('refuses a chunked body before it ends', async () => {
    const refusal = rawPost({}, (outgoing) => outgoing.write(' '.repeat(TEN_MEGABYTES + 1)))
    await expectRefusal(refusal, 413, 'LIMIT_EXCEEDED', /10 MB/)
  })
})

describe('the Authorization header', () => {
  test('is read as UTF-8, with the scheme in any case', async () => {
    const authorization = Buffer.from(`bearer ${server.adminKey}`).toString('latin1')
    expect(await (await post(SAVE_USER, { authorization })).json()).toEqual({
      data: { saveUser: { id: 'ada' } },
    })
  })

  test('with a wrong key is refused, even for a public read', async () => {
    await expectRefusal(post(TYPENAME, { authorization: 'Bearer wrong' }), 401, 'UNAUTHENTICATED', /key/)
  })

  test('without the scheme is refused with the right form', async () => {
    await expectRefusal(post(TYPENAME, { authorization: 'secret' }), 401, 'UNAUTHENTICATED', /Bearer KEY/)
  })

  test('counts as absent when it is empty', async () => {
    expect((await post(TYPENAME, { authorization: '' })).status).toBe(200)
  })
})
