import type { Data, TestClient } from './client.js'

let serial = 0

/** An id that no other test in this file uses, so that they can share one server. */
export const unique = (prefix: string) => `${prefix}-${++serial}`

export const daysAfter = (start: string, days: number) =>
  new Date(Date.parse(start) + days * 86_400_000).toISOString()

export const twoSides = (first: string, second: string, scores = [1, 0]) => [
  { users: [first], score: scores[0] },
  { users: [second], score: scores[1] },
]

const ENTRY = 'user { id } rank status rating deviation volatility games wins draws losses'

export const REPORT = `mutation ($input: ResultInput!) {
  reportResult(input: $input) {
    duplicate
    game {
      id playedAt rated
      sides { score place participants { user { id } change before { rating deviation } after { rating deviation } } }
    }
  }
}`

export const REPORT_ALL = `mutation ($inputs: [ResultInput!]!) {
  reportResults(inputs: $inputs) { id status error { code message } game { id } }
}`

export type League = Awaited<ReturnType<typeof createLeague>>

/** A new variant, with shorthands for the calls that most tests make. */
export async function createLeague(client: TestClient, settings = {}, parent?: string) {
  const id = unique('league')
  await client.ask('mutation ($input: CreateVariantInput!) { createVariant(input: $input) { id } }', {
    input: { id, settings, parent },
  })
  return leagueOn(client, id)
}

export function leagueOn(client: TestClient, id: string) {
  const result = (fields: Data) => ({ id: unique('game'), variant: id, ...fields })
  const report = async (fields: Data) => (await client.ask(REPORT, { input: result(fields) })).reportResult

  const board = async (args: Data = {}, fields = ENTRY) => {
    const query = `query ($variant: ID!, $first: Int, $after: String, $last: Int, $before: String,
                          $around: ID, $among: [ID!], $rankedOnly: Boolean, $at: DateTime) {
      leaderboard(variant: $variant, first: $first, after: $after, last: $last, before: $before,
                  around: $around, among: $among, rankedOnly: $rankedOnly, at: $at) {
        nodes { ${fields} } edges { cursor } totalCount updateCursor
        pageInfo { hasNextPage hasPreviousPage startCursor endCursor }
      }
    }`
    return (await client.ask(query, { variant: id, ...args })).leaderboard
  }

  return {
    id,
    result,
    report,
    board,
    beats: (winner: string, loser: string, fields: Data = {}) =>
      report({ sides: twoSides(winner, loser), ...fields }),

    reportAll: async (results: Data[]) =>
      (await client.ask(REPORT_ALL, { inputs: results.map(result) })).reportResults,

    start: async (user: string, rating: number, fields: Data = {}) => {
      const mutation = `mutation ($input: StartingRatingInput!) { setStartingRating(input: $input) { ${ENTRY} } }`
      return (await client.ask(mutation, { input: { variant: id, user, rating, ...fields } }))
        .setStartingRating
    },

    ratingOf: async (user: string, fields = ENTRY, at?: string) => {
      const query = `query ($user: ID!, $variant: ID!, $at: DateTime) {
        user(id: $user) { rating(variant: $variant, at: $at) { ${fields} } }
      }`
      return (await client.ask(query, { user, variant: id, at })).user?.rating
    },

    /** Subscribes from this moment on, however long the socket takes to open. */
    watch: async (args: Data = {}, fields = '') =>
      client.subscribe(
        `subscription ($variant: ID!, $users: [ID!], $after: String) {
          update: ratingUpdated(variant: $variant, users: $users, after: $after) {
            cursor reason user { id } game { id } before { rating } after { rating } ${fields}
          }
        }`,
        { variant: id, after: (await board({ first: 0 })).updateCursor, ...args },
      ),
  }
}

export const idsOf = (page: Data): string[] => page.nodes.map((node: Data) => node.user?.id ?? node.id)
export const ranksOf = (page: Data): (number | null)[] => page.nodes.map((node: Data) => node.rank)
