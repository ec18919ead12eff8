import { describe, expect, it } from 'vitest'
import { useServerAt } from '../support/clock.js'
import { query } from '../support/database.js'
import { createLeague, idsOf, twoSides, unique } from '../support/league.js'
import {
  correctionsOn,
  day,
  leagueWith,
  NOW,
  recordUpdates,
  refusal,
  reportInto,
  revisionsOf,
  standingsAfter,
  standingsOf,
  win,
} from './support.js'

const server = useServerAt(NOW)
const { mergeUsers, eraseUser, amendGame, voidGame, restoreGame } = correctionsOn(server)

describe('mergeUsers', () => {
  it('makes one career of several, and every old id leads to it', async () => {
    const [first, second, last] = [unique('old'), unique('old'), unique('new')]
    const career = (a, b, c) => [win(a, 'ann', 1), win('bob', b, 2), win(c, 'ann', 3)]
    const games = career(first, second, last)
    const league = await leagueWith(server, games)
    await mergeUsers({ from: first, into: second })
    expect(await mergeUsers({ from: second, into: last })).toEqual({ id: last })
    await league.report(win(first, 'bob', 4))

    expect(await standingsOf(league)).toEqual(
      await standingsAfter(server, [...career(last, last, last), win(last, 'bob', 4)]),
    )
    expect(await server.ask(`{ user(id: "${first}") { id } }`)).toEqual({ user: { id: last } })
    expect(await league.report(games[0])).toMatchObject({ duplicate: true })
    await expect(league.beats(first, last)).rejects.toMatchObject(refusal('BAD_USER_INPUT'))
  })

  it('refuses two users who were in one game, and names those games', async () => {
    const [from, into] = [unique('old'), unique('new')]
    const together = {
      id: 'as-partners',
      sides: [
        { users: [from, into], score: 1 },
        { users: ['ann'], score: 0 },
      ],
    }
    const league = await leagueWith(server, [win(from, into, 1, { id: 'as-opponents' }), together])
    const before = await standingsOf(league)
    await expect(mergeUsers({ from, into })).rejects.toMatchObject(
      refusal('CONFLICT', /(?=.*as-opponents)(?=.*as-partners)/),
    )
    await expect(mergeUsers({ from, into: 'nobody' })).rejects.toMatchObject(refusal('NOT_FOUND'))
    expect(await standingsOf(league)).toEqual(before)
  })
})

describe('eraseUser', () => {
  /** Everything that is personal to this person holds `secret`. */
  async function personWithAPast() {
    const secret = `${unique('private')}-x`
    const [id, alias] = [`${secret}-id`, `${secret}-alias`]
    const league = await createLeague(server)
    const { updateCursor } = await league.board()
    await server.ask('mutation ($input: UserInput!) { saveUser(input: $input) { id } }', {
      input: { id, name: `${secret} name`, club: `${secret} club`, metadata: { email: secret } },
    })
    await league.start(id, 1800, { deviation: 50 })
    const metadata = { note: secret }
    const games = [
      win('ann', 'bob', 1),
      win(id, 'ann', 2, { metadata }),
      win('bob', alias, 3, { metadata }),
      win(id, 'cat', 4, { metadata }),
    ]
    await reportInto(league, games)
    await mergeUsers({ from: alias, into: id })
    await voidGame({ id: games[1].id, reason: `${secret} complained` })
    await restoreGame({ id: games[1].id })
    await amendGame({ input: { id: games[3].id, sides: twoSides('ann', 'cat') }, reason: `Not ${secret}` })
    return { secret, id, league, games, updateCursor }
  }

  async function tablesHolding(text) {
    const tables = await query(
      server.databaseUrl,
      `SELECT tablename FROM pg_tables WHERE schemaname = 'public'`,
    )
    const searches = tables.map(
      ({ tablename }) => `SELECT '${tablename}' AS name FROM "${tablename}" t WHERE strpos(t::text, $1) > 0`,
    )
    return (await query(server.databaseUrl, searches.join(' UNION '), [text])).map(({ name }) => name)
  }

  it('leaves no trace in any table, even when their games are reported again', async () => {
    const { secret, id, league, games } = await personWithAPast()
    expect(await tablesHolding(secret)).toEqual(expect.arrayContaining(['User', 'Game', 'Revision']))
    expect(await eraseUser({ id })).toBe(true)
    expect(await tablesHolding(secret)).toEqual([])
    expect(await revisionsOf(server, games[1].id)).toMatchObject([
      { action: 'VOID', reason: null },
      { action: 'RESTORE' },
    ])

    const retries = await league.reportAll([...games.slice(1), { ...games[1], weight: 2 }])
    expect(retries.map(({ status }) => status)).toEqual(Array(4).fill('DUPLICATE'))
    expect(await tablesHolding(secret)).toEqual([])
  })

  it('takes them off boards, past boards, searches and resumed subscriptions', async () => {
    const { secret, id, league, updateCursor } = await personWithAPast()
    const everyone = async () => idsOf((await server.ask('{ users(first: 500) { nodes { id } } }')).users)
    const others = (await everyone()).filter((each) => each !== id)
    await eraseUser({ id })

    for (const at of [undefined, day(5)]) {
      const board = await league.board({ at })
      expect([board.totalCount, ...idsOf(board).sort()]).toEqual([3, 'ann', 'bob', 'cat'])
      expect(board.nodes.map(({ rank }) => rank)).toEqual([null, null, null])
    }
    expect(await everyone()).toEqual(others)
    expect(
      await server.ask(`{ user(id: "${id}") { id } users(search: "${secret}") { nodes { id } } }`),
    ).toEqual({ user: null, users: { nodes: [] } })
    const updates = await (await recordUpdates(league, { after: updateCursor })).all()
    expect(new Set(updates.map(({ user }) => user.id))).toEqual(new Set(['ann', 'bob', 'cat']))
  })

  it("keeps the others' ratings, also when history is rated again", async () => {
    const { id, league, games } = await personWithAPast()
    const before = await standingsOf(league, { among: ['ann', 'bob', 'cat'] })
    await eraseUser({ id })
    expect(await standingsOf(league)).toEqual(before)
    await voidGame({ id: games[0].id })
    await restoreGame({ id: games[0].id })
    expect(await standingsOf(league)).toEqual(before)
  })
})
