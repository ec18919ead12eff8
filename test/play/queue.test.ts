import { expect, it, onTestFinished } from 'vitest'
import { createLeague, leagueOn } from '../support/league.js'
import { startTestServer, useServer } from '../support/server.js'

const server = useServer()
const TICKET = '{ joinedAt game { id status rated sides { participants { user { id } } } } }'

function queueOn(client, variant) {
  const ask = async (operation, user) => Object.values(await client.ask(operation, { variant, user }))[0]
  return {
    join: (user) =>
      ask(
        `mutation ($variant: ID!, $user: ID!) { joinQueue(variant: $variant, user: $user) ${TICKET} }`,
        user,
      ),
    leave: (user) =>
      ask('mutation ($variant: ID!, $user: ID!) { leaveQueue(variant: $variant, user: $user) }', user),
    ticket: async (user) =>
      (
        await ask(
          `query ($variant: ID!, $user: ID!) { user(id: $user) { ticket(variant: $variant) ${TICKET} } }`,
          user,
        )
      ).ticket,
  }
}
const playersOf = (game) => game.sides.map((side) => side.participants[0].user.id)

/** It has no cursor, so matches are made until one shows that it is live. */
async function watchMatches(client, variant, users?) {
  const subscription = client.subscribe(
    'subscription ($variant: ID!, $users: [ID!]) { game: matchFound(variant: $variant, users: $users) { id sides { participants { user { id } } } } }',
    { variant, users: users && [...users, 'probe 1'] },
  )
  onTestFinished(subscription.close)
  const queue = queueOn(client, variant)
  while (subscription.received.length === 0) {
    await Promise.all(['probe 1', 'probe 2'].map(queue.join))
    await expect.poll(async () => (await queue.ticket('probe 1')).game).not.toBeNull()
    await client.ask(
      'mutation ($id: ID!) { abortGame(id: $id) { id } }',
      (await queue.ticket('probe 1')).game,
    )
  }
  return () =>
    subscription.received.map(({ game }) => game).filter((game) => !playersOf(game).includes('probe 1'))
}

it('takes 200 players through queue, match, result and leaderboard on two servers at once', async () => {
  const other = await startTestServer({ databaseUrl: server.databaseUrl })
  onTestFinished(other.stop)
  const league = await createLeague(server)
  const servers = [server, other]
  const matches = [await watchMatches(server, league.id), await watchMatches(other, league.id, ['p7'])]
  const players = Array.from({ length: 200 }, (_, index) => `p${index}`)

  await Promise.all(
    players.map((user) => Promise.all(servers.map((each) => queueOn(each, league.id).join(user)))),
  )
  await expect.poll(() => matches.map((received) => received().length)).toEqual([100, 1])
  expect(matches[0]().flatMap(playersOf).sort()).toEqual(players.toSorted())
  expect((await queueOn(server, league.id).ticket('p7')).game).toMatchObject({
    ...matches[1]()[0],
    status: 'IN_PROGRESS',
    rated: true,
  })

  const finish = ({ id }, index) =>
    leagueOn(servers[index % 2], league.id).report({ id, sides: [{ place: 1 }, { place: 2 }] })
  await Promise.all(matches[0]().map(finish))
  const { nodes } = await leagueOn(other, league.id).board({ first: 500 })
  expect(nodes.map(({ games, wins }) => [games, wins])).toEqual(
    players.map((_, place) => [1, Number(place < 100)]),
  )
})

it('matches nobody who left in time, and tells those who were too late', async () => {
  const queue = queueOn(server, (await createLeague(server)).id)
  const users = Array.from({ length: 40 }, (_, index) => `racer ${index}`)
  await Promise.all(users.map(queue.join))
  for (const user of users) {
    const left = await queue.leave(user)
    const ticket = await queue.ticket(user)
    expect(left ? ticket : playersOf(ticket.game)).toEqual(left ? null : expect.arrayContaining([user]))
  }
})

it('keeps a place across a restart and a second join, and lets an abandoned ticket expire', async () => {
  const queue = queueOn(server, (await createLeague(server)).id)
  const ticket = await queue.join('patient')
  await server.restart()
  expect(await queue.join('patient')).toEqual({ ...ticket, game: null })

  const brief = queueOn(server, (await createLeague(server, { queueTimeoutSeconds: 1 })).id)
  await brief.join('gone')
  await expect.poll(() => brief.ticket('gone')).toBeNull()
  await Promise.all(['late 1', 'late 2'].map(brief.join))
  await expect
    .poll(async () => playersOf((await brief.ticket('late 1')).game).sort())
    .toEqual(['late 1', 'late 2'])
})

it('suggests near, active opponents, and balances teams by rating', async () => {
  const league = await createLeague(server)
  for (const [user, rating] of Object.entries({ me: 1500, above: 1530, below: 1460, far: 1990 }))
    await league.start(user, rating)
  await league.start('equal', 1500, { deviation: 50 })
  await league.start('retired', 1501, { lastPlayedAt: '2001-01-01' })

  const { suggestOpponents, balanceTeams } = await server.ask(
    `query ($id: ID!) {
      suggestOpponents(variant: $id, user: "me", first: 3) { rank user { id } }
      balanceTeams(variant: $id, users: ["far", "above", "stranger", "below"])
    }`,
    league,
  )
  expect(suggestOpponents).toEqual(
    [
      ['equal', 1],
      ['above', null],
      ['below', null],
    ].map(([id, rank]) => ({ rank, user: { id } })),
  )
  expect(balanceTeams).toEqual([
    ['far', 'below'],
    ['above', 'stranger'],
  ])
})
