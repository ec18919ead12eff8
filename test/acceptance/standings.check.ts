import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { query } from '../support/database.js'
import { useServer } from '../support/server.js'
import { rungsOn, shared } from './support.js'

const server = useServer()

/** Imported twice, since the second time must change nothing. */
async function eventIn(file, variant) {
  for (let times = 0; times < 2; times++)
    await rungsOn(server.databaseUrl, 'import', shared(`files/${file}`), '--variant', variant)
  const [{ id }] = await query(server.databaseUrl, 'SELECT id FROM "Event" WHERE starts_with(id, $1)', [
    `${variant}:`,
  ])
  const fields =
    'variant { gameCount } rounds { byes { id } games { id } } standings { users { id } points buchholz sonnebornBerger }'
  return (await server.ask(`query ($id: ID!) { event(id: $id) { ${fields} } }`, { id })).event
}

it('gives the standings of the UzChess Cup as they are counted from its tags', async () => {
  const text = readFileSync(shared('files/pgn/uzchesscup.pgn'), 'utf8')
  const [whites, blacks, results] = ['White', 'Black', 'Result'].map((tag) =>
    [...text.matchAll(new RegExp(`\\[${tag} "(.*)"\\]`, 'g'))].map((match) => match[1]),
  )
  const scores = results.flatMap((result, index) => {
    const score = { '1-0': 1, '0-1': 0, '1/2-1/2': 0.5 }[result]
    return [
      { own: whites[index], other: blacks[index], score },
      { own: blacks[index], other: whites[index], score: 1 - score },
    ]
  })
  const total = (name, valueOf) =>
    scores.filter(({ own }) => own === name).reduce((sum, game) => sum + valueOf(game), 0)
  const points = (name) => total(name, ({ score }) => score)
  const expected = [...new Set(whites)]
    .map((id) => ({
      users: [{ id }],
      points: points(id),
      buchholz: total(id, ({ other }) => points(other)),
      sonnebornBerger: total(id, ({ other, score }) => score * points(other)),
    }))
    .sort((a, b) => b.points - a.points || b.buchholz - a.buchholz || b.sonnebornBerger - a.sonnebornBerger)

  const { standings, rounds } = await eventIn('pgn/uzchesscup.pgn', 'cup')
  expect(standings).toEqual(expect.arrayContaining(expected))
  expect(standings.map((row) => [row.points, row.sonnebornBerger])).toEqual(
    expected.map((row) => [row.points, row.sonnebornBerger]),
  )
  expect(rounds.map(({ games }) => games.length)).toEqual(Array(9).fill(5))
})

it('gives the points that 2020_06.trf prints', async () => {
  const lines = readFileSync(shared('files/trf/2020_06.trf'), 'utf8')
    .split('\n')
    .filter((line) => line.startsWith('001'))
  const printed = lines.map((line) => [line.slice(14, 47).trim(), Number(line.slice(80, 84))])
  const { standings } = await eventIn('trf/2020_06.trf', 'swiss')
  expect(Object.fromEntries(standings.map(({ users, points }) => [users[0].id, points]))).toEqual(
    Object.fromEntries(printed),
  )
})

it('keeps forfeits in their rounds, and out of the games played', async () => {
  const { variant, rounds } = await eventIn('trf/javafo_sample2.trf', 'open')
  expect([variant.gameCount, rounds.flatMap(({ games }) => games).length]).toEqual([89, 89 + 4])
})

it('lets doubles stand as teams, with their byes', async () => {
  const { standings } = await eventIn('sol/Double_Event-2013-06-19+7.sol', 'doubles')
  expect(standings.map(({ users }) => users.length)).toEqual(Array(41).fill(2))
  expect(standings.reduce((sum, { points }) => sum + points, 0)).toBe(140 + 7)
})
