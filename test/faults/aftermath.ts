import { expect } from 'vitest'
import { runCli } from '../support/cli.js'
import type { Data, TestClient } from '../support/client.js'
import type { Promised } from './traffic.js'

const GAMES = `query ($after: String) {
  games(first: 100, after: $after) {
    nodes { id status revisions { action } sides { score participants { user { id } } } }
    pageInfo { hasNextPage endCursor }
  }
}`

const byId = (a: Promised, b: Promised) => (a.id < b.id ? -1 : 1)

/** Every answered game is there once and no other is, with each answered correction made once. */
export async function expectGames(client: TestClient, promised: Promised[]) {
  const stored: Promised[] = []
  for (let page: Data; page?.hasNextPage !== false;) {
    const { games } = await client.ask(GAMES, { after: page?.endCursor })
    page = games.pageInfo
    for (const { id, status, revisions, sides } of games.nodes) {
      stored.push({
        id,
        status,
        revisions: revisions.map((revision: Data) => revision.action),
        sides: sides.map(({ score, participants }: Data) => ({
          score,
          users: participants.map(({ user }: Data) => user.id),
        })),
      })
    }
  }
  expect(stored.sort(byId)).toEqual(promised.toSorted(byId))
}

export async function expectCleanVerify(databaseUrl: string) {
  expect(await runCli(['verify'], { env: { DATABASE_URL: databaseUrl } })).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('everything stored agrees'),
  })
}

/** Each game is announced once for each player, and each update starts where that player's last one ended. */
export function expectUnbrokenFeed(updates: Data[], games: Promised[]) {
  const announced = updates.filter(({ reason }) => reason === 'GAME')
  expect(announced.map(({ game, user }) => `${game.id} ${user.id}`).sort()).toEqual(
    games.flatMap(({ id, sides }) => sides.map(({ users }) => `${id} ${users[0]}`)).sort(),
  )
  const ratings = new Map<string, number | undefined>()
  for (const { user, before, after, cursor } of updates) {
    const last = ratings.get(user.id)
    if (last !== undefined) expect(before.rating, `update ${cursor}`).toBeCloseTo(last, 6)
    ratings.set(user.id, after?.rating)
  }
}
