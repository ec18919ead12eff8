import { expect, it } from 'vitest'
import { useServerAt } from '../support/clock.js'
import { query } from '../support/database.js'
import { createLeague } from '../support/league.js'
import {
  correctionsOn,
  leagueWith,
  NOW,
  reasonsIn,
  recordUpdates,
  reportInto,
  season,
  standingsOf,
  win,
  withNewIds,
} from './support.js'

const server = useServerAt(NOW)
const { voidGame, amendGame, updateVariant } = correctionsOn(server)

it('sends one CORRECTION to each player whose rating moved, and none to the others', async () => {
  const games = season()
  const league = await leagueWith(server, games)
  const before = await league.ratingOf('bob', 'rating')
  const feed = await recordUpdates(league)
  await voidGame({ id: games[0].id })

  const updates = await feed.all()
  expect(reasonsIn(updates)).toEqual(['CORRECTION ann', 'CORRECTION bob', 'CORRECTION cat', 'CORRECTION dan'])
  expect(updates.find(({ user }) => user.id === 'ann').after).toBeNull()
  expect(updates.find(({ user }) => user.id === 'bob')).toMatchObject({
    before,
    after: await league.ratingOf('bob', 'rating'),
  })
})

it('sends nothing for corrections that move no rating', async () => {
  const games = season()
  const league = await leagueWith(server, games)
  const feed = await recordUpdates(league)
  await amendGame({ input: { id: games[0].id, metadata: { board: 2 }, neutral: true } })
  await updateVariant({ id: league.id, input: { settings: { minGames: 3 } } })
  expect(await feed.all()).toEqual([])
})

it('rates again only once for a batch of late results', async () => {
  const league = await leagueWith(server, [
    win('ann', 'bob', 40),
    win('bob', 'cat', 41),
    win('eve', 'fay', 42),
  ])
  const feed = await recordUpdates(league)
  await reportInto(
    league,
    Array.from({ length: 20 }, (_, index) => win('ann', 'bob', 30 - index)),
  )
  expect(reasonsIn(await feed.all())).toEqual(['CORRECTION ann', 'CORRECTION bob', 'CORRECTION cat'])
})

it('rewrites no row of a player whom it does not reach, nor any from before it', async () => {
  const games = season()
  const league = await leagueWith(server, games)
  const versions = async (table) => {
    const text = `SELECT u.id || ' ' || extract(day FROM t.at) AS row, t.xmin::text FROM "${table}" t
                  JOIN "User" u ON u.key = "userKey" JOIN "Variant" v ON v.key = "variantKey"
                  WHERE v.id = $1 ORDER BY 1`
    return query(server.databaseUrl, text, [league.id])
  }
  const keptIn = async (table, before) =>
    (await versions(table))
      .filter(({ row, xmin }) => before.some((old) => old.row === row && old.xmin === xmin))
      .map(({ row }) => row)
  const [ratings, snapshots] = [await versions('Rating'), await versions('RatingSnapshot')]

  await voidGame({ id: games[1].id })
  expect(await keptIn('Rating', ratings)).toEqual(['ann 2', 'eve 4', 'fay 4'])
  expect(await keptIn('RatingSnapshot', snapshots)).toEqual(['ann 2', 'bob 2', 'eve 4', 'fay 4'])
})

it('is exact when it reaches more than 20,000 games', async () => {
  const first = win('p0', 'p1', 0)
  const rest = Array.from({ length: 21_000 }, (_, index) =>
    win(`p${index % 20}`, `p${(index + 1 + (index % 19)) % 20}`, 1 + Math.floor(index / 3) / 1000),
  )
  const [league, expected] = [await leagueWith(server, [first]), await createLeague(server)]
  for (let from = 0; from < rest.length; from += 1000) {
    const batch = rest.slice(from, from + 1000)
    await Promise.all([reportInto(league, batch), reportInto(expected, withNewIds(batch))])
  }
  await voidGame({ id: first.id })

  expect(await standingsOf(league)).toEqual(await standingsOf(expected))
  const snapshotsOf = ({ id }) =>
    query(
      server.databaseUrl,
      `SELECT count(*)::int, md5(string_agg(("userKey", at, rating, deviation, games, peak)::text, '' ORDER BY "userKey", at, turn))
       FROM "RatingSnapshot" JOIN "Variant" v ON v.key = "variantKey" WHERE v.id = $1`,
      [id],
    )
  expect(await snapshotsOf(league)).toEqual([{ count: 42_000, md5: (await snapshotsOf(expected))[0].md5 }])
})
