import { expect, it } from 'vitest'
import { query } from '../support/database.js'
import { readPage, sendForm, upload } from '../support/forms.js'
import { createLeague, unique } from '../support/league.js'
import { useServer } from '../support/server.js'

const server = useServer()

async function seat(league, first, second) {
  const id = unique('table')
  await server.ask(`mutation {
    openGame(id: "${id}", variant: "${league.id}") { id }
    a: takeSeat(game: "${id}", side: 0, user: "${first}") { id }
    b: takeSeat(game: "${id}", side: 1, user: "${second}") { id }
  }`)
  return id
}

it('merges two ids that sat in one game, once it is aborted', async () => {
  const league = await createLeague(server)
  await league.beats('phone', 'rival')
  const id = await seat(league, 'phone', 'laptop')
  const merge = () => server.ask('mutation { mergeUsers(from: "phone", into: "laptop") { id } }')
  await expect(merge()).rejects.toThrow('abort those that are under way')

  await server.ask(`mutation { abortGame(id: "${id}") { id } }`)
  await merge()
  expect(await league.ratingOf('laptop', 'wins')).toEqual({ wins: 1 })
  expect(
    (await server.ask(`{ game(id: "${id}") { status sides { participants { user { id } } } } }`)).game,
  ).toEqual({
    status: 'ABORTED',
    sides: [{ participants: [] }, { participants: [{ user: { id: 'laptop' } }] }],
  })
})

it('keeps someone who was erased while seated out of the result', async () => {
  const league = await createLeague(server)
  const id = await seat(league, 'leaver', 'stayer')
  await server.ask('mutation { eraseUser(id: "leaver") }')
  const result = { id, sides: [{ score: 0 }, { score: 1 }], metadata: { white: 'leaver' } }
  expect(await league.report(result)).toMatchObject({ duplicate: false })
  expect(await league.report(result)).toMatchObject({ duplicate: true })

  expect(await league.ratingOf('stayer', 'wins')).toEqual({ wins: 1 })
  expect(
    await query(server.databaseUrl, 'SELECT metadata, scrubbed FROM "Game" WHERE id = $1', [id]),
  ).toEqual([{ metadata: null, scrubbed: true }])
})

it.each([55, 56, 57])(
  'takes an upload whose name is an emoji and %i letters, and knows it again',
  async (letters) => {
    const league = await createLeague(server)
    const [name, content] = [`🎲${'a'.repeat(letters)}.csv`, 'white,black,result\nann,bob,1-0\n']
    const preview = await sendForm(server, server.adminKey, 'upload', {
      variant: league.id,
      file: new File([content], name),
    })
    expect(preview.status).toBe(200)
    for (let times = 0; times < 2; times++)
      expect((await upload(server, server.adminKey, league.id, name, content)).status).toBe(303)
    expect(await league.ratingOf('ann', 'games')).toEqual({ games: 1 })
  },
)

it('takes a team whose names pass 200 characters in the middle of one', async () => {
  const league = await createLeague(server)
  const first = `${'a'.repeat(100)} + ${'🎲'.repeat(60)}`
  const fields = {
    id: unique('game'),
    variant: league.id,
    first,
    second: 'bob',
    firstScore: '1',
    secondScore: '0',
  }
  expect((await sendForm(server, server.adminKey, 'result', fields)).status).toBe(303)
  expect(await league.ratingOf('🎲'.repeat(60), 'wins')).toEqual({ wins: 1 })
})

it('counts games past the largest Int, and gives that for them', async () => {
  const league = await createLeague(server)
  await query(
    server.databaseUrl,
    `SET rungs.writer = 'ledger';
     UPDATE "Tally" SET games = 3e9 WHERE "variantKey" = (SELECT key FROM "Variant" WHERE id = '${league.id}')`,
  )
  await league.beats('ann', 'bob')
  expect(await server.ask(`{ variant(id: "${league.id}") { gameCount } }`)).toEqual({
    variant: { gameCount: 2_147_483_647 },
  })
  expect((await readPage(server, `/v/${league.id}`)).text).toContain('3,000,000,001 games')
})
