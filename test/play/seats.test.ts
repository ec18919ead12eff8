import { expect, it } from 'vitest'
import { createLeague, twoSides, unique } from '../support/league.js'
import { useServer } from '../support/server.js'

const server = useServer()
const GAME = '{ status rated unratedReason playedAt sides { participants { user { id } } } }'
const SCORES = [{ score: 1 }, { score: 0 }]
const refusal = (code) => ({ code })

async function open(args = '') {
  const league = await createLeague(server)
  const id = unique('table')
  const call = async (mutation) => Object.values(await server.ask(`mutation { ${mutation} ${GAME} }`))[0]
  const opening = `openGame(id: "${id}", variant: "${league.id}" ${args})`
  return {
    ...league,
    gameId: id,
    opened: await call(opening),
    openAgain: () => call(opening),
    sit: (user, side, rated = true) =>
      call(`takeSeat(game: "${id}", side: ${side}, user: "${user}", rated: ${rated})`),
    leave: (user) => call(`leaveSeat(game: "${id}", user: "${user}")`),
    abort: () => call(`abortGame(id: "${id}")`),
    correct: (mutation) => call(mutation.replace('ID', `"${id}"`)),
    finish: (fields = {}) => league.report({ id, sides: SCORES, ...fields }),
  }
}
const seated = (game) => game.sides.map((side) => side.participants.map(({ user }) => user.id))

it('starts with the last seat, locks a rated game, and ends with a result that names nobody', async () => {
  const table = await open('seats: [2, 1]')
  expect(table.opened).toMatchObject({ status: 'OPEN', rated: true, playedAt: null })
  await table.sit('ann', 0)
  expect((await table.sit('bob', 1)).status).toBe('OPEN')
  await expect(table.finish()).rejects.toMatchObject(refusal('CONFLICT'))
  await expect(table.sit('ann', 1)).rejects.toMatchObject(refusal('CONFLICT'))
  await expect(table.sit('cy', 2)).rejects.toMatchObject(refusal('BAD_USER_INPUT'))

  const started = await table.sit('cy', 0)
  expect([started.status, seated(started)]).toEqual(['IN_PROGRESS', [['ann', 'cy'], ['bob']]])
  expect([await table.sit('cy', 0), await table.openAgain()]).toEqual([started, started])
  await expect(table.leave('ann')).rejects.toMatchObject(refusal('SEATS_LOCKED'))
  await expect(table.finish({ sides: twoSides('ann', 'bob') })).rejects.toMatchObject(refusal('CONFLICT'))

  await server.restart()
  const finished = await table.finish()
  expect(finished).toMatchObject({ duplicate: false, game: { rated: true, playedAt: expect.any(String) } })
  expect(await table.finish()).toEqual({ ...finished, duplicate: true })
  expect(await table.ratingOf('cy', 'games wins')).toEqual({ games: 1, wins: 1 })
})

it('is rated only if all who start it agreed, and says why not', async () => {
  const table = await open()
  expect(await table.sit('shy', 0, false)).toMatchObject({ rated: false, unratedReason: 'PLAYER_DECLINED' })
  expect(await table.leave('shy')).toMatchObject({ rated: true, unratedReason: null })
  expect((await open('rated: false')).opened.unratedReason).toBe('OPENED_UNRATED')
})

it('lets seats change in an unrated game, which a report cannot make rated', async () => {
  const table = await open()
  await table.sit('ann', 0)
  await table.sit('shy', 1, false)
  expect(await table.leave('shy')).toMatchObject({ status: 'IN_PROGRESS', rated: false })
  await expect(table.finish()).rejects.toThrow(/nobody on side 1/)
  await table.sit('heir', 1)

  const { game } = await table.finish({ rated: true })
  expect([game.rated, seated(game)]).toEqual([false, [['ann'], ['heir']]])
  expect((await table.finish({ rated: true })).duplicate).toBe(true)
  expect((await table.board()).totalCount).toBe(0)
})

it('gives the last seat to one of those who race for it', async () => {
  const table = await open()
  await table.sit('ann', 0)
  const outcomes = await Promise.allSettled(['b', 'c', 'd', 'e'].map((user) => table.sit(user, 1)))
  expect(outcomes.map((outcome) => outcome.reason?.code ?? 'seated').sort()).toEqual([
    'SEATS_LOCKED',
    'SEATS_LOCKED',
    'SEATS_LOCKED',
    'seated',
  ])
})

it('never counts an aborted game', async () => {
  const table = await open()
  await table.sit('ann', 0)
  await table.sit('bob', 1)
  expect((await table.abort()).status).toBe('ABORTED')
  for (const attempt of [
    () => table.finish(),
    () => table.correct('voidGame(id: ID)'),
    () => table.correct('amendGame(input: { id: ID })'),
  ]) {
    await expect(attempt()).rejects.toMatchObject(refusal('CONFLICT'))
  }
  expect(await server.ask('query ($id: ID!) { variant(id: $id) { gameCount playerCount } }', table)).toEqual({
    variant: { gameCount: 0, playerCount: 0 },
  })
})

it('keeps a forfeit unrated and uncounted, until it is amended to a real result', async () => {
  const table = await open()
  await table.sit('ann', 0)
  await table.sit('bob', 1)
  const gameCount = async () =>
    (await server.ask('query ($id: ID!) { variant(id: $id) { gameCount } }', table)).variant.gameCount
  await table.finish({ sides: [{}, { forfeit: true }] })
  await table.correct('voidGame(id: ID)')
  expect(await table.correct('restoreGame(id: ID)')).toMatchObject({
    status: 'FINISHED',
    unratedReason: 'FORFEIT',
  })
  expect(await gameCount()).toBe(0)

  await table.correct(
    'amendGame(input: { id: ID, sides: [{ users: ["ann"], place: 2 }, { users: ["bob"], place: 1 }] })',
  )
  expect([await gameCount(), await table.ratingOf('bob', 'wins')]).toEqual([1, { wins: 1 }])
})
