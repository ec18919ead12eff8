import { readFileSync } from 'node:fs'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { freshDatabase, query } from '../support/database.js'
import { rungsOn, shared } from './support.js'

const readJson = (path) => JSON.parse(readFileSync(shared(path), 'utf8'))

let database
beforeAll(async () => {
  database = await freshDatabase()
})
afterAll(() => database.drop())

const rungs = (...args) => rungsOn(database.url, ...args)

/** Counted in the database, and not taken from the import's own summary. */
async function countsIn(variant) {
  const [counts] = await query(
    database.url,
    `WITH seat AS (
       SELECT g.key, g."playedAt", p.side, coalesce(-p.place, p.score) AS merit, u.id
       FROM "Variant" v JOIN "Game" g ON g."variantKey" = v.key JOIN "Participant" p ON p."gameKey" = g.key
       JOIN "User" u ON u.key = p."userKey" WHERE v.id = $1 AND g.status = 'FINISHED'),
     game AS (SELECT max(merit) FILTER (WHERE side = 0) - max(merit) FILTER (WHERE side = 1) AS lead FROM seat GROUP BY key)
     SELECT count(*)::int AS games, count(*) FILTER (WHERE lead > 0)::int AS "firstSideWins",
            count(*) FILTER (WHERE lead = 0)::int AS draws, count(*) FILTER (WHERE lead < 0)::int AS "secondSideWins",
            (SELECT count(DISTINCT id)::int FROM seat) AS players, ARRAY(SELECT DISTINCT id FROM seat) AS names,
            (SELECT min("playedAt")::date::text FROM seat) AS "firstDate"
     FROM game`,
    [variant],
  )
  return counts
}

it.each(readJson('files/expected.json').map((expected, index) => [expected.file, `file${index}`, expected]))(
  'imports %s',
  async (file, variant, { games, players, firstSideWins, draws, secondSideWins, firstDate, someNames }) => {
    await rungs('import', shared(`files/${file}`), '--variant', variant)
    expect(await countsIn(variant)).toMatchObject({
      ...{ games, players, firstSideWins, draws, secondSideWins },
      ...(firstDate && { firstDate }),
      names: expect.arrayContaining(someNames),
    })
  },
)

it.each([
  ['football/results.csv', 'football', 49_520],
  ['f1/places.csv', 'formula-one', 1143],
  ['nfl/games.csv', undefined, 16_810],
])('imports %s with no flags, once', async (file, scenario, games) => {
  const [variant] = file.split('/')
  const args = ['import', shared(`data/${file}`), '--variant', variant]
  expect(await rungs(...args)).toMatchObject({ imported: games, badRowCount: 0 })
  expect(await rungs(...args)).toMatchObject({ imported: 0, duplicates: games })
  if (!scenario) return

  // The ratings that the same games give through the API.
  const expected = readJson(`acceptance/expected/${scenario}.json`).now.v
  const board = await rungs('leaderboard', variant, '--limit', 'all')
  expect(Object.fromEntries(board.map(({ user, rating, games }) => [user.id, [rating, games]]))).toEqual(
    Object.fromEntries(expected.map(({ user, rating, games }) => [user, [expect.closeTo(rating, 3), games]])),
  )
})
