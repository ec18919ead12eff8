import { expect, it } from 'vitest'
import { createLeague } from '../support/league.js'
import { useServer } from '../support/server.js'

const server = useServer()

const QUERY = `query ($variant: ID!, $first: Int = 2, $at: DateTime, $more: Boolean = true) {
  leaderboard(variant: $variant, first: $first, at: $at) {
    __typename totalCount
    nodes { rank status lastPlayedAt user { id metadata } ... on Rating @include(if: $more) { history { nodes { at } } } }
  }
}`

it('answers a query in the same way once it is hot, errors included', async () => {
  const league = await createLeague(server)
  await league.beats('ann', 'bob', { playedAt: '2020-01-01' })
  const cases = [
    {},
    { first: 1, more: false },
    { at: '2020-01-01' },
    { at: 5 },
    { first: 'x' },
    { first: 999 },
    { variant: 'nowhere' },
    { variant: null },
  ]
  const answers = () =>
    Promise.all(cases.map((variables) => server.send(QUERY, { variant: league.id, ...variables })))

  const cold = await answers()
  expect(cold.map(({ errors }) => errors === undefined)).toEqual([
    true,
    true,
    true,
    false,
    false,
    false,
    false,
    false,
  ])
  for (let round = 0; round < 4; round++) expect(await answers()).toEqual(cold)
})

it('never shows a board that is older than the last answered report, however many read it at once', async () => {
  const league = await createLeague(server)
  let isDone = false
  const readers = Array.from({ length: 6 }, async () => {
    while (!isDone) await league.board({}, 'games')
  })
  const seen = []
  for (let games = 1; games <= 25; games++) {
    await league.beats('ann', 'bob')
    seen.push((await league.board({}, 'games')).nodes[0].games - games)
  }
  isDone = true
  await Promise.all(readers)
  expect(new Set(seen)).toEqual(new Set([0]))
})
