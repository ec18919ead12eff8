import { describe, expect, it } from 'vitest'
import { query } from '../support/database.js'
import { createLeague, REPORT, twoSides, unique } from '../support/league.js'
import { rateWithPackage } from '../support/package-oracle.js'
import { seededRandom } from '../support/random.js'
import { useServer } from '../support/server.js'

const server = useServer()

describe('reportResult', () => {
  it('answers with what the game did to each rating', async () => {
    const league = await createLeague(server)
    const { duplicate, game } = await league.beats('ann', 'bob', { playedAt: '2024-03-01T12:00:00+02:00' })

    expect(duplicate).toBe(false)
    expect(game.playedAt).toBe('2024-03-01T10:00:00.000Z')
    expect(game.sides.map((side) => side.participants[0])).toEqual(
      [
        ['ann', 162.3109],
        ['bob', -162.3109],
      ].map(([id, change]) => ({
        user: { id },
        before: { rating: 1500, deviation: 350 },
        after: { rating: expect.closeTo(1500 + change, 3), deviation: expect.closeTo(290.319, 3) },
        change: expect.closeTo(change, 3),
      })),
    )
  })

  it('keeps an unrated game, and rates nobody for it', async () => {
    const league = await createLeague(server)
    const { game } = await league.beats('ann', 'bob', { rated: false })

    expect(game.sides[0].participants[0]).toMatchObject({ before: null, after: null, change: null })
    const { variant } = await server.ask(
      'query ($id: ID!) { variant(id: $id) { gameCount playerCount } }',
      league,
    )
    expect(variant).toEqual({ gameCount: 1, playerCount: 0 })
  })

  it('needs a key', async () => {
    const league = await createLeague(server)
    const input = league.result({ sides: twoSides('ann', 'bob') })
    await expect(server.ask(REPORT, { input }, { key: null })).rejects.toMatchObject({
      code: 'UNAUTHENTICATED',
    })
    expect((await league.board()).totalCount).toBe(0)
  })

  it("leaves every other player's stored row untouched", async () => {
    const league = await createLeague(server)
    await league.reportAll([{ sides: twoSides('ann', 'bob') }, { sides: twoSides('cy', 'di') }])
    const rowsOfOthers = () =>
      query(
        server.databaseUrl,
        `SELECT xmin::text, ctid::text, * FROM "Rating" WHERE "userId" IN ('cy', 'di') ORDER BY ctid`,
      )

    const before = await rowsOfOthers()
    await league.beats('ann', 'bob')
    expect(before).toHaveLength(2)
    expect(await rowsOfOthers()).toEqual(before)
  })

  it('takes ids that differ in Unicode form or surrounding space for one user', async () => {
    const league = await createLeague(server)
    await league.beats('Zoe\u0308', 'bob')
    await league.beats('  Zo\u00eb ', 'bob')
    expect(await league.ratingOf('Zoë', 'games user { id }')).toEqual({ games: 2, user: { id: 'Zoë' } })
  })

  it.each([
    'NULL',
    '"a\\", b}',
    "'; DROP TABLE x; --",
    '$1',
    '2020-01-01T00:00:00.000Z',
    '棋士 🐎',
    '__proto__',
  ])('keeps the id %s as text', async (id) => {
    const league = await createLeague(server)
    await league.beats(id, 'bob', { id, metadata: { [id]: [id] } })
    const { game } = await server.ask('query ($id: ID!) { game(id: $id) { id metadata } }', { id })
    expect(JSON.stringify(game)).toBe(JSON.stringify({ id, metadata: { [id]: [id] } }))
    expect((await league.board({ around: id, first: 1 })).nodes[0].user.id).toBe(id)
  })
})

describe('a retry', () => {
  it.each([['2024-01-01'], [undefined]])('counts once, with playedAt %s', async (playedAt) => {
    const league = await createLeague(server)
    const fields = { id: unique('retried'), playedAt, metadata: { b: 1, a: [0.1] } }
    const first = await league.beats('ann', 'bob', fields)
    const second = await league.beats('ann', 'bob', { ...fields, rated: true, metadata: { a: [0.1], b: 1 } })

    expect(second).toEqual({ ...first, duplicate: true })
    expect((await league.ratingOf('ann')).games).toBe(1)
  })

  it('counts once when many arrive together', async () => {
    const league = await createLeague(server)
    const id = unique('raced')
    const answers = await Promise.all(Array.from({ length: 20 }, () => league.beats('ann', 'bob', { id })))
    expect(answers.filter((answer) => !answer.duplicate)).toHaveLength(1)
    expect((await league.ratingOf('ann')).games).toBe(1)
  })

  it.each([
    ['sides', { sides: twoSides('bob', 'ann') }],
    ['sides', { sides: twoSides('ann', 'never seen') }],
    ['playedAt', { playedAt: '2024-01-02' }],
    ['rated', { rated: false }],
    ['metadata', { metadata: 1 }],
  ])('with other %s is a CONFLICT', async (field, change) => {
    const league = await createLeague(server)
    const fields = { id: unique('taken'), playedAt: '2024-01-01' }
    await league.beats('ann', 'bob', fields)

    await expect(league.beats('ann', 'bob', { ...fields, ...change })).rejects.toMatchObject({
      code: 'CONFLICT',
      message: expect.stringContaining(`differs in ${field}`),
    })
    expect(await server.ask('{ user(id: "never seen") { id } }')).toEqual({ user: null })
  })

  it('gives an id to only one of two variants that race for it', async () => {
    const leagues = [await createLeague(server), await createLeague(server)]
    for (let round = 0; round < 10; round++) {
      const id = unique('contested')
      const outcomes = await Promise.allSettled(
        leagues.map((league) => league.beats(`a${id}`, `b${id}`, { id })),
      )
      expect(outcomes.map((outcome) => outcome.reason?.code ?? 'OK').sort()).toEqual(['CONFLICT', 'OK'])
    }
  })
})

describe('concurrent games', () => {
  it('lose no update: the ratings are those of the package, in the order of the ledger', async () => {
    const league = await createLeague(server, { agingDays: 0 })
    const random = seededRandom(3)
    await Promise.all(
      Array.from({ length: 200 }, (_, index) =>
        league.report({ sides: twoSides('busy', `rival ${index % 7}`, [Math.floor(random() * 3), 1]) }),
      ),
    )

    const { games } = await server.ask(
      'query ($id: ID!) { games(variant: $id, first: 500) { nodes { sides { score participants { user { id } } } } } }',
      league,
    )
    const expected = rateWithPackage(
      games.nodes
        .reverse()
        .map(({ sides }) => [...sides.map((side) => side.participants[0].user.id), sides[0].score / 2]),
    )
    const { nodes } = await league.board()
    expect(nodes).toHaveLength(8)
    expect((await league.ratingOf('busy')).games).toBe(200)
    for (const { user, rating } of nodes) expect(rating).toBeCloseTo(expected.get(user.id).rating, 6)

    const [{ commits }] = await query(
      server.databaseUrl,
      'SELECT count(DISTINCT g.xmin::text)::int AS commits FROM "Game" g JOIN "Variant" v ON v.key = "variantKey" WHERE v.id = $1',
      [league.id],
    )
    expect(commits).toBeLessThan(200)
  })
})

describe('reportResults', () => {
  it('accepts or rejects each result by itself, in list order', async () => {
    const league = await createLeague(server)
    const good = { id: unique('batch'), sides: twoSides('ann', 'bob') }
    const answers = await league.reportAll([
      { ...good, playedAt: '2999-01-01', sides: twoSides('ghost', 'bob') },
      good,
      good,
      { ...good, rated: false },
      { sides: twoSides('ghost', 'bob'), playedAt: '2023-02-29' },
      { sides: twoSides('ghost', 'bob'), variant: 'nowhere' },
      { sides: twoSides('bob', 'ann') },
    ])

    expect(answers.map(({ status, error }) => error?.code ?? status)).toEqual([
      'BAD_USER_INPUT',
      'CREATED',
      'DUPLICATE',
      'CONFLICT',
      'BAD_USER_INPUT',
      'NOT_FOUND',
      'CREATED',
    ])
    expect(await league.ratingOf('ann', 'wins losses')).toEqual({ wins: 1, losses: 1 })
    expect(await server.ask('{ user(id: "ghost") { id } }')).toEqual({ user: null })
  })

  it('refuses more than 1,000', async () => {
    const league = await createLeague(server)
    const results = Array.from({ length: 1001 }, () => ({ sides: twoSides('ann', 'bob') }))
    await expect(league.reportAll(results)).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED' })
    expect((await league.board()).totalCount).toBe(0)
  })
})
