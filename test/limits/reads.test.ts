import { beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { rawSocket, refusal, TRANSPORTS } from '../server/sockets.js'
import { readPage } from '../support/forms.js'
import { createLeague, REPORT, REPORT_ALL, twoSides } from '../support/league.js'
import { useServer } from '../support/server.js'

const server = useServer({ maxCost: 20_000 })
const listOf = (length, itemAt) => Array.from({ length }, (_, index) => itemAt(index))
const race = (users) => users.map((user, index) => ({ users: [user], place: index + 1 }))
const AS_IT_RAN = [
  expect.objectContaining(refusal('LIMIT_EXCEEDED', /20000 \(RUNGS_MAX_COST\) as it ran/)[0]),
]

let series
beforeAll(async () => {
  // 60 races of 100, in which runner n is always nth. So they beat 100 - n of the 99 others.
  series = await createLeague(server)
  await series.reportAll(
    listOf(60, () => ({ event: 'series', sides: race(listOf(100, (index) => `runner ${index + 1}`)) })),
  )
})

describe.each(TRANSPORTS)('on %s', (_transport, run) => {
  it('stops an operation whose lists turn out long, and gives none of its answer', async () => {
    const repeated =
      '{ games(first: 2) { nodes { sides { participants { user { ratings { peak { rating } history(first: 3) { nodes { game { sides { place score } } } } } } } } } } }'
    const { data, errors } = await run(server, repeated)
    expect([data ?? null, errors]).toEqual([null, AS_IT_RAN])
  })

  it('answers in full, and in order, what takes many steps', async () => {
    const { data, errors } = await run(
      server,
      `{ games(variant: "${series.id}", first: 60) { nodes { sides { place participants { user { id } } } } } }`,
    )
    expect(errors).toBeUndefined()
    const sides = listOf(100, (index) => ({
      place: index + 1,
      participants: [{ user: { id: `runner ${index + 1}` } }],
    }))
    expect(data.games.nodes).toEqual(listOf(60, () => ({ sides })))
  })

  it('reads a large request as it does a small one', async () => {
    const query = `query ($among: [ID!], $first: Int = 2) { leaderboard(variant: "${series.id}", among: $among, first: $first) { nodes { user { id } } } }`
    const among = [...listOf(4000, (index) => `nobody with the number ${index}`), 'runner 7']
    expect((await run(server, query, { among })).data).toEqual({
      leaderboard: { nodes: [{ user: { id: 'runner 7' } }] },
    })
    const { errors } = await run(server, query, { among: among.with(3, null) })
    expect(errors).toMatchObject(
      refusal('BAD_USER_INPUT', /at "among\[3\]"; Expected non-nullable type "ID!" not to be null/),
    )
  })

  it('checks a long query on a thread, with the same outcomes', async () => {
    const padding = '\n'.repeat(2000)
    expect((await run(server, `${padding}{ __typename }`)).data).toEqual({ __typename: 'Query' })
    expect((await run(server, `${padding}{ nothing }`)).errors).toMatchObject([
      {
        message: expect.stringContaining('Cannot query field "nothing"'),
        locations: [{ line: 2001, column: 3 }],
      },
    ])
    expect((await run(server, `${padding}{ ${'a'.repeat(201)}: __typename }`)).errors).toEqual(
      refusal('LIMIT_EXCEEDED', /name length/),
    )
  })
})

it('keeps to the limit once the operation is compiled', async () => {
  const query =
    'query ($first: Int) { games(first: $first) { nodes { event { standings { users { ratings { history(first: 1) { nodes { game { sides { place } } } } } } } } } } }'
  for (let run = 0; run < 21; run++) await server.ask(query, { first: 0 })
  expect((await server.send(query, { first: 10 })).errors).toEqual(AS_IT_RAN)
})

it('answers a long list in full once the operation is compiled', async () => {
  const query = `query ($first: Int) { games(variant: "${series.id}", first: $first) { nodes { event { standings { ${listOf(25, (index) => `p${index}: points`).join(' ')} users { id } } } } } }`
  const cold = await server.ask(query, { first: 4 })
  for (let run = 0; run < 21; run++) await server.ask(query, { first: 0 })
  expect(await server.ask(query, { first: 4 })).toEqual(cold)
})

it('answers the standings of a race series', async () => {
  const { event } = await server.ask(
    '{ event(id: "series") { standings { place points buchholz users { id } } } }',
  )
  const pointsOf = (place) => (60 * (100 - place)) / 99
  expect(event.standings).toEqual(
    listOf(100, (index) => ({
      place: index + 1,
      points: expect.closeTo(pointsOf(index + 1), 8),
      buchholz: expect.closeTo((60 * (3000 - pointsOf(index + 1))) / 99, 6),
      users: [{ id: `runner ${index + 1}` }],
    })),
  )
})

it('says that a mutation stands when only its answer is too large, and runs none after it', async () => {
  const league = await createLeague(server)
  const heavy =
    'game { sides { participants { user { ratings { history(first: 60) { nodes { game { sides { place score } } } } } } } } }'
  const mutation = `mutation ($a: ResultInput!, $b: ResultInput!) { a: reportResult(input: $a) { ${heavy} } b: reportResult(input: $b) { duplicate } }`
  const [a, b] = [race(listOf(10, (index) => `runner ${index + 1}`)), twoSides('x', 'y')].map((sides) =>
    league.result({ sides }),
  )
  const { errors } = await server.send(mutation, { a, b })
  expect(errors).toMatchObject(refusal('LIMIT_EXCEEDED', /mutations that had run by then have taken effect/))
  expect((await league.board()).totalCount).toBe(10)
})

it('counts each update of a subscription by itself', async () => {
  const league = await createLeague(server)
  // About 6,000 fields for each of six updates.
  const updates = await league.watch(
    {},
    `user { rating(variant: "${series.id}") { history(first: 60) { nodes { game { sides { place } } } } } }`,
  )
  onTestFinished(updates.close)
  await league.report({ sides: race(listOf(6, (index) => `runner ${index + 1}`)) })
  await expect.poll(() => updates.received.length + updates.errors.length).toBe(6)
  expect(updates.errors).toEqual([])
  expect(updates.received[5].update.user.rating.history.nodes[59].game.sides).toHaveLength(100)
})

it('pairs a large field on a thread, and pages a long event', async () => {
  const league = await createLeague(server)
  const users = listOf(500, (index) => `entrant ${index}`)
  await server.ask(
    `mutation ($users: [ID!]!) {
      createEvent(input: { id: "big", variant: "${league.id}", format: ROUND_ROBIN }) { id }
      enterEvent(event: "big", users: $users) { id }
    }`,
    { users },
  )
  for (let round = 1; round <= 13; round++) {
    const { games } = (await server.ask('mutation { pairNextRound(event: "big") { games { id } } }'))
      .pairNextRound
    expect(games).toHaveLength(250)
    await league.reportAll(games.map(({ id }) => ({ id, sides: [{ forfeit: true }, {}] })))
  }
  await league.reportAll(
    listOf(6, (game) => ({
      event: 'big',
      rated: false,
      sides: race(listOf(100, (index) => `guest ${game} ${index}`)),
    })),
  )

  const roundsOn = ({ text }) => [...text.matchAll(/<h2>Round (\d+)/g)].map((match) => Number(match[1]))
  const [first, second] = [
    await readPage(server, '/e/big'),
    await readPage(server, '/e/big?from=1001&round=1'),
  ]
  expect([roundsOn(first), roundsOn(second)]).toEqual([listOf(12, (index) => 13 - index), [1]])
  expect(first.text).toContain('href="/e/big?round=1"')
  expect(first.text).toContain('href="/e/big?from=1001"')
  expect([first, second].map(({ text }) => text.match(/<strong>/g).length)).toEqual([1000, 100])
}, 120_000)

it('keeps the messages of a socket in order around a large one, and takes only operations that large', async () => {
  const client = await rawSocket(server.graphqlUrl)
  await client.initialise()
  const pad = listOf(30_000, (index) => ({ index }))
  client.start('large', '{ __typename }', { pad })
  // Were the end of this one to overtake it, its id would still be in use below.
  client.start('twice', `subscription { ratingUpdated(variant: "${series.id}") { cursor } }`, { pad })
  client.send({ type: 'complete', id: 'twice' })
  client.start('last', '{ __typename }')
  await expect
    .poll(() =>
      client.messages
        .filter(({ type }) => type === 'next')
        .map(({ id }) => id)
        .sort(),
    )
    .toEqual(['large', 'last'])
  client.start('twice', '{ __typename }')
  await expect
    .poll(() => client.messages.some(({ type, id }) => type === 'next' && id === 'twice'))
    .toBe(true)

  client.send({ type: 'ping', payload: { pad } })
  expect(await client.closed).toEqual({ code: 1009, reason: 'Only an operation may be this large.' })
})

it('loses no update when many subscriptions ask for much at once', async () => {
  const league = await createLeague(server)
  const { updateCursor } = await league.board()
  const client = await rawSocket(server.graphqlUrl)
  await client.initialise()
  const heavy = `subscription { ratingUpdated(variant: "${league.id}", after: "${updateCursor}", users: "runner 1") {
    user { rating(variant: "${series.id}") { history(first: 1) { nodes { game { event { standings { place } } } } } } }
  } }`
  for (let id = 0; id < 40; id++) client.start(String(id), heavy)
  await league.beats('runner 1', 'runner 2')
  const updates = () => client.messages.filter(({ type }) => type === 'next')
  await expect.poll(() => updates().length).toBe(40)
  expect(updates().flatMap(({ payload }) => payload.errors ?? [])).toEqual([])
})

describe.each([30, 700])('a batch of %i on a socket', (size) => {
  async function sendBatch() {
    const league = await createLeague(server)
    const client = await rawSocket(server.graphqlUrl)
    await client.initialise(server.adminKey)
    const inputs = listOf(size, () => league.result({ sides: twoSides('first player', 'second player') }))
    client.start('batch', REPORT_ALL, { inputs })
    const countOf = async () => (await league.ratingOf('first player', 'games'))?.games
    return { league, client, countOf }
  }

  it('is rated before a result that was sent after it', async () => {
    const { league, client, countOf } = await sendBatch()
    const input = league.result({ sides: twoSides('second player', 'first player') })
    client.start('single', REPORT, { input })
    await expect.poll(countOf).toBe(size + 1)
    expect(
      (await server.ask(`{ games(variant: "${league.id}", first: 1) { nodes { id } } }`)).games.nodes,
    ).toEqual([{ id: input.id }])
  })

  it('is stored though the socket closes at once', async () => {
    const { client, countOf } = await sendBatch()
    client.socket.close()
    await expect.poll(countOf).toBe(size)
  })
})
