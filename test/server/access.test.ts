import { describe, expect, test } from 'vitest'
import { resolveSettings } from '../../src/server/settings.js'
import { runCli, startCli } from '../support/cli.js'
import { connect } from '../support/client.js'
import { useServer } from '../support/server.js'
import { rawSocket, refusal, TRANSPORTS } from './sockets.js'

const server = useServer()
const TYPENAME = '{ __typename }'
const CREATE_KEY = 'mutation { createApiKey(name: "site", role: READER) { apiKey { id } secret } }'

test("revoking a key closes its sockets, and nobody else's", async () => {
  const { apiKey, secret } = (await server.ask(CREATE_KEY)).createApiKey
  const [revoked, other] = [await rawSocket(server.graphqlUrl), await rawSocket(server.graphqlUrl)]
  await revoked.initialise(secret)
  await other.initialise((await server.ask(CREATE_KEY)).createApiKey.secret)

  await server.ask('mutation ($id: ID!) { revokeApiKey(id: $id) { id } }', { id: apiKey.id })
  expect(await revoked.closed).toEqual({ code: 4403, reason: expect.stringContaining('revoked') })
  other.start('1', TYPENAME)
  await expect.poll(() => other.messages).toContainEqual({ id: '1', type: 'complete' })
})

describe('a private server', () => {
  test.each([
    ['flag', ['--private'], {}],
    ['variable', [], { RUNGS_PRIVATE: '1' }],
  ])('by %s needs a key for reads, and logs no key even at trace level', async (_, flags, variables) => {
    const adminKey = 'the-admin-secret'
    const cli = startCli(['serve', '--port', '0', '--log-level', 'trace', ...flags], {
      env: { DATABASE_URL: server.databaseUrl, RUNGS_ADMIN_KEY: adminKey, ...variables },
    })
    const url = await cli.waitFor(/listening on (\S+)/)
    const client = connect(url, adminKey)
    const { secret } = (await client.ask(CREATE_KEY)).createApiKey

    expect((await fetch(new URL('/healthz', url))).status).toBe(200)
    for (const [, run] of TRANSPORTS) {
      expect((await run(client, TYPENAME, {}, { key: secret })).data).toEqual({ __typename: 'Query' })
      expect((await run(client, '{ nothing')).errors).toMatchObject(refusal('BAD_USER_INPUT', /Syntax/))
      for (const key of [null, 'a-wrong-secret']) {
        expect((await run(client, TYPENAME, {}, { key })).errors).toMatchObject(
          refusal('UNAUTHENTICATED', /key/),
        )
      }
    }
    const broken = await rawSocket(url)
    broken.socket.send(Buffer.from(`${secret}\xff`, 'latin1'), { binary: false })
    await broken.closed

    const { stdout, stderr } = await cli.stop()
    expect(stderr).toContain('broke the protocol')
    for (const key of [adminKey, secret, 'a-wrong-secret']) {
      expect(stdout + stderr).not.toContain(key)
      expect(stdout + stderr).not.toContain(Buffer.from(key).join())
    }
  })
})

describe('CORS', () => {
  const CLUB = 'https://club.example'
  const OTHER = 'https://other.example'
  const listed = useServer({ corsOrigins: [CLUB] })
  const closed = useServer({ corsOrigins: [] })

  test.each([
    ['any origin by default', server, OTHER, '*'],
    ['a listed origin', listed, CLUB, CLUB],
    ['no other origin', listed, OTHER, null],
    ['no origin if there is none', closed, CLUB, null],
  ])('allows %s', async (_, { graphqlUrl }, origin, allowed) => {
    const preflight = await fetch(graphqlUrl, {
      method: 'OPTIONS',
      headers: {
        origin,
        'access-control-request-method': 'POST',
        'access-control-request-headers': 'authorization',
      },
    })
    expect(preflight.status).toBe(204)
    expect(preflight.headers.get('access-control-allow-headers')).toBe(allowed && 'authorization')

    const ask = (extra = {}) =>
      fetch(`${graphqlUrl}?query={__typename}`, {
        headers: { origin, 'content-type': 'application/json', ...extra },
      })
    for (const { headers } of [preflight, await ask(), await ask({ authorization: 'Bearer wrong' })]) {
      expect(headers.get('access-control-allow-origin')).toBe(allowed)
      expect(headers.get('access-control-allow-credentials')).toBeNull()
      expect(headers.get('vary')).toBe(allowed === '*' ? null : 'origin')
    }

    const opening = rawSocket(graphqlUrl, { origin })
    if (allowed) expect(await (await opening).initialise()).toBe(true)
    else await expect(opening).rejects.toThrow('403')
  })

  test("a WebSocket from the server's own origin, or from no browser, is always allowed", async () => {
    for (const origin of [closed.url, undefined]) {
      expect(await (await rawSocket(closed.graphqlUrl, { origin })).initialise()).toBe(true)
    }
  })
})

describe('a bad setting', () => {
  test.each([
    [{ trustedProxies: ['10.0.0.0/33'] }],
    [{ trustedProxies: ['8080'] }],
    [{ corsOrigins: ['https://club.example/'] }],
    [{ maxDepth: 0 }],
    [{ rateLimit: -1 }],
  ])('%j is refused by name', (options) => {
    expect(() => resolveSettings(options)).toThrow(`${Object.keys(options)[0]} must be`)
  })

  test('does not leave a server public by a slip', async () => {
    const { code, stderr } = await runCli(['serve', '--port', '0'], { env: { RUNGS_PRIVATE: 'ture' } })
    expect([code, stderr]).toEqual([1, expect.stringContaining('RUNGS_PRIVATE must be true, false, 1 or 0')])
  })
})
