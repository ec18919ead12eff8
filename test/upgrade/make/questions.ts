// What a release is asked. No answer may hold a cursor, whose form is free to change.
import type { Question } from '../record.js'
import { duel, REPORT, type Calls } from './calls.js'
import { METADATA, type Keys } from './seed-ledger.js'

const VALUE = '{ rating deviation volatility }'
const GAME = `{ id status playedAt rated unratedReason neutral handicap weight round seats metadata variant { id } event { id } revisions { at action reason by previous } sides { score place forfeit participants { user { id } pending change after ${VALUE} } } }`
const RATING = `{ user { id } rank status rating deviation volatility games wins draws losses lastPlayedAt peak { at rating game { id } } projected ${VALUE} pending { dueAt score game { id } opponent ${VALUE} } startingRating { rating deviation volatility lastPlayedAt setAt setBy } }`
const EVENT =
  '{ id name format finished plannedRounds variant { id } rounds { number byes { id } games { id status } } standings { place points buchholz sonnebornBerger users { id } } }'
const BOARD = '{ totalCount nodes { user { id } rank rating deviation games } }'

export const FEED = `subscription ($variant: ID!, $after: String) { ratingUpdated(variant: $variant, after: $after) { reason user { id } game { id } before { rating } after ${VALUE} } }`

const asked = (...queries: string[]): Question[] => queries.map((query) => ({ query }))
const mutations = (...fields: string[]) => asked(...fields.map((field) => `mutation { ${field} }`))

export async function reads(
  { ask }: Calls,
  keys: Keys,
  ids: Record<'variants' | 'events' | 'unlisted', string[]>,
): Promise<Question[]> {
  const settings = (await ask('{ __type(name: "Settings") { fields { name } } }')).__type.fields.map(
    ({ name }: { name: string }) => name,
  )
  // A client may come back with a cursor that the old release gave it.
  const nextPages = [
    'leaderboard(variant: "blitz", PAGE) { nodes { user { id } } INFO }',
    'games(variant: "blitz", PAGE) { nodes { id } INFO }',
    'users(PAGE) { nodes { id } INFO }',
  ].map(async (field) => {
    const { page } = await ask(
      `{ page: ${field.replace('PAGE', 'first: 2').replace('INFO', 'pageInfo { endCursor }')} }`,
    )
    return `{ ${field.replace('PAGE', `first: 2, after: "${page.pageInfo.endCursor}"`).replace('INFO', 'pageInfo { hasNextPage }')} }`
  })
  return [
    ...asked(
      `{ variants { id name parent { id } gameCount playerCount firstPlayedAt lastPlayedAt settings { ${settings.join(' ')} } } }`,
      '{ users(first: 100) { nodes { id name club country metadata ticket(variant: "blitz") { joinedAt expiresAt game { id } } } } }',
      '{ alias: user(id: "Robert") { id } erased: user(id: "gone") { id } users(search: "thistle") { nodes { id } } }',
      '{ apiKeys { id name role variants createdAt revokedAt } }',
      ...ids.variants.flatMap((id) => [
        `{ leaderboard(variant: "${id}") { totalCount nodes ${RATING} } }`,
        `{ games(variant: "${id}") { nodes ${GAME} } }`,
      ]),
      ...ids.unlisted.map((id) => `{ game(id: ${JSON.stringify(id)}) ${GAME} }`),
      ...ids.events.map((id) => `{ event(id: ${JSON.stringify(id)}) ${EVENT} }`),
      '{ user(id: "ann") { ratings { variant { id } history { nodes { at rating deviation change game { id } } } } } }',
      '{ user(id: "ann") { rating(variant: "blitz", at: "2024-05-15") { rating gxe interval { low high } history(every: MONTH) { nodes { at rating } } } } }',
      `{ leaderboard(variant: "weekly", at: "2024-05-10") ${BOARD} }`,
      `{ leaderboard(variant: "blitz", at: "2024-05-15", rankedOnly: true) ${BOARD} }`,
      `{ leaderboard(variant: "overall", around: "bob", first: 3) ${BOARD} }`,
      '{ games(user: "Robert", opponent: "ann") { nodes { id } } }',
      ...['blitz', 'elo', 'glicko', 'races'].map(
        (id) =>
          `{ predict(variant: "${id}", sides: [["ann"], ["di"]]) { win draw loss expectedScore stakes { user win draw loss } } }`,
      ),
      '{ suggestOpponents(variant: "blitz", user: "bob") { user { id } } }',
      ...(await Promise.all(nextPages)),
    ),
    ...[null, keys.reader, keys.limited, keys.revoked].flatMap((key) => [
      { key, query: '{ leaderboard(variant: "elo") { totalCount } }' },
      { key, query: '{ apiKeys { id } }' },
    ]),
  ]
}

/** Takes up everything that was left unfinished. */
export function laterOperations(keys: Keys, unfinishedSwissGame: string): Question[] {
  const report = (variant: string, id: string, sides: object[], more = {}): Question => ({
    query: REPORT,
    variables: { input: { variant, id, sides, ...more } },
  })
  const scores = [{ score: 0 }, { score: 1 }]
  return [
    report('blitz', 'noted', duel('ann', 'bob'), {
      playedAt: '2024-05-01T12:00:00.123Z',
      metadata: METADATA,
    }),
    report('blitz', 'noted', duel('ann', 'bob', 0)),
    report('blitz', 'amended', duel('émile', 'cy'), { playedAt: '2024-05-12T12:00:00.123Z' }),
    report('blitz', 'of-erased', duel('gone', 'émile')),
    report('blitz', 'in-progress', scores),
    report('blitz', 'aborted', scores),
    report('bullet', unfinishedSwissGame, scores),
    report('blitz', 'new-user', duel('Robert', 'ida')),
    report('blitz', 'new-and-late', duel('sleeper', 'cy'), { playedAt: '2024-02-02' }),
    report('counted', 'counted-4', duel('cy', 'ann')),
    { ...report('elo', 'allowed', duel('di', 'ann')), key: keys.limited },
    { ...report('blitz', 'forbidden', duel('di', 'ann')), key: keys.limited },
    ...mutations(
      'takeSeat(game: "open", side: 1, user: "di") { status }',
      'restoreGame(id: "voided") { status revisions { action } }',
      'pairNextRound(event: "swiss") { number }',
      'finishEvent(id: "june") { finished }',
      'mergeUsers(from: "gil", into: "newcomer") { id }',
      'createVariant(input: { id: "rapid", parent: "overall" }) { id }',
      'createEvent(input: { id: "summer", variant: "rapid", format: SWISS, rounds: 3 }) { id }',
      'enterEvent(event: "summer", users: ["ann", "ida"]) { id }',
      'updateVariant(id: "glicko", input: { settings: { pointsPerHandicap: 100 } }) { id }',
    ),
    ...asked(
      ...[
        'overall',
        'blitz',
        'bullet',
        'elo',
        'glicko',
        'daily',
        'weekly',
        'monthly',
        'counted',
        'congress',
      ].map((id) => `{ leaderboard(variant: "${id}") ${BOARD} }`),
    ),
  ]
}
