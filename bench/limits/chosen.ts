// Requests that the schema does not lead to: arithmetic, awkward texts, many at once, and the other transport.
import { createClient } from 'graphql-ws'
import WebSocket from 'ws'
import { player } from './data.js'
import { ask, listOf, outcomeOf, post, type Send, type Trial } from './trial.js'

const NINE_MB = 9_000_000

const REPEATED_STANDINGS =
  '{ games(variant: "swiss", first: 500) { nodes { event { standings { place points users { id } } } } } }'
const standingsOf = (event: string): string =>
  `{ event(id: "${event}") { standings { place points buchholz sonnebornBerger users { id } } } }`
const aliased = (times: number, field: string): string =>
  listOf(times, (index) => `a${index}: ${field}`).join(' ')
const filled = (piece: string): string => piece.repeat(NINE_MB / piece.length)

function onSocket(query: string, variables?: () => Record<string, unknown>): Send {
  return async (base) => {
    const client = createClient({
      url: `ws://${base.host}/graphql`,
      webSocketImpl: WebSocket,
      retryAttempts: 0,
    })
    try {
      for await (const { errors } of client.iterate({ query, variables: variables?.() }))
        return outcomeOf(200, errors)
      throw new Error('No answer came.')
    } catch (errors) {
      if (Array.isArray(errors)) return outcomeOf(200, errors)
      throw errors
    } finally {
      await client.dispose()
    }
  }
}

function atOnce(times: number, send: Send): Send {
  return async (base, adminKey) => {
    const outcomes = await Promise.all(listOf(times, () => send(base, adminKey)))
    return {
      status: Math.max(...outcomes.map(({ status }) => status)),
      codes: [...new Set(outcomes.flatMap(({ codes }) => codes))],
    }
  }
}

export function chosenTrials(scale: number): Trial[] {
  const answered = (name: string, send: Send): Trial => ({ name, send, expected: 'answered' })
  const refused = (name: string, send: Send): Trial => ({ name, send, expected: 'refused' })
  const padded = (json: () => string): Send =>
    post(() => `{"query":"{ __typename }","variables":{"pad":${json()}}}`)
  const stakes = (sides: number, size: number): Send =>
    ask(
      `query ($sides: [[ID!]!]!) { predict(variant: "careers", sides: $sides) { ${aliased(10, 'stakes { win }')} } }`,
      {
        sides: listOf(sides, (side) => listOf(size, (seat) => player(side * size + seat))),
      },
    )
  const many = Math.ceil(20 * scale)

  return [
    refused('standings for each of 500 games', ask(REPEATED_STANDINGS)),
    refused(
      'rounds within rounds',
      ask('{ event(id: "swiss") { rounds { games { event { rounds { games { id } } } } } } }'),
    ),
    answered('standings of the race series', ask(standingsOf('races'))),
    answered('standings of strangers', ask(standingsOf('strangers'))),
    answered(
      'all of the largest game',
      ask(
        '{ game(id: "crowd-2") { sides { participants { user { id } change after { rating deviation } } } } }',
      ),
    ),
    answered(
      '500 players with their details',
      ask(
        '{ leaderboard(variant: "careers", first: 500) { nodes { rank rating deviation status projected { rating } peak { rating at } user { id name club country metadata } } } }',
        {},
        { withKey: true },
      ),
    ),
    answered('stakes of 200 sides, ten times', stakes(200, 1)),
    answered('stakes of 40 teams, ten times', stakes(40, 100)),
    answered(
      'balanceTeams, 50 times',
      ask(
        `query ($users: [ID!]!) { ${aliased(50, 'balanceTeams(variant: "races", users: $users, teams: 3)')} }`,
        { users: listOf(200, player) },
      ),
    ),
    answered(
      '5,000 among, 50 times',
      ask(
        `query ($users: [ID!]) { ${aliased(50, 'leaderboard(variant: "strangers", among: $users) { totalCount }')} }`,
        { users: listOf(5000, player) },
      ),
    ),
    answered(
      'pairing 500 players',
      ask('mutation { pairNextRound(event: "swiss") { games { id } } }', {}, { withKey: true }),
    ),
    answered('150 fields of one name', ask(`{ ${'user(id: "p0") { id } '.repeat(150)} }`)),
    answered(
      '9 MB of line breaks',
      post(() => JSON.stringify({ query: `${'\n'.repeat(NINE_MB / 2)}{ __typename }` })),
    ),
    answered(
      '9 MB of numbers',
      padded(() => `[${filled('1,')}1]`),
    ),
    refused(
      '9 MB of empty objects',
      padded(() => `[${filled('{},')}1]`),
    ),
    refused(
      '9 MB of comments',
      post(() => JSON.stringify({ query: `${'#\n'.repeat(NINE_MB / 3)}{ __typename }` })),
    ),
    refused(
      'a name of 9 MB',
      post(() => JSON.stringify({ query: `{ users(first: 500) { nodes { ${filled('a')}: id } } }` })),
    ),
    refused(
      '9 MB of accents',
      post(() =>
        JSON.stringify({
          query: 'query ($id: ID!) { user(id: $id) { id } }',
          variables: { id: '\u0301\u0323'.repeat(NINE_MB / 4) },
        }),
      ),
    ),
    refused(
      'a million users',
      post(() =>
        JSON.stringify({
          query: 'query ($users: [ID!]) { leaderboard(variant: "races", among: $users) { totalCount } }',
          variables: { users: listOf(900_000, player) },
        }),
      ),
    ),
    refused(
      '25,000 errors',
      ask(
        `{ leaderboard(variant: "careers", first: 500) { nodes { ${aliased(50, 'gxe(ladderDeviation: -1)')} } } }`,
      ),
    ),
    refused(`${many} of the first at once`, atOnce(many, ask(REPEATED_STANDINGS))),
    answered(`${many} race standings at once`, atOnce(many, ask(standingsOf('races')))),
    answered(
      `${many} bodies of 9 MB at once`,
      atOnce(
        many,
        padded(() => `[${filled('{"a":[1,2,3,4,5,6,7,8,9]},')}1]`),
      ),
    ),
    refused('standings for each game, on a socket', onSocket(REPEATED_STANDINGS)),
    answered('standings of strangers, on a socket', onSocket(standingsOf('strangers'))),
    answered(
      'a message of 9 MB',
      onSocket('{ __typename }', () => ({ pad: listOf(600_000, (index) => ({ index: index % 10 })) })),
    ),
  ]
}
