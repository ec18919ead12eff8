import { afterAll, beforeAll, expect, it } from 'vitest'
import { COMMAND_LINE } from '../../src/access/caller.js'
import { Database } from '../../src/db/database.js'
import { readArchive } from '../../src/tuning/archive.js'
import { evaluate } from '../../src/tuning/evaluate.js'
import { tune } from '../../src/tuning/tune.js'
import { runCli } from '../support/cli.js'
import { createLeague, daysAfter, twoSides } from '../support/league.js'
import { seededRandom } from '../support/random.js'
import { useServer } from '../support/server.js'

const server = useServer()
let db: Database
beforeAll(async () => {
  db = await Database.open(server.databaseUrl)
})
afterAll(() => db.close())

/** 1,000 games among 12 players, in which the first side is worth `advantageAt(index)` rating points. */
async function simulate(advantageAt) {
  const league = await createLeague(server)
  const random = seededRandom(11)
  await league.reportAll(
    Array.from({ length: 1000 }, (_, index) => {
      const first = Math.floor(random() * 12)
      const second = (first + 1 + Math.floor(random() * 11)) % 12
      const wins = random() < 1 / (1 + 10 ** (-(30 * (first - second) + advantageAt(index)) / 400))
      return {
        playedAt: daysAfter('2020-01-01', index),
        sides: twoSides(`p${first}`, `p${second}`, wins ? [1, 0] : [0, 1]),
      }
    }),
  )
  return league
}
const archiveOf = (league) => readArchive(db, COMMAND_LINE, league.id)

it('scores each game as it looked before it was played', async () => {
  const league = await createLeague(server, { system: 'ELO' })
  await league.reportAll([{ sides: twoSides('a', 'b') }, { sides: twoSides('a', 'b', [1, 1]) }])
  // After one win at K = 32 the gap is 32 points.
  const second = 1 / (1 + 10 ** (-32 / 400))
  const { systems } = evaluate(await archiveOf(league))

  expect(systems.map(({ system }) => system)).toEqual(['ELO', 'GLICKO2', 'GLICKO', 'WENG_LIN'])
  expect(systems[0]).toMatchObject({
    all: {
      logLoss: expect.closeTo((Math.LN2 - Math.log(second * (1 - second)) / 2) / 2, 6),
      brier: expect.closeTo((0.25 + (second - 0.5) ** 2) / 2, 6),
      accuracy: 0.5,
    },
    calibration: [{ from: 0.5, games: 2, forecast: expect.closeTo((0.5 + second) / 2, 6), actual: 0.75 }],
  })
  expect(tune(await archiveOf(league))).toMatchObject({ verdict: 'too few games', settings: {} })
})

it('finds a planted advantage, the same each time, and saves it with --apply', async () => {
  const league = await simulate(() => 150)
  const tuning = tune(await archiveOf(league))
  expect(tuning.verdict).toBe('better')
  expect(tuning.settings.firstSideAdvantage * tuning.settings.predictionScale).toBeGreaterThan(100)
  expect(tuning.settings.firstSideAdvantage * tuning.settings.predictionScale).toBeLessThan(200)

  const { stdout } = await runCli(['tune', league.id, '--apply'], {
    env: { DATABASE_URL: server.databaseUrl },
  })
  expect(stdout).toMatch(/firstSideAdvantage: 0 -> [^]*Top now[^]*Ranked players: [^]*Saved/)
  const saved = await archiveOf(league)
  expect(saved.variant.settings).toMatchObject(tuning.settings)
  expect(evaluate(saved).systems[0].latest).toEqual(tuning.after)
})

it('recommends nothing when what fits the early games fails on the latest', async () => {
  const league = await simulate((index) => (index < 700 ? 200 : -200))
  expect(tune(await archiveOf(league))).toMatchObject({
    verdict: 'no better',
    heldOutGames: 300,
    settings: {},
  })
})
