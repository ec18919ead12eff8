import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { emptyDatabase, type TestDatabase } from '../support/database.js'
import { LOCALES } from '../support/hostile.js'
import { createLeague, twoSides } from '../support/league.js'
import { startTestServer, type TestServer } from '../support/server.js'

/** In the order of their code points, which is no language's. */
const IDS = ['100%', 'IVAN', 'Zoe', '_x', 'a.b', 'a\\b', 'ann', 'axb', 'Émile', 'İpek', 'ΟΔΥΣΣΕΑΣ', '𐐀']

describe.for(Object.entries(LOCALES))('under the locale %s', ([, options]) => {
  let database: TestDatabase
  let server: TestServer
  beforeAll(async () => {
    database = await emptyDatabase(options)
    server = await startTestServer({ databaseUrl: database.url })
    for (const id of IDS.toReversed()) {
      const input = { id, name: id === 'ann' ? 'Łucja IŞIK (Groß)' : null }
      await server.ask('mutation ($input: UserInput!) { saveUser(input: $input) { id } }', { input })
    }
  })
  afterAll(() => server.stop().then(database.drop))

  async function find(search: string) {
    const query = 'query ($search: String) { users(search: $search) { nodes { id } } }'
    return (await server.ask(query, { search })).users.nodes.map((user) => user.id)
  }

  test.for([
    ['émile', 'Émile'],
    ['ÉMILE', 'Émile'],
    ['ivan', 'IVAN'],
    ['ipek', 'İpek'],
    ['οδυσσεας', 'ΟΔΥΣΣΕΑΣ'],
    ['𐐨', '𐐀'],
    ['łucja ışık', 'ann'],
    ['(GROẞ)', 'ann'],
    ['a.b', 'a.b'],
    ['\\', 'a\\b'],
    ['%', '100%'],
  ])('a search for %s finds %s alone', async ([search, id]) => {
    expect(await find(search)).toEqual([id])
  })

  test.for(['emile', '[a-z]', '***=ann', '^a', 'a|b', '\\w', '('.repeat(200)])(
    'a search for %s finds nobody',
    async (search) => {
      expect(await find(search)).toEqual([])
    },
  )

  test('users, and tied players on a board, are in the order of their ids', async () => {
    expect(await find('')).toEqual(IDS)

    const league = await createLeague(server, { provisionalDeviation: 400 })
    await league.reportAll(IDS.map((id, n) => ({ sides: twoSides(id, `loser ${n}`) })))
    for (const at of [undefined, new Date().toISOString()]) {
      const first = await league.board({ first: 5, at })
      const second = await league.board({ first: IDS.length - 5, after: first.pageInfo.endCursor, at })
      expect([...first.nodes, ...second.nodes].map((node) => node.user.id)).toEqual(IDS)
    }
  })
})
