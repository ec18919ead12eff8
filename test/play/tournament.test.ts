import { expect, it } from 'vitest'
import { createLeague, unique } from '../support/league.js'
import { useServer } from '../support/server.js'

const server = useServer()
const ROUND = '{ number byes { id } games { id status sides { participants { user { id } } } } }'

async function createEvent(format, players, rounds?) {
  const league = await createLeague(server)
  const id = unique('event')
  for (const [index, user] of players.entries()) await league.start(user, 2000 - 100 * index)
  await server.ask('mutation ($input: CreateEventInput!) { createEvent(input: $input) { id } }', {
    input: { id, variant: league.id, format, rounds },
  })
  const enter = (users) =>
    server.ask('mutation ($id: ID!, $users: [ID!]!) { enterEvent(event: $id, users: $users) { id } }', {
      id,
      users,
    })
  await enter(players.toReversed())

  const read = async () =>
    (
      await server.ask(
        `query ($id: ID!) { event(id: $id) { rounds ${ROUND} standings { place users { id } points buchholz sonnebornBerger } } }`,
        { id },
      )
    ).event
  return {
    ...league,
    enter,
    read,
    withdraw: (user) =>
      server.ask('mutation ($id: ID!, $user: ID!) { withdrawFromEvent(event: $id, user: $user) { id } }', {
        id,
        user,
      }),
    pair: async () =>
      (await server.ask(`mutation ($id: ID!) { pairNextRound(event: $id) ${ROUND} }`, { id })).pairNextRound,
    /** The name that comes first in the alphabet wins. */
    play: (games) =>
      league.reportAll(
        games.map((game) => ({
          id: game.id,
          sides: namesIn(game).map((name) => ({ place: name.charCodeAt(0) })),
        })),
      ),
    table: async () =>
      (await read()).standings.map((row) => [
        row.place,
        row.users[0].id,
        row.points,
        row.buchholz,
        row.sonnebornBerger,
      ]),
  }
}
const namesIn = (game) => game.sides.map((side) => side.participants[0].user.id)

it('runs a Swiss with a bye, a forfeit, a withdrawal and a late entry, and follows corrections', async () => {
  const event = await createEvent('SWISS', ['a', 'b', 'c', 'd', 'e'], 2)
  const first = await event.pair()
  expect([first.number, first.games.map(namesIn), first.byes]).toEqual([
    1,
    [
      ['a', 'c'],
      ['d', 'b'],
    ],
    [{ id: 'e' }],
  ])

  await event.play([first.games[0]])
  const before = await event.read()
  await expect(event.pair()).rejects.toMatchObject({
    code: 'CONFLICT',
    message: expect.stringContaining(first.games[1].id),
  })
  expect(await event.read()).toEqual(before)

  await event.report({ id: first.games[1].id, sides: [{ forfeit: true }, {}] })
  await event.withdraw('d')
  await event.enter(['f'])
  const second = await event.pair()
  expect([second.games.map((game) => namesIn(game).sort()), second.byes]).toEqual([
    [
      ['a', 'b'],
      ['c', 'e'],
    ],
    [{ id: 'f' }],
  ])
  await event.play(second.games)
  await expect(event.pair()).rejects.toThrow(/has had its 2 rounds/)

  expect(await event.table()).toEqual([
    [1, 'a', 2, 2, 2],
    [2, 'c', 1, 3, 1],
    [3, 'b', 1, 2, 0],
    [4, 'e', 1, 1, 0],
    [5, 'f', 1, 0, 0],
    [6, 'd', 0, 0, 0],
  ])
  expect(await event.ratingOf('b', 'games')).toEqual({ games: 1 })
  await server.ask('mutation ($id: ID!) { voidGame(id: $id) { id } }', first.games[0])
  expect((await event.table()).slice(0, 2)).toEqual([
    [1, 'c', 1, 1, 1],
    [1, 'a', 1, 1, 1],
  ])
})

it('runs a round robin to its end, once for each round however many ask', async () => {
  const event = await createEvent('ROUND_ROBIN', ['g', 'h', 'i'])
  for (const number of [1, 2, 3]) {
    const rounds = (await Promise.allSettled([event.pair(), event.pair()])).flatMap(
      (outcome) => outcome.value ?? [],
    )
    expect(rounds).toMatchObject([{ number, games: [{ status: 'IN_PROGRESS' }], byes: [{}] }])
    await event.play(rounds[0].games)
  }
  await expect(event.pair()).rejects.toThrow(/no pairing left/)
  await server.ask('mutation { mergeUsers(from: "g", into: "a") { id } }')
  expect(await event.table()).toEqual([
    [1, 'a', 2, 1, 1],
    [2, 'h', 1, 2, 0],
    [3, 'i', 0, 3, 0],
  ])
})

it('holds 500 players and no more', async () => {
  const event = await createEvent('SWISS', [])
  await event.enter(Array.from({ length: 500 }, (_, index) => `n${index}`))
  await expect(event.enter(['one too many'])).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED' })
  expect((await event.pair()).games).toHaveLength(250)
})
