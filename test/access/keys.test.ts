import { expect, it, onTestFinished } from 'vitest'
import { runCli } from '../support/cli.js'
import { query } from '../support/database.js'
import { CREATE_KEY, createKey } from '../support/keys.js'
import { startTestServer, useServer } from '../support/server.js'

const server = useServer()
const rungs = (...args) => runCli(['keys', ...args], { env: { DATABASE_URL: server.databaseUrl } })
const codeOn = async (target, options) =>
  (await target.send('{ __typename }', {}, options)).errors?.[0].extensions.code

it('stores no secret, and makes a new one each time', async () => {
  const keys = [await createKey(server, 'READER'), await createKey(server, 'READER')]
  const stored = JSON.stringify(await query(server.databaseUrl, 'SELECT * FROM "ApiKey"'))
  expect(keys[0].key).not.toBe(keys[1].key)
  for (const { id, key } of keys) {
    expect(stored).toContain(id)
    expect(stored).not.toContain(key.slice(-20))
  }
})

it('revokes at once on this server, and soon on another', async () => {
  const other = await startTestServer({ databaseUrl: server.databaseUrl })
  onTestFinished(other.stop)
  const key = await createKey(server, 'READER')
  expect([await codeOn(server, key), await codeOn(other, key)]).toEqual([undefined, undefined])

  const revoke = () => server.ask('mutation ($id: ID!) { revokeApiKey(id: $id) { id revokedAt } }', key)
  const { revokeApiKey } = await revoke()
  expect(await codeOn(server, key)).toBe('UNAUTHENTICATED')
  await expect.poll(() => codeOn(other, key)).toBe('UNAUTHENTICATED')
  expect(await revoke()).toEqual({ revokeApiKey })
  expect((await server.ask('{ apiKeys { id revokedAt } }')).apiKeys).toContainEqual(revokeApiKey)
})

it('does not take an empty list of variants for all of them', () =>
  expect(server.ask(CREATE_KEY, { role: 'ADMIN', variants: [] })).rejects.toMatchObject({
    code: 'BAD_USER_INPUT',
  }))

it('makes, lists and revokes keys from the command line', async () => {
  const made = await rungs('create', 'game site', '--role', 'reporter', '--variant', 'blitz', 'bullet')
  const key = made.stdout.trim().split('\n').at(-1)
  expect(await codeOn(server, { key })).toBeUndefined()

  const { stdout } = await rungs('list')
  expect(stdout).toMatch(/game site +REPORTER +blitz, bullet/)
  expect(stdout).not.toContain(key)

  expect(await rungs('revoke', /^(\w+) +game site/m.exec(stdout)[1])).toMatchObject({ code: 0 })
  await expect.poll(() => codeOn(server, { key })).toBe('UNAUTHENTICATED')
  expect(await rungs('create', 'x', '--role', 'boss')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('READER, REPORTER, ADMIN'),
  })
})
