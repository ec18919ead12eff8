import { request } from 'node:http'
import { describe, expect, it } from 'vitest'
import { FORMS } from '../../src/web/organiser/actions.js'
import { cookieOf, readPage, sendForm } from '../support/forms.js'
import { createKey } from '../support/keys.js'
import { createLeague } from '../support/league.js'
import { useServer } from '../support/server.js'

/** Announces a form of 9 MB and never sends it, so only a refusal that does not wait for it can come back. */
function announceForm(server, action, key?) {
  const headers = {
    'content-type': 'application/x-www-form-urlencoded',
    'content-length': 9e6,
    ...(key && { cookie: cookieOf(key) }),
  }
  return new Promise((resolve, reject) => {
    const sent = request(`${server.url}/organiser/${action}`, { method: 'POST', headers }, (response) => {
      resolve({ status: response.statusCode, retryAfter: response.headers['retry-after'] })
      sent.destroy()
    })
    sent.on('error', reject).flushHeaders()
  })
}

describe('before a form is read', () => {
  const server = useServer()

  it.each([...FORMS.keys()])(
    '%s is refused without a key, with a wrong one, and with one that can only read',
    async (action) => {
      const { key } = await createKey(server, 'READER')
      const answers = await Promise.all(
        [undefined, 'wrong', key].map((each) => announceForm(server, action, each)),
      )
      expect(answers.map(({ status }) => status)).toEqual([403, 401, 403])
    },
  )

  it.each(['amend', 'void', 'restore', 'variant'])('%s is refused to a reporter', async (action) => {
    expect(await announceForm(server, action, (await createKey(server, 'REPORTER')).key)).toMatchObject({
      status: 403,
    })
  })

  it('a sign-in is refused by its size', async () => {
    expect(await announceForm(server, 'sign-in')).toMatchObject({ status: 413 })
  })

  it('a list of names is refused by its length, and makes nobody', async () => {
    const league = await createLeague(server)
    await server.ask(
      `mutation { createEvent(input: { id: "cup", variant: "${league.id}", format: SWISS }) { id } }`,
    )
    const names = Array.from({ length: 20_000 }, (_, index) => `name ${index}`)
    const result = {
      id: 'g',
      variant: league.id,
      first: names.join(' + '),
      second: 'b',
      firstScore: '1',
      secondScore: '0',
    }
    expect(await sendForm(server, server.adminKey, 'result', result)).toMatchObject({
      status: 413,
      text: expect.stringContaining('more than 100 names'),
    })
    expect(
      await sendForm(server, server.adminKey, 'enter', { id: 'cup', players: names.join('\r\n') }),
    ).toMatchObject({
      status: 413,
      text: expect.stringContaining('more than 500 names'),
    })
    expect(
      (await sendForm(server, server.adminKey, 'enter', { id: 'cup', players: '\r\nann\r\n \r\nbob\r\n' }))
        .status,
    ).toBe(303)
    expect(await server.ask('{ users { nodes { id } } }')).toEqual({
      users: { nodes: [{ id: 'ann' }, { id: 'bob' }] },
    })
  })
})

describe('an address over its rate', () => {
  const server = useServer({ rateLimit: 1 })

  it('is told when to come back by pages and forms, and can still sign in', async () => {
    expect((await readPage(server, '/')).status).toBe(200)
    const waitsAMinute = { status: 429, retryAfter: expect.stringMatching(/^\d\d?$/) }
    const page = await fetch(server.url)
    expect({ status: page.status, retryAfter: page.headers.get('retry-after') }).toEqual(waitsAMinute)
    for (const action of ['result', 'upload', 'sign-in'])
      expect(await announceForm(server, action)).toEqual(waitsAMinute)
    expect(await sendForm(server, 'none', 'sign-in', { key: server.adminKey })).toMatchObject({ status: 303 })
  })
})
