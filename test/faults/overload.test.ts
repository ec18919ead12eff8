import { expect, test } from 'vitest'
import { lockTable } from '../server/faults.js'
import { query } from '../support/database.js'
import { createLeague, twoSides } from '../support/league.js'
import { useServer } from '../support/server.js'

const BATCH = 1000
const BATCHES_THAT_FIT = 20
const SURPLUS = 2
const REPORT_ALL = 'mutation ($inputs: [ResultInput!]!) { reportResults(inputs: $inputs) { status } }'

const server = useServer()

test('results beyond the queue are refused while writing is stuck, and the rest are kept', async () => {
  const league = await createLeague(server)
  const newBatch = () =>
    Array.from({ length: BATCH }, () => league.result({ sides: twoSides('ada', 'bo'), rated: false }))
  const storedGames = async () => (await query(server.databaseUrl, 'SELECT FROM "Game"')).length

  const lock = await lockTable(server.databaseUrl, 'Game')
  const refusals: unknown[] = []
  const calls = Array.from({ length: BATCHES_THAT_FIT + SURPLUS }, () =>
    server.ask(REPORT_ALL, { inputs: newBatch() }).catch((error) => refusals.push(error)),
  )
  await expect.poll(() => refusals).toHaveLength(SURPLUS)
  const refusal = { code: 'UNAVAILABLE', message: expect.stringContaining('Too many results are waiting') }
  expect(refusals).toMatchObject([refusal, refusal])

  await lock.release()
  await Promise.all(calls)
  expect(refusals).toHaveLength(SURPLUS)
  expect(await storedGames()).toBe(BATCHES_THAT_FIT * BATCH)
  expect(await league.beats('ada', 'bo')).toMatchObject({ duplicate: false })
})
