import { readFileSync } from 'node:fs'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { freshDatabase, query } from '../support/database.js'
import { rungsOn, shared } from './support.js'

const shapes = Object.entries(JSON.parse(readFileSync(shared('files/shapes/expected.json'), 'utf8')))

let database
beforeAll(async () => {
  database = await freshDatabase()
})
afterAll(() => database.drop())

/** Counted in the database, and not taken from the import's own summary. */
async function countsIn(variant) {
  const [counts] = await query(
    database.url,
    `WITH seat AS (
       SELECT g.key, g."playedAt", coalesce(-p.place, p.score) AS merit, u.id
       FROM "Variant" v JOIN "Game" g ON g."variantKey" = v.key JOIN "Participant" p ON p."gameKey" = g.key
       JOIN "User" u ON u.key = p."userKey" WHERE v.id = $1 AND g.status = 'FINISHED'),
     game AS (SELECT key, max(merit) AS best, min(merit) AS worst FROM seat GROUP BY key),
     player AS (SELECT id, count(*) FILTER (WHERE merit = best AND best > worst) AS wins FROM seat JOIN game USING (key) GROUP BY id)
     SELECT count(*)::int AS games, count(*) FILTER (WHERE best = worst)::int AS draws,
            (SELECT count(*)::int FROM player) AS players, (SELECT json_object_agg(id, wins) FROM player) AS wins,
            (SELECT min("playedAt")::date::text FROM seat) AS "firstDate",
            (SELECT max("playedAt")::date::text FROM seat) AS "lastDate"
     FROM game`,
    [variant],
  )
  return counts
}

it.each(shapes.filter(([, { refused }]) => !refused))('reads %s with no flags', async (file, expected) => {
  const variant = file.split('.')[0]
  const summary = await rungsOn(database.url, 'import', shared(`files/shapes/${file}`), '--variant', variant)
  expect({ ...(await countsIn(variant)), note: expected.note }).toMatchObject(expected)
  if (file === 'winner-has-lower-score.csv')
    expect(summary.files[0].notes.join()).toMatch(/against the scores, on line 2/)
})

it.each(shapes.filter(([, { refused }]) => refused))('refuses %s, and names the flag', async (file) => {
  const args = ['import', shared(`files/shapes/${file}`), '--variant', 'refused']
  await expect(rungsOn(database.url, ...args)).rejects.toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/never names its own team.*--team/),
  })
  await rungsOn(database.url, ...args, '--team', 'Otters')
  expect(await countsIn('refused')).toMatchObject({ games: 2, wins: { Otters: 1, Herons: 1, Voles: 0 } })
})
