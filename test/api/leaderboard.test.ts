import { beforeAll, describe, expect, it } from 'vitest'
import { query } from '../support/database.js'
import { createLeague, idsOf, ranksOf, twoSides, type League } from '../support/league.js'
import { seededRandom } from '../support/random.js'
import { useServer } from '../support/server.js'

const server = useServer()

async function walk(league, args, backward = false) {
  const nodes = []
  for (let page; !page || page.pageInfo[backward ? 'hasPreviousPage' : 'hasNextPage'];) {
    const cursor = backward ? { before: page?.pageInfo.startCursor } : { after: page?.pageInfo.endCursor }
    page = await league.board({ ...args, ...cursor }, 'user { id } rank')
    nodes[backward ? 'unshift' : 'push'](...page.nodes)
  }
  return nodes
}

// The present board is read from its index, a past one is worked out whole. Both must behave alike.
describe.each([
  ['now', undefined],
  ['at a past moment', '2020-01-01'],
])('a board %s', (_, at) => {
  let league: League
  let expected
  const page = (args) => league.board({ at, ...args })

  beforeAll(async () => {
    league = await createLeague(server)
    const random = seededRandom(5)
    // Quarter points, so that ratings tie and share whole-point buckets, on both sides of zero.
    const players = Array.from({ length: 60 }, (_, index) => ({
      id: `${['a', 'Z', 'é', '～', '🐎'][index % 5]}${index}`,
      rating: Math.floor(random() * 24) / 4 - 3,
      ranked: index % 3 > 0,
    }))
    for (const { id, rating, ranked } of players)
      await league.start(id, rating, { deviation: ranked ? 50 : 200 })

    players.sort(
      (a, b) =>
        b.ranked - a.ranked || b.rating - a.rating || Buffer.compare(Buffer.from(a.id), Buffer.from(b.id)),
    )
    expected = players.map(({ id, rating, ranked }) => ({
      user: { id },
      rank: ranked ? 1 + players.filter((other) => other.ranked && other.rating > rating).length : null,
    }))
  })

  it.each([1, 7, 40, 500])('is walked forward and backward in pages of %d', async (size) => {
    expect(await walk(league, { at, first: size })).toEqual(expected)
    expect(await walk(league, { at, last: size }, true)).toEqual(expected)
  })

  it('holds 50 unless told, and counts all', async () => {
    expect(await page()).toMatchObject({
      nodes: expected.slice(0, 50),
      totalCount: 60,
      pageInfo: { hasPreviousPage: false, hasNextPage: true },
    })
  })

  it('gives the stretch between two cursors', async () => {
    const { edges } = await page()
    const between = { after: edges[36].cursor, before: edges[43].cursor }
    expect(await page(between)).toMatchObject({ nodes: expected.slice(37, 43) })
    expect(await page({ ...between, last: 2 })).toMatchObject({ nodes: expected.slice(41, 43) })
  })

  it.each([
    [0, 4, 0],
    [1, 4, 0],
    [20, 5, 18],
    [40, 5, 38],
    [59, 4, 56],
    [30, 100, 0],
  ])('around entry %d with first: %d starts at entry %d', async (index, first, start) => {
    expect(await page({ around: expected[index].user.id, first })).toMatchObject({
      nodes: expected.slice(start, start + first),
      pageInfo: { hasPreviousPage: start > 0, hasNextPage: start + first < 60 },
    })
  })

  it('leaves out the unranked on request', async () => {
    expect(await walk(league, { at, first: 15, rankedOnly: true })).toEqual(expected.slice(0, 40))
    expect(await page({ rankedOnly: true, last: 2 })).toMatchObject({
      totalCount: 40,
      nodes: expected.slice(38, 40),
    })
    await expect(page({ rankedOnly: true, around: expected[50].user.id })).rejects.toMatchObject({
      code: 'NOT_FOUND',
    })
  })

  it('keeps the ranks of the whole board among friends', async () => {
    const friends = expected.filter((_, index) => index % 6 === 5)
    const among = [...friends.map(({ user }) => user.id).reverse(), 'a stranger']
    expect(await walk(league, { at, among, first: 4 })).toEqual(friends)
    expect(await page({ among, around: friends[4].user.id, first: 3 })).toMatchObject({
      totalCount: 10,
      nodes: friends.slice(3, 6),
    })
    expect(await page({ among: [] })).toMatchObject({
      totalCount: 0,
      nodes: [],
      pageInfo: { endCursor: null },
    })
  })

  it("agrees with each user's own rank", async () => {
    for (const { user, rank } of expected)
      expect(await league.ratingOf(user.id, 'rank', at)).toEqual({ rank })
  })
})

it('shows each of 1,000 equal ratings once', async () => {
  const league = await createLeague(server, { provisionalDeviation: 400 })
  await league.reportAll(
    Array.from({ length: 500 }, (_, index) => ({ sides: twoSides(`w${index}`, `b${index}`, [1, 1]) })),
  )

  const nodes = await walk(league, { first: 97 })
  expect(nodes).toHaveLength(1000)
  expect(new Set(nodes.map((node) => node.user.id)).size).toBe(1000)
  expect(new Set(nodes.map((node) => node.rank))).toEqual(new Set([1]))
})

it('shows a past moment with the games of that very instant, and ages the deviation to it', async () => {
  const league = await createLeague(server)
  await league.beats('ann', 'bob', { playedAt: '2020-01-01T12:00:00Z' })
  await league.beats('cy', 'ann', { playedAt: '2022-01-01T12:00:00Z' })

  expect(idsOf(await league.board({ at: '2020-01-01T11:59:59.999Z' }))).toEqual([])
  expect(idsOf(await league.board({ at: '2020-01-01T12:00:00Z' }))).toEqual(['ann', 'bob'])
  const [ann] = (await league.board({ at: '2020-03-01T12:00:00Z' })).nodes
  expect(ann).toMatchObject({ games: 1, status: 'PROVISIONAL' })
  expect(ann.deviation).toBeCloseTo(Math.sqrt(290.319 ** 2 + 2 * (173.7178 * 0.06) ** 2), 2)
  expect((await league.board({ at: '2021-06-01' })).nodes[0].status).toBe('INACTIVE')
})

it('takes a rank away the moment it lapses, before and after the stored rows are moved', async () => {
  const league = await createLeague(server, { inactiveAfterDays: 1 })
  await league.start('steady', 1600, { deviation: 50 })
  await league.start('new', 2500)
  const lastPlayedAt = new Date(Date.now() - 86_400_000 + 3000).toISOString()
  await league.start('fading', 2000, { deviation: 50, lastPlayedAt })

  const expectLapsed = async () => {
    const board = await league.board()
    expect([idsOf(board), ranksOf(board)]).toEqual([
      ['steady', 'new', 'fading'],
      [1, null, null],
    ])
    expect((await league.board({ rankedOnly: true })).totalCount).toBe(1)
    expect(await league.ratingOf('steady', 'rank')).toEqual({ rank: 1 })
  }
  await expect
    .poll(async () => (await league.ratingOf('fading')).status, { timeout: 10_000 })
    .toBe('INACTIVE')
  await expectLapsed()

  await server.restart()
  await expect
    .poll(() => query(server.databaseUrl, `SELECT section FROM "Rating" WHERE "userId" = 'fading'`))
    .toEqual([{ section: 'UNRANKED' }])
  await expectLapsed()
})
