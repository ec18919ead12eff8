import { parse, validate } from 'graphql'
import { pino } from 'pino'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { COMMAND_LINE } from '../../src/access/caller.js'
import { textOfLarge } from '../../src/api/execution/answer.js'
import { Executor } from '../../src/api/execution/executor.js'
import { HotOperations } from '../../src/api/execution/hot-operations.js'
import { Mistakes } from '../../src/api/limits/mistakes.js'
import { DEFAULT_OPERATION_LIMITS } from '../../src/api/limits/operation.js'
import { schema } from '../../src/api/schema.js'
import { callFor } from '../../src/api/transport/call.js'
import { openService } from '../../src/service.js'
import { Budget } from '../../src/work/budget.js'
import { Lane } from '../../src/work/lane.js'
import { setClock } from '../support/clock.js'
import { freshDatabase, query } from '../support/database.js'
import { createLeague, twoSides, unique } from '../support/league.js'
import { seededRandom } from '../support/random.js'
import { useServer } from '../support/server.js'
import { randomOperation } from './random-operations.js'

const game = (id, variant, first, second, day, more = '') =>
  `${id}: reportResult(input: { id: "${id}", variant: "${variant}", playedAt: "2024-01-0${day}", ${more}
    sides: [{ users: ["${first}"], score: 1 }, { users: ["${second}"], score: 0 }] }) { duplicate }`

const SEED = `mutation {
  blitz: createVariant(input: { id: "blitz", settings: { provisionalDeviation: 300 } }) { id }
  daily: createVariant(input: { id: "daily", parent: "blitz", settings: { period: GAME_COUNT } }) { id }
  ${game('g0', 'blitz', 'ann', 'bob', 1, 'event: "open", metadata: { a: 1 }')}
  ${game('g1', 'daily', 'bob', 'cy', 2)} ${game('g2', 'daily', 'di', 'ann', 3)}
  amendGame(input: { id: "g1", weight: 2 }, reason: "Played twice") { id }
  createEvent(input: { id: "cup", variant: "blitz", format: SWISS }) { id }
  enterEvent(event: "cup", users: ["ann", "bob", "cy"]) { id }
  pairNextRound(event: "cup") { number }
}`

/** An executor on a database of its own. */
async function openSide(hot, isLarge) {
  const database = await freshDatabase()
  await setClock(database.url, '2024-02-01T00:00:00Z')
  const log = pino({ level: 'error' })
  const service = await openService({ databaseUrl: database.url, log })
  const executor = new Executor(service, log, hot)

  async function run(document, variables, caller = COMMAND_LINE) {
    const budget = new Budget(200_000, new Lane(), { address: 'here', hasLeft: () => false })
    try {
      const call = await callFor(
        document,
        { variables },
        { caller, budget, isLarge },
        DEFAULT_OPERATION_LIMITS,
      )
      const answer = await executor.answer(call, budget)
      return textOfLarge(answer) ?? JSON.stringify(answer)
    } catch (error) {
      return error instanceof Mistakes ? 'bad variables' : error.code
    } finally {
      budget.close()
    }
  }
  expect(await run(parse(SEED), {})).not.toContain('errors')

  const stored = () =>
    Promise.all(
      ['Game', 'Participant', 'Rating', 'PendingResult'].map((table) =>
        query(database.url, `SELECT t::text FROM "${table}" t ORDER BY 1`),
      ),
    )
  return { run, stored, close: () => service.close().then(database.drop) }
}

describe('random operations', () => {
  const hot = new HotOperations(1)
  const compiledFor = hot.compiledFor.bind(hot)
  let compiledRuns = 0
  hot.compiledFor = (...call) => {
    const compiled = compiledFor(...call)
    if (compiled) compiledRuns++
    return compiled
  }
  let interpreter, compiler
  beforeAll(async () => {
    // One of them also reads variables as a large request does.
    ;[interpreter, compiler] = await Promise.all([
      openSide(new HotOperations(Infinity), false),
      openSide(hot, true),
    ])
  })
  afterAll(() => Promise.all([interpreter.close(), compiler.close()]))

  const CALLERS = [
    COMMAND_LINE,
    COMMAND_LINE,
    null,
    { keyId: 'limited', role: 'REPORTER', variants: ['daily'] },
  ]
  /** Where several fields fail, which are listed depends on which read came back first. */
  const comparable = (text) =>
    text.startsWith('{"errors"') ? { failed: true, data: JSON.parse(text).data } : text

  it.each([
    ['query', 300],
    ['mutation', 300],
  ])(
    'give the same answers and rows from both executors, for a %s',
    async (kind, documents) => {
      const random = seededRandom(Number(process.env.SEED ?? 12))
      let answered = 0
      compiledRuns = 0
      for (let made = 0; made < documents;) {
        const operation = randomOperation(random, kind)
        const document = parse(operation.query)
        if (validate(schema, document).length > 0) continue
        made++
        for (let run = 0; run < 2; run++) {
          const [variables, caller] = [operation.variables(), CALLERS[Math.floor(random() * CALLERS.length)]]
          const answers = await Promise.all(
            [interpreter, compiler].map((side) => side.run(document, variables, caller)),
          )
          const [expected, actual] = kind === 'query' ? answers.map(comparable) : answers
          const context = `${operation.query}\n${JSON.stringify(variables)}`
          expect(answers.join(), context).not.toContain('INTERNAL_SERVER_ERROR')
          expect(actual, context).toEqual(expected)
          if (answers[0].startsWith('{"data"')) answered++
        }
      }
      expect(await compiler.stored()).toEqual(await interpreter.stored())
      expect(Math.min(compiledRuns, answered)).toBeGreaterThan(documents / 2)
    },
    300_000,
  )
})

describe('an operation on its 25th run', () => {
  const server = useServer()
  async function expectEachRun(expected, run) {
    for (let count = 1; count <= 25; count++) expect(await run(count), `run ${count}`).toEqual(expected)
  }

  it('stores a variable within metadata', async () => {
    const { id } = await createLeague(server)
    const report = `mutation ($id: ID!, $map: JSON) {
      reportResult(input: { id: $id, variant: "${id}", metadata: { map: $map }, sides: [{ users: "a", score: 1 }, { users: "b", score: 0 }] }) { duplicate }
    }`
    await expectEachRun({ game: { metadata: { map: 'dust' } } }, async (count) => {
      await server.ask(report, { id: `map-${count}`, map: 'dust' })
      return server.ask(`{ game(id: "map-${count}") { metadata } }`)
    })
  })

  it('stops at a mutation that is refused', async () => {
    const league = await createLeague(server)
    const both =
      'mutation ($a: ResultInput!, $b: ResultInput!) { a: reportResult(input: $a) { duplicate } b: reportResult(input: $b) { duplicate } }'
    await expectEachRun([null, 0], async () => {
      const b = league.result({ sides: twoSides('a', 'b') })
      const { data } = await server.send(both, { a: { ...b, id: unique('refused'), variant: 'nowhere' }, b })
      return [data, (await league.board()).totalCount]
    })
  })

  it('keeps the fields of a fragment that is also spread under a condition', async () => {
    const text =
      'query ($off: Boolean!) { ...F @include(if: $off) ...G } fragment F on Query { __typename } fragment G on Query { ...F }'
    await expectEachRun({ __typename: 'Query' }, () => server.ask(text, { off: false }))
  })

  it('refuses a null where only its default let the variable stand', async () => {
    await expectEachRun('BAD_USER_INPUT', async () => {
      const { errors } = await server.send('query ($v: ID = "x") { variant(id: $v) { id } }', { v: null })
      return errors[0].extensions.code
    })
  })
})
