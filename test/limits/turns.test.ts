import { setImmediate as nextTurn } from 'node:timers/promises'
import { expect, it, onTestFinished, vi } from 'vitest'
import { parseLarge } from '../../src/http/body.js'
import { Budget } from '../../src/work/budget.js'
import { Lane } from '../../src/work/lane.js'
import { mapWithPauses, pause } from '../../src/work/pace.js'

function requests() {
  const lane = new Lane()
  return (rows, hasLeft = () => false, address = 'one') => {
    const budget = new Budget(200_000, lane, { address, hasLeft })
    const request = { budget, state: 'waiting' }
    budget.watch(budget.reserve(rows)).then(
      () => (request.state = 'running'),
      (error) => (request.state = error.code),
    )
    return request
  }
}

const statesOf = (all) => expect.poll(() => all.map(({ state }) => state))

it('runs one large request at a time, in order, and smaller ones beside it', async () => {
  const start = requests()
  const all = [150_000, 150_000, 150_000, 60_000, 60_000, 100].map((rows) => start(rows))
  await statesOf(all).toEqual(['running', 'waiting', 'waiting', 'running', 'waiting', 'running'])
  all[0].budget.close()
  all[3].budget.close()
  await statesOf(all).toEqual(['running', 'running', 'waiting', 'running', 'running', 'running'])
})

it('turns large requests away once many are waiting, unless they cannot be sent again', async () => {
  const start = requests()
  const all = Array.from({ length: 120 }, () => start(150_000))
  await expect.poll(() => all.at(-1).state).toBe('UNAVAILABLE')
  const mutation = start(0)
  mutation.budget.mustWait = true
  const turn = mutation.budget.watch(mutation.budget.reserve(150_000).then(() => 'its turn'))
  for (const { budget } of all) budget.close()
  expect(await turn).toBe('its turn')
})

it('lets another address in, and go next, when one has filled the queue', async () => {
  const start = requests()
  const flood = Array.from({ length: 120 }, () => start(150_000))
  const other = start(150_000, undefined, 'another')
  await statesOf([flood[0], flood.at(-1), other]).toEqual(['running', 'UNAVAILABLE', 'waiting'])
  flood[0].budget.close()
  await statesOf([flood[1], other]).toEqual(['waiting', 'running'])
})

it('keeps the place of a heavy body while its mutation waits, and frees that of a light one', async () => {
  const start = requests()
  const all = [10_000, 150_000, 150_000].map((rows) => start(rows))
  await statesOf(all).toEqual(['running', 'waiting', 'waiting'])
  all[0].budget.stepAside()
  await statesOf(all).toEqual(['running', 'running', 'waiting'])
  all[1].budget.stepAside()
  await statesOf([...all, start(100)]).toEqual(['running', 'running', 'waiting', 'running'])
})

it('runs three reads of a request at a time, and no more once its caller has left', async () => {
  let hasLeft = false
  const { budget } = requests()(0, () => hasLeft)
  const running = []
  const reads = Array.from({ length: 10 }, () =>
    budget.read(() => new Promise((finish) => running.push(finish))),
  )
  await expect.poll(() => running.length).toBe(3)
  running[0]()
  await expect.poll(() => running.length).toBe(4)

  hasLeft = true
  for (const finish of running) finish()
  await expect(budget.watch(Promise.all(reads))).rejects.toMatchObject({ code: 'UNAVAILABLE' })
  expect(running).toHaveLength(4)
})

it('lets the event loop turn during long work', async () => {
  let hasTurned = false
  void nextTurn().then(() => (hasTurned = true))
  function* untilTurned() {
    for (let step = 0; !hasTurned && step < 5_000_000; step++) yield step
  }
  await mapWithPauses(untilTurned(), String)
  expect(hasTurned).toBe(true)
})

it('only so many small queries begin at once, addresses take turns, and a mutation never waits', async () => {
  const lane = new Lane()
  const begun: string[] = []
  const begin = (address, mustFinish = false) => {
    const budget = Object.assign(new Budget(200_000, lane, { address, hasLeft: () => false }), { mustFinish })
    void budget.read(() => begun.push(address))
    return budget
  }
  const flood = Array.from({ length: 100 }, () => begin('flood'))
  const others = [begin('other'), begin('other'), begin('writer', true)]
  await expect.poll(() => begun).toEqual([...Array(16).fill('flood'), 'other', 'writer'])

  // One that gives up as it waits frees no place.
  for (const budget of [flood[16], flood[0], flood[1], flood[2]]) budget.close()
  await expect.poll(() => begun.slice(18)).toEqual(['flood', 'other'])
  for (const budget of [...flood, ...others]) budget.close()
})

it('addresses with nothing else running have sixteen places more', async () => {
  const lane = new Lane()
  let begun = 0
  const all = Array.from(
    { length: 40 },
    (_, address) => new Budget(200_000, lane, { address, hasLeft: () => false }),
  )
  await Promise.all(all.map((budget) => budget.read(() => begun++)).slice(0, 32))
  await nextTurn()
  expect(begun).toBe(32)
  for (const budget of all) budget.close()
})

it('a tiny query does not pause behind a crowd of larger ones', async () => {
  const budget = new Budget(200_000, new Lane(), { address: 'one', hasKey: false, hasLeft: () => false })
  await budget.read(() => undefined)
  while (!pause());
  const order = []
  const crowd = Array.from({ length: 1000 }, () => pause({ hasKey: false }).then(() => order.push('crowd')))
  await Promise.all([...crowd, budget.proceed().then(() => order.push('tiny'))])
  expect(order.indexOf('tiny')).toBeLessThan(3)
})

it('a query whose caller has left does not begin, and gives up its wait at once', async () => {
  const lane = new Lane()
  const begun = []
  const begin = (name, hasLeft = () => false) => {
    const budget = new Budget(200_000, lane, { address: 'one', hasLeft })
    return { budget, read: budget.watch(budget.read(() => begun.push(name))) }
  }
  const gone = begin('gone', () => true)
  await expect(gone.read).rejects.toMatchObject({ code: 'UNAVAILABLE' })

  const inside = Array.from({ length: 16 }, () => begin('inside'))
  const [waiting, next] = [begin('waiting'), begin('next')]
  waiting.budget.abandon()
  await expect(waiting.read).rejects.toMatchObject({ code: 'UNAVAILABLE' })
  inside[0].budget.close()
  await next.read
  expect(new Set(begun)).toEqual(new Set(['inside', 'next']))
})

it('a key holder who pauses does not wait behind a crowd without keys', async () => {
  let paused
  while (!(paused = pause()));
  const order = []
  const crowd = Array.from({ length: 1000 }, () => pause({ hasKey: false }).then(() => order.push('crowd')))
  await Promise.all([paused, ...crowd, pause({ hasKey: true }).then(() => order.push('key'))])
  expect(order.indexOf('key')).toBeLessThan(3)
})

it('an address with eight large requests waiting begins no more, and others do', async () => {
  const lane = new Lane()
  const budgetOf = (address) => new Budget(200_000, lane, { address, hasLeft: () => false })
  const large = Array.from({ length: 9 }, () => budgetOf('greedy'))
  for (const budget of large) void budget.reserve(150_000)
  const begun = []
  const [own, other] = ['greedy', 'other'].map((address) => budgetOf(address).read(() => begun.push(address)))
  await other
  expect(begun).toEqual(['other'])
  large[0].close()
  await own
  expect(begun).toEqual(['other', 'greedy'])
})

it('a query whose reads are slow gives up its place among the small ones', async () => {
  const lane = new Lane()
  const budgets = Array.from(
    { length: 17 },
    () => new Budget(200_000, lane, { address: 'one', hasLeft: () => false }),
  )
  await Promise.all(budgets.slice(0, 16).map((budget) => budget.begin()))
  let hasBegun = false
  void budgets[16].read(() => (hasBegun = true))
  await budgets[0].read(() => undefined)
  await nextTurn()
  expect(hasBegun).toBe(false)

  const now = performance.now.bind(performance)
  onTestFinished(() => void vi.restoreAllMocks())
  await budgets[0].read(() => vi.spyOn(performance, 'now').mockImplementation(() => now() + 1001))
  vi.restoreAllMocks()
  await budgets[0].read(() => undefined)
  await expect.poll(() => hasBegun).toBe(true)
})

it("a large body is dropped once its sender has left, unless it may be a key holder's mutation", async () => {
  const body = Buffer.from(JSON.stringify(Array(100_000).fill(1)))
  const parseFor = (hasKey) => {
    let asked = 0
    const budget = new Budget(200_000, new Lane(), { address: 'one', hasKey, hasLeft: () => ++asked > 3 })
    return parseLarge(body, { maxBodyMb: 10 }, budget)
  }
  await expect(parseFor(false)).rejects.toMatchObject({ code: 'UNAVAILABLE' })
  expect(await parseFor(true)).toHaveLength(100_000)
})
