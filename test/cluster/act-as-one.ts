import { expect } from 'vitest'
import { ending, runCli } from '../support/cli.js'
import { connect, type Data } from '../support/client.js'
import { createLeague, leagueOn, type League } from '../support/league.js'
import { rateWithPackage } from '../support/package-oracle.js'
import { serve } from './serve.js'

const SERVERS = 3
const ROUNDS = 12
const PLAYERS = ['ada', 'bo', 'cy', 'di', 'ed']
const playedAt = new Date().toISOString()

const playersOf = (game: number) => [PLAYERS[game % 5]!, PLAYERS[(game + 1 + (game % 3)) % 5]!] as const
const play = (league: League, game: number) =>
  league.beats(...playersOf(game), { id: `game-${game}`, playedAt })

/** Starts servers together on the empty database that `env` names, and checks that they act as one. */
export async function expectServersToActAsOne(env: Record<string, string>) {
  const servers = await Promise.all(Array.from({ length: SERVERS }, () => serve(env)))
  const greetings = await Promise.all(servers.map((server) => server.waitFor(/^[^]*listening/)))
  const keys = greetings.flatMap((greeting) => /Admin key: (\S+)/.exec(greeting)?.[1] ?? [])
  expect(keys).toHaveLength(1)

  const clients = servers.map((server) => connect(server.graphqlUrl, keys[0]!))
  const { id } = await createLeague(clients[0]!)
  const leagues = clients.map((client) => leagueOn(client, id))
  const subscribers = await Promise.all(leagues.map((league) => league.watch()))

  const games = await playRounds(leagues)

  for (const { received } of subscribers) await expect.poll(() => received.length).toBe(2 * games)
  const updates = subscribers[0]!.received.map(({ update }) => update)
  for (const { received } of subscribers) expect(received).toEqual(subscribers[0]!.received)
  expect(new Set(updates.map((update) => `${update.game.id} ${update.user.id}`)).size).toBe(2 * games)

  // Ratings depend on the order of games, so they agree only if the subscribers saw the true one.
  const order = [...new Set(updates.map((update) => Number(update.game.id.replace('game-', ''))))]
  const expected = rateWithPackage(order.map((game) => [...playersOf(game), 1]))
  for (const league of leagues) {
    const { nodes } = await league.board({ rankedOnly: false })
    expect(nodes).toHaveLength(PLAYERS.length)
    for (const { user, rating } of nodes) expect(rating).toBeCloseTo(expected.get(user.id)!.rating, 2)
  }

  expect(await runCli(['verify'], { env })).toMatchObject({
    code: 0,
    stdout: expect.stringContaining(`Replayed ${games} games`),
  })
  await Promise.all(subscribers.map((subscriber) => subscriber.close()))
  const endings = await Promise.all(servers.map((server) => server.stop()))
  expect(endings.map(ending)).toEqual(servers.map(() => ({ code: 0, stderr: '' })))
}

/** Answers how many games were played. */
async function playRounds(leagues: League[]) {
  let games = 0
  async function expectAllOnEveryBoard() {
    for (const { nodes } of await Promise.all(leagues.map((league) => league.board({ rankedOnly: false })))) {
      expect(nodes.reduce((sum: number, node: Data) => sum + node.wins, 0)).toBe(games)
    }
  }

  for (let round = 0; round < ROUNDS; round++) {
    await play(leagues[round % SERVERS]!, games++)
    await expectAllOnEveryBoard()

    const raced = games++
    const answers = await Promise.all(leagues.map((league) => play(league, raced)))
    expect(answers.filter((answer) => !answer.duplicate)).toHaveLength(1)
    for (const { game } of answers) expect(game).toEqual(answers[0].game)
    await expectAllOnEveryBoard()

    await Promise.all(leagues.map((league) => play(league, games++)))
    await expectAllOnEveryBoard()
  }
  return games
}
