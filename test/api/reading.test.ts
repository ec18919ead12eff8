import { beforeAll, describe, expect, it } from 'vitest'
import { createLeague, daysAfter, idsOf, twoSides, type League } from '../support/league.js'
import { rateWithPackage } from '../support/package-oracle.js'
import { useServer } from '../support/server.js'

const server = useServer()
const saveUser = async (input) =>
  (
    await server.ask(
      'mutation ($input: UserInput!) { saveUser(input: $input) { id name club country metadata } }',
      { input },
    )
  ).saveUser

describe('users', () => {
  it('keep what a save leaves out, and lose what it sets to null', async () => {
    expect(await saveUser({ id: 'u1' })).toEqual({
      id: 'u1',
      name: 'u1',
      club: null,
      country: null,
      metadata: null,
    })
    await saveUser({ id: 'u1', name: 'Rook', club: 'North', country: 'SE', metadata: { level: 3 } })
    expect(await saveUser({ id: 'u1', club: null })).toEqual({
      id: 'u1',
      name: 'Rook',
      club: null,
      country: 'SE',
      metadata: { level: 3 },
    })
    expect(await saveUser({ id: 'u1', name: null, metadata: null })).toMatchObject({
      name: 'u1',
      metadata: null,
    })
  })

  it('are searched by id and name, in any case, with no wildcards', async () => {
    for (const input of [{ id: 's1', name: 'ÉCLAIR' }, { id: 's2-Éclair' }, { id: 's3', name: '100%' }])
      await saveUser(input)
    const search = async (variables) =>
      (
        await server.ask(
          'query ($search: String, $first: Int, $after: String) { users(search: $search, first: $first, after: $after) { nodes { id } pageInfo { hasNextPage endCursor } } }',
          variables,
        )
      ).users

    const first = await search({ search: 'éclair', first: 1 })
    const second = await search({ search: 'éclair', first: 1, after: first.pageInfo.endCursor })
    expect([idsOf(first), idsOf(second), second.pageInfo.hasNextPage]).toEqual([['s1'], ['s2-Éclair'], false])
    expect(idsOf(await search({ search: '%' }))).toEqual(['s3'])
  })

  it('and games and variants are null when unknown', async () => {
    expect(await server.ask('{ user(id: "x") { id } game(id: "x") { id } variant(id: "x") { id } }')).toEqual(
      { user: null, game: null, variant: null },
    )
  })
})

describe('a career', () => {
  const scores = Array.from({ length: 40 }, (_, index) => (index < 3 || index % 2 ? 1 : index > 30 ? 0 : 0.5))
  const games = scores.map((score, index) => ['ann', `rival${index % 2}`, score])
  const after = games.map((_, index) => rateWithPackage(games.slice(0, index + 1)).get('ann'))
  let league: League

  beforeAll(async () => {
    league = await createLeague(server, { agingDays: 0, provisionalDeviation: 100 })
    await league.reportAll(
      games.map(([first, second, score], index) => ({
        id: `day${index}`,
        playedAt: daysAfter('2024-01-01', index),
        sides: twoSides(first, second, [score, 1 - score]),
      })),
    )
  })
  const history = async (args, at?) =>
    (
      await league.ratingOf(
        'ann',
        `history${args} { nodes { at rating change game { id } } pageInfo { hasNextPage endCursor } }`,
        at,
      )
    ).history
  const gameIds = (page) => page.nodes.map((node) => node.game.id)

  it('has a snapshot for each game, oldest first', async () => {
    const first = await history('(first: 25)')
    const rest = await history(`(after: "${first.pageInfo.endCursor}")`)
    expect([first.pageInfo.hasNextPage, rest.pageInfo.hasNextPage]).toEqual([true, false])
    expect([...first.nodes, ...rest.nodes]).toEqual(
      after.map(({ rating }, index) => ({
        at: daysAfter('2024-01-01', index),
        rating: expect.closeTo(rating, 6),
        change: expect.closeTo(rating - (after[index - 1]?.rating ?? 1500), 6),
        game: { id: `day${index}` },
      })),
    )
  })

  it('is cut by dates, by the moment asked about, and to one snapshot a span', async () => {
    expect(gameIds(await history('(from: "2024-01-03", to: "2024-01-05")'))).toEqual(['day2', 'day3', 'day4'])
    expect(gameIds(await history('', '2024-01-02'))).toEqual(['day0', 'day1'])
    expect(gameIds(await history('(every: MONTH)'))).toEqual(['day30', 'day39'])
    expect(gameIds(await history('(every: WEEK, first: 2)'))).toEqual(['day6', 'day13'])
  })

  it('peaks at the highest rating held while not provisional', async () => {
    const established = after.filter(({ deviation }) => deviation < 100)
    const best = established.reduce((a, b) => (b.rating > a.rating ? b : a))
    expect(Math.max(...after.map(({ rating }) => rating))).toBeGreaterThan(best.rating)

    expect(await league.ratingOf('ann', 'peak { rating game { id } }')).toEqual({
      peak: { rating: expect.closeTo(best.rating, 6), game: { id: `day${after.indexOf(best)}` } },
    })
    expect(await league.ratingOf('ann', 'peak { rating }', '2024-01-03')).toEqual({ peak: null })
  })

  it('is counted, and bracketed by an interval', async () => {
    const count = (score) => scores.filter((each) => each === score).length
    const { rating, deviation } = after.at(-1)
    expect(
      await league.ratingOf('ann', 'games wins draws losses lastPlayedAt interval { low high }'),
    ).toEqual({
      games: 40,
      wins: count(1),
      draws: count(0.5),
      losses: count(0),
      lastPlayedAt: '2024-02-09T00:00:00.000Z',
      interval: {
        low: expect.closeTo(rating - 1.96 * deviation, 6),
        high: expect.closeTo(rating + 1.96 * deviation, 6),
      },
    })
    expect(
      await server.ask(
        'query ($id: ID!) { variant(id: $id) { playerCount gameCount firstPlayedAt lastPlayedAt } }',
        league,
      ),
    ).toEqual({
      variant: {
        playerCount: 3,
        gameCount: 40,
        firstPlayedAt: '2024-01-01T00:00:00.000Z',
        lastPlayedAt: '2024-02-09T00:00:00.000Z',
      },
    })
  })

  it('lists its games newest first, and head to head', async () => {
    const list = async (args) =>
      (await server.ask(`{ games(${args}) { nodes { id } pageInfo { endCursor } } }`)).games
    const page = await list(`variant: "${league.id}", first: 2`)
    expect(idsOf(page)).toEqual(['day39', 'day38'])
    expect(
      idsOf(await list(`variant: "${league.id}", first: 2, after: "${page.pageInfo.endCursor}"`)),
    ).toEqual(['day37', 'day36'])
    expect(idsOf(await list('user: "ann", opponent: "rival0", first: 3'))).toEqual([
      'day38',
      'day36',
      'day34',
    ])
    expect(idsOf(await list('user: "rival1", opponent: "rival0"'))).toEqual([])
    await expect(list('user: "nobody"')).rejects.toMatchObject({ code: 'NOT_FOUND' })
    await expect(list('opponent: "ann"')).rejects.toMatchObject({ code: 'BAD_USER_INPUT' })
  })
})

it('takes a starting rating for the peak until a game betters it, and keeps it out of the history', async () => {
  const league = await createLeague(server)
  await league.start('veteran', 2000, { deviation: 60, lastPlayedAt: '2023-06-01' })
  await league.beats('novice', 'veteran', { playedAt: '2024-01-01' })
  expect(await league.ratingOf('veteran', 'peak { rating at game { id } } history { nodes { at } }')).toEqual(
    {
      peak: { rating: 2000, at: '2023-06-01T00:00:00.000Z', game: null },
      history: { nodes: [{ at: '2024-01-01T00:00:00.000Z' }] },
    },
  )
})

it('lets each mutation of one operation see what the one before did', async () => {
  const league = await createLeague(server)
  const report = (id) =>
    `${id}: reportResult(input: { id: "${id}", variant: "${league.id}", sides: [{ users: ["x"], place: 1 }, { users: ["y"], place: 2 }] })
       { game { variant { gameCount } } }`
  const { one, two } = await server.ask(`mutation { ${report('one')} ${report('two')} }`)
  expect([one, two].map(({ game }) => game.variant.gameCount)).toEqual([1, 2])
})
