import { expect, it, onTestFinished } from 'vitest'
import { createKey } from '../support/keys.js'
import { createLeague } from '../support/league.js'
import { startTestServer, useServer } from '../support/server.js'
import { expectAccessible, textOf, useBrowser } from './support.js'

const server = useServer()
const open = useBrowser()

async function fill(page, fields, button) {
  for (const [label, value] of Object.entries(fields))
    await page.getByLabel(label, { exact: true }).first().fill(value)
  await Promise.all([
    page.waitForEvent('load'),
    page.getByRole('button', { name: button, exact: true }).first().click(),
  ])
}

it('updates a board live, also across a restart', async () => {
  const league = await createLeague(server)
  await league.beats('ann', 'bob')
  const page = await open(`${server.url}/v/${league.id}`, { allowed: /WebSocket|Failed to load/ })
  await league.beats('cy', 'ann')
  await textOf(page, 'tbody tr').toContain('cy')
  await server.restart()
  await league.beats('di', 'cy')
  await textOf(page, 'tbody tr').toContain('di')
})

it.each(['light', 'dark'])(
  'keeps odd names as text, with working links, charts and no barriers, in %s',
  async (colorScheme) => {
    const league = await createLeague(server)
    const name = `<img src=x onerror=alert(1)> "a/b" ${colorScheme}`
    for (const day of [1, 2, 3])
      await league.beats(name, '..', { playedAt: `2024-01-0${day}`, event: `<b>${colorScheme}/cup` })
    const page = await open(`${server.url}/v/${league.id}`, { colorScheme })

    for (const [link, heading] of [
      [name, name],
      ['..', '..'],
      ['1–0', `${name} v ..`],
      [`<b>${colorScheme}/cup`, `<b>${colorScheme}/cup`],
      ['Rungs', 'Leaderboards'],
    ]) {
      await expectAccessible(page)
      await page.getByRole('link', { name: link, exact: true }).first().click()
      await textOf(page, 'h1').toBe(heading)
      await page.waitForLoadState()
      expect(await page.locator('main img, main b').count()).toBe(0)
    }
    await expectAccessible(page)

    await page.goto(`${server.url}/u/${encodeURIComponent(name)}`)
    await fill(page, { 'Compare with': '..' }, 'Compare')
    await textOf(page).toMatch(/3 won, 0 drawn, 0 lost\. Next time/)
    const colours =
      'new Set(new Uint32Array(document.querySelector("canvas").getContext("2d").getImageData(0, 0, 300, 200).data.buffer)).size'
    await expect.poll(() => page.evaluate(colours)).toBeGreaterThan(10)
    expect(await page.locator('.u-legend .u-label').allInnerTexts()).toEqual(['Date', name, '..'])
  },
)

it('searches, pages back in time and downloads without JavaScript, and explains a 404', async () => {
  const league = await createLeague(server)
  await league.beats('=early', 'bob', { playedAt: '2020-01-01' })
  await league.beats('late', 'bob', { playedAt: '2022-01-01' })
  const page = await open(`${server.url}/v/${league.id}`, { javaScriptEnabled: false, allowed: /404/ })
  await fill(page, { 'Find a player': 'L', 'As of': '2021-01-01' }, 'Show')
  expect(await page.locator('tbody a').allInnerTexts()).toEqual(['=early'])
  expect(await (await fetch(`${server.url}/v/${league.id}/csv`)).text()).toContain("'=early")

  expect((await page.goto(`${server.url}/v/${league.id}x`)).status()).toBe(404)
  await textOf(page).toContain('Did you mean')
  await page.goto(`${server.url}/no/such/page`)
  await textOf(page, 'h1').toBe('Not found')
})

it('takes an organiser from an empty, private server through results, corrections, a file and a tournament', async () => {
  const own = await startTestServer({ private: true })
  onTestFinished(own.stop)
  const page = await open(own.url, { allowed: /401/ })
  await fill(page, { 'API key': own.adminKey }, 'Sign in')
  expect(await page.context().cookies()).toMatchObject([{ httpOnly: true, sameSite: 'Lax' }])
  await page.goto(own.url)
  await textOf(page, 'h1').toContain('Three steps')
  await page.goto(`${own.url}/organiser`)
  await fill(page, { 'Short name, such as blitz': 'club' }, 'Create the variant')
  await expectAccessible(page)

  const file = {
    name: 'club.csv',
    mimeType: 'text/csv',
    buffer: Buffer.from('date;white;black;result\n13.01.2024;Ann;Bob;1-0\n'),
  }
  await page.locator('[type=file]').setInputFiles(file)
  await fill(page, {}, 'Preview')
  await textOf(page).toContain('Would import 1 game')
  await fill(page, {}, 'Import it')
  await own.ask(
    'mutation { setStartingRating(input: { user: "Live", variant: "club", rating: 2000 }) { rating } }',
  )
  await textOf(page, 'tbody tr').toContain('Live')

  await page.goto(`${own.url}/organiser`)
  await page.getByLabel('First player').fill('an')
  await expect.poll(() => page.locator('#names-first option').getAttribute('value')).toBe('Ann')
  const sending = page.waitForRequest('**/result')
  await fill(
    page,
    { 'First player': 'ann', 'First score': '3', 'Second player': 'Cy', 'Second score': '1' },
    'Save the result',
  )
  const sent = await sending
  await page.request.fetch(sent)
  expect(await own.ask('{ user(id: "Ann") { ratings { wins } } }')).toEqual({
    user: { ratings: [{ wins: 2 }] },
  })

  await fill(page, { 'Side 2 score': '5', Reason: 'misread' }, 'Save the correction')
  await fill(page, {}, 'Void the game')
  await textOf(page).toMatch(/Amended\s+misread\s+Ann 3, Cy 1[^]*Voided/)
  await expectAccessible(page)

  await page.goto(`${own.url}/organiser`)
  await fill(page, { 'Tournament name': 'Spring' }, 'Start the tournament')
  await fill(page, { 'Players, one on each line': 'ann\nBob\nDi' }, 'Enter them')
  await fill(page, {}, 'Pair the next round')
  await expectAccessible(page)
  await fill(page, {}, '1–0')
  await fill(page, {}, 'Pair the next round')
  await textOf(page).toMatch(/Round 2[^]*Round 1[^]*Bye: Bob/)
})

it('offers a reader nothing to change, and refuses forms from elsewhere', async () => {
  const page = await open(`${server.url}/organiser`)
  await fill(page, { 'API key': (await createKey(server, 'READER')).key }, 'Sign in')
  expect(await page.getByRole('button').allInnerTexts()).toEqual(['Sign out'])

  await fill(page, {}, 'Sign out')
  await fill(page, { 'API key': server.adminKey }, 'Sign in')
  const token = await page.locator('[name=token]').first().inputValue()
  const post = async (form, headers) =>
    (
      await page.request.post(`${server.url}/organiser/variant`, { form: { id: 'posted', ...form }, headers })
    ).status()
  expect([
    await post({}),
    await post({ token }, { origin: 'https://other.example' }),
    await post({ token }),
  ]).toEqual([403, 403, 200])
})

it('runs the examples of the API explorer', async () => {
  await (await createLeague(server)).beats('ann', 'bob')
  const page = await open(`${server.url}/graphiql`)
  await textOf(page, '.graphiql-tabs').toMatch(/Leaderboard[^]*Report[^]*Updates/)
  await page.locator('.graphiql-execute-button').click()
  await textOf(page, '.result-window').toContain('"rating"')
})
