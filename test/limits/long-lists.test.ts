import { beforeAll, expect, it } from 'vitest'
import { createLeague } from '../support/league.js'
import { useServer } from '../support/server.js'

const server = useServer()
const listOf = (length, itemAt) => Array.from({ length }, (_, index) => itemAt(index))

// One race of 200 sides, and ten more with other runners. Those who finish alike tie, in the order of their races.
const ORDER = listOf(2200, (index) => `race ${index % 11}, place ${Math.floor(index / 11) + 1}`)
let league
beforeAll(async () => {
  league = await createLeague(server)
  const sidesOf = (race) =>
    listOf(200, (index) => ({ users: [`race ${race}, place ${index + 1}`], place: index + 1 }))
  await league.reportAll(listOf(11, (race) => ({ id: `race ${race}`, event: 'long', sides: sidesOf(race) })))
})

it('gives every entry of a long list in its place, with variables and fragments, compiled or not', async () => {
  const query = `query ($variant: ID!, $first: Int) {
    games(first: $first) { nodes { event { table: standings { place } ...Runners } } }
  }
  fragment Runners on Event { table: standings { users { id rating(variant: $variant) { games } } } }`
  const table = ORDER.map((id, index) => ({
    place: index - (index % 11) + 1,
    users: [{ id, rating: { games: 1 } }],
  }))
  const expected = { games: { nodes: [{ event: { table } }, { event: { table } }] } }

  expect(await server.ask(query, { variant: league.id, first: 2 })).toEqual(expected)
  for (let run = 0; run < 20; run++) await server.ask(query, { variant: league.id, first: 0 })
  expect(await server.ask(query, { variant: league.id, first: 2 })).toEqual(expected)
})

it('gives each error within a long list its own path', async () => {
  const { data, errors } = await server.send(
    '{ event(id: "long") { standings { users { rating(variant: "nowhere") { games } } } } }',
  )
  expect(data.event.standings).toEqual(ORDER.map(() => ({ users: [{ rating: null }] })))
  expect(errors.map(({ path, extensions }) => [extensions.code, ...path].join()).sort()).toEqual(
    ORDER.map((_, index) => `NOT_FOUND,event,standings,${index},users,0,rating`).sort(),
  )
})
