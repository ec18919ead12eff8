import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { useServer } from '../support/server.js'
import { rungsOn, shared } from './support.js'

const server = useServer()
const rungs = (...args) => rungsOn(server.databaseUrl, ...args)

it.each([
  ['football/results.csv', 0.5662, 0.549],
  ['nfl/games.csv', 0.6548, 0.6277],
])('tunes %s from %d to below %d', async (file, untuned, target) => {
  const [variant] = file.split('/')
  await rungs('import', shared(`data/${file}`), '--variant', variant)
  const { before, after } = await rungs('tune', variant)
  expect(before.logLoss).toBeCloseTo(untuned, 4)
  expect(after.logLoss).toBeLessThan(target)
})

it('forecasts draws in football within 2 points of their real share', async () => {
  await rungs('import', shared('data/football/results.csv'), '--variant', 'football')
  const matches = readFileSync(shared('data/football/results.csv'), 'utf8')
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split(','))
  const share = matches.filter(([, , , home, away]) => home === away).length / matches.length

  const sample = matches.slice(-5000).filter((_, index) => index % 10 === 0)
  const query =
    'query ($sides: [[ID!]!]!, $at: DateTime) { predict(variant: "football", sides: $sides, at: $at) { draw } }'
  let draws = 0
  for (const [date, home, away] of sample) {
    const at = new Date(Date.parse(date) - 1).toISOString()
    draws += (await server.ask(query, { sides: [[home], [away]], at })).predict[0].draw
  }
  expect(Math.abs(draws / sample.length - share)).toBeLessThan(0.02)
})
