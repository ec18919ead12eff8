import { expect, onTestFinished } from 'vitest'
import type { CallOptions, Data, TestClient } from '../support/client.js'
import { createLeague, daysAfter, twoSides, unique, type League } from '../support/league.js'

export const NOW = '2024-03-01T00:00:00.000Z'
export const day = (number: number) => daysAfter('2024-01-01T00:00:00Z', number)

export const win = (winner: string, loser: string, onDay: number, fields: Data = {}) => ({
  id: unique('game'),
  sides: twoSides(winner, loser),
  playedAt: day(onDay),
  ...fields,
})

/** The first game reaches dan through bob and cat. Nothing links eve and fay to the others. */
export const season = () => [
  win('ann', 'bob', 1),
  win('bob', 'cat', 2),
  win('eve', 'fay', 3),
  win('dan', 'cat', 4),
  win('bob', 'dan', 5),
]

/** The mutations that correct the ledger, each as a function of its arguments. */
export function correctionsOn(client: TestClient) {
  const mutation = (name: string, types: Record<string, string>, selection = '') => {
    const declared = Object.entries(types).map(([argument, type]) => `$${argument}: ${type}`)
    const passed = Object.keys(types).map((argument) => `${argument}: $${argument}`)
    const text = `mutation (${declared.join()}) { ${name}(${passed.join()}) ${selection} }`
    return async (args: Data, options?: CallOptions) => (await client.ask(text, args, options))[name]
  }
  const game = '{ id status variant { id } playedAt rated neutral handicap weight event { id } metadata }'
  return {
    voidGame: mutation('voidGame', { id: 'ID!', reason: 'String' }, game),
    restoreGame: mutation('restoreGame', { id: 'ID!', reason: 'String' }, game),
    amendGame: mutation('amendGame', { input: 'AmendGameInput!', reason: 'String' }, game),
    voidGamesOf: mutation('voidGamesOf', { user: 'ID!', variant: 'ID', since: 'DateTime', reason: 'String' }),
    removeStartingRating: mutation('removeStartingRating', { user: 'ID!', variant: 'ID!' }),
    updateVariant: mutation(
      'updateVariant',
      { id: 'ID!', input: 'UpdateVariantInput!' },
      '{ name parent { id } }',
    ),
    mergeUsers: mutation('mergeUsers', { from: 'ID!', into: 'ID!' }, '{ id }'),
    eraseUser: mutation('eraseUser', { id: 'ID!' }),
    finishEvent: mutation('finishEvent', { id: 'ID!' }, '{ id finished }'),
  }
}

export async function reportInto(league: League, results: Data[]) {
  const answers = await league.reportAll(results)
  expect(answers.filter(({ status }: Data) => status !== 'CREATED')).toEqual([])
}

export async function leagueWith(client: TestClient, results: Data[], settings = {}, parent?: string) {
  const league = await createLeague(client, settings, parent)
  await reportInto(league, results)
  return league
}

export const withNewIds = (results: Data[]) => results.map((result) => ({ ...result, id: unique('game') }))

const STANDING = `user { id } rank status rating deviation volatility games wins draws losses lastPlayedAt
  peak { at rating } projected { rating deviation } pending { score opponent { rating deviation } }
  history(first: 30) { nodes { at rating deviation volatility change } }`

/** All that a variant's board says of its players. */
export async function standingsOf(league: League, args: Data = {}) {
  const { nodes, totalCount } = await league.board(args, STANDING)
  return { nodes, totalCount }
}

/** The standings of a new variant that only ever saw these games, in order. */
export async function standingsAfter(client: TestClient, results: Data[], settings = {}) {
  return standingsOf(await leagueWith(client, withNewIds(results), settings))
}

export async function revisionsOf(client: TestClient, id: string, options?: CallOptions) {
  const text = 'query ($id: ID!) { game(id: $id) { revisions { action at reason by previous } } }'
  return (await client.ask(text, { id }, options)).game.revisions
}

/** Subscribes now. `all` sends a marker down the feed and gives everything that came before it. */
export async function recordUpdates(league: League, args: Data = {}) {
  const subscription = await league.watch(args)
  onTestFinished(subscription.close)
  const received = () => subscription.received.map(({ update }) => update)
  return {
    received,
    async all() {
      const marker = unique('marker')
      await league.start(marker, 1500)
      await expect.poll(() => received().at(-1)?.user.id).toBe(marker)
      expect(subscription.errors).toEqual([])
      return received().slice(0, -1)
    },
  }
}

export const reasonsIn = (updates: Data[]) => updates.map(({ reason, user }) => `${reason} ${user.id}`).sort()

export const refusal = (code: string, words: string | RegExp = /./) => ({
  code,
  message: expect.stringMatching(words),
})
