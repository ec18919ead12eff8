// Random operations on a real server, compared after each step with a replay from nothing.
// MODEL_SEEDS=1-100 runs more seeds, and MODEL_SEEDS=17 only that one.
import { expect, onTestFinished, test } from 'vitest'
import { Database } from '../../src/db/database.js'
import { verifyLedger } from '../../src/ledger/verify/verify.js'
import { withClient } from '../support/global-setup.js'
import { startTestServer } from '../support/server.js'
import { Dice } from './dice.js'
import { Run } from './run.js'
import { createVariants, plan, STEPS } from './steps.js'

const ROUNDS = 2
// Seed 12 adds a game to a finished event, for a player whose results in it were already rated.
const [first, last = first] = (process.env.MODEL_SEEDS ?? '10-12').split('-').map(Number)
const seeds = Array.from({ length: last - first + 1 }, (_, index) => first + index)

const succeeded: string[] = []
const refused = new Set<string>()

async function takeSteps(run: Run, dice: Dice) {
  for (const operation of createVariants(dice)) await run.perform('create a variant', [operation])
  await run.subscribe()
  for (const kind of plan(dice, ROUNDS)) {
    const operations = STEPS[kind](dice, run.ledger)
    if (operations.length === 0) continue
    const codes = await run.perform(kind, operations)
    await run.compare(dice.time(run.ledger))
    if (codes.every((code) => !code)) succeeded.push(kind)
    for (const [index, code] of codes.entries()) if (code) refused.add(`${operations[index].name} ${code}`)
  }
}

test.each(seeds)('everything stored equals a fresh replay after each step of seed %i', async (seed) => {
  const server = await startTestServer()
  onTestFinished(server.stop)

  await withClient(server.databaseUrl, async (client) => {
    const run = new Run(server, client)
    try {
      await takeSteps(run, new Dice(seed))
    } catch (cause) {
      const failure = `MODEL_SEEDS=${seed} failed at step ${run.log.length}: ${(cause as Error).message}`
      throw new Error([failure, ...run.log].join('\n'), { cause })
    } finally {
      await run.unsubscribe()
    }
  })

  const db = await Database.open(server.databaseUrl)
  const verified = await verifyLedger(db, {}).finally(() => db.close())
  expect(verified).toMatchObject({ differences: [], differenceCount: 0 })
})

test.skipIf(seeds.length < 3)('those runs took every kind of step, and met each refusal', () => {
  const rare = Object.keys(STEPS).filter((kind) => succeeded.filter((done) => done === kind).length < 2)
  expect(rare).toEqual([])
  expect([...refused]).toEqual(
    expect.arrayContaining(['mergeUsers CONFLICT', 'updateVariant BAD_USER_INPUT', 'updateVariant CONFLICT']),
  )
})
