// Large data of every shape, written through the API.
import type { Client } from '../harness/client.js'
import { listOf } from './trial.js'

const PLAYERS_PER_BATCH = 20_000

interface Result {
  sides: { users?: string[]; place: number }[]
  [field: string]: unknown
}

const METADATA = { moves: listOf(2600, () => ({})) }

export const player = (number: number): string => `p${number}`

async function reportAll(client: Client, results: Result[]): Promise<void> {
  const players = results[0]?.sides.flatMap((side) => side.users ?? ['']).length ?? 1
  const size = Math.min(1000, Math.ceil(PLAYERS_PER_BATCH / players))
  for (let start = 0; start < results.length; start += size) {
    const { reportResults } = await client.ask<{ reportResults: { error: unknown }[] }>(
      'mutation ($inputs: [ResultInput!]!) { reportResults(inputs: $inputs) { error { message } } }',
      { inputs: results.slice(start, start + size) },
    )
    const refused = reportResults.find(({ error }) => error)
    if (refused) throw new Error(`A result was refused: ${JSON.stringify(refused)}`)
  }
}

/** Nobody is provisional, so that all have a rank and a peak. */
function createVariant(client: Client, id: string, settings: object = {}, parent?: string): Promise<unknown> {
  return client.ask('mutation ($input: CreateVariantInput!) { createVariant(input: $input) { id } }', {
    input: { id, parent, settings: { provisionalDeviation: 400, ...settings } },
  })
}

function inOrder(users: readonly string[]): Result['sides'] {
  return users.map((user, index) => ({ users: [user], place: index + 1 }))
}

/** Five rounds of 500 players, with byes, in a variant whose results wait for the event's end. */
async function swiss(client: Client): Promise<void> {
  await createVariant(client, 'swiss', { period: 'EVENT' })
  await client.ask(
    `mutation ($users: [ID!]!) {
      createEvent(input: { id: "swiss", variant: "swiss", format: SWISS }) { id }
      enterEvent(event: "swiss", users: $users) { id }
    }`,
    { users: listOf(500, player) },
  )
  for (let round = 0; round < 5; round++) {
    if (round === 1) await client.ask('mutation { withdrawFromEvent(event: "swiss", user: "p499") { id } }')
    const { pairNextRound } = await client.ask<{ pairNextRound: { games: { id: string }[] } }>(
      'mutation { pairNextRound(event: "swiss") { games { id } } }',
    )
    const sidesOf = (board: number): Result['sides'] => [{ place: 2 }, { place: 1 + ((board + round) % 3) }]
    await reportAll(
      client,
      pairNextRound.games.map(({ id }, board) => ({ id, variant: 'swiss', sides: sidesOf(board) })),
    )
  }
}

async function races(
  client: Client,
  id: string,
  count: number,
  racer: (race: number, place: number) => string,
): Promise<void> {
  await createVariant(client, id)
  await reportAll(
    client,
    listOf(count, (race) => ({
      id: `${id}-${race}`,
      variant: id,
      event: id,
      sides: inOrder(listOf(100, (place) => racer(race, place))),
    })),
  )
}

/** The largest games that there can be, one of them with revisions. */
async function crowds(client: Client, scale: number): Promise<void> {
  await createVariant(client, 'crowds')
  const sides = listOf(Math.ceil(200 * scale), (side) => ({
    users: listOf(100, (seat) => player(100 * side + seat)),
    place: side + 1,
  }))
  await reportAll(
    client,
    listOf(3, (game) => ({ id: `crowd-${game}`, variant: 'crowds', event: 'crowds', sides })),
  )
  for (let take = 0; take < 3; take++)
    await client.ask(`mutation { amendGame(input: { id: "crowd-2", metadata: ${take} }) { id } }`)
}

/** Long histories, with hundreds of results waiting for each player, and a parent. */
async function careers(client: Client, scale: number): Promise<void> {
  await createVariant(client, 'overall')
  await createVariant(client, 'careers', { period: 'GAME_COUNT', gamesPerPeriod: 1000 }, 'overall')
  const opponent = (game: number): number => (game + 1 + (Math.floor(game / 500) % 499)) % 500
  await reportAll(
    client,
    listOf(Math.ceil(50_000 * scale), (game) => ({
      id: `career-${game}`,
      variant: 'careers',
      event: 'careers',
      sides: inOrder([player(game % 500), player(opponent(game))]),
    })),
  )
}

/** Tickets, which the server soon matches. */
async function queue(client: Client): Promise<void> {
  for (const user of listOf(100, player))
    await client.ask(`mutation { joinQueue(variant: "careers", user: "${user}") { joinedAt } }`)
}

/** The longest names, and the metadata that takes the most memory. */
async function details(client: Client, scale: number): Promise<void> {
  await createVariant(client, 'details')
  const count = Math.ceil(500 * scale)
  await reportAll(
    client,
    listOf(count, (game) => ({
      id: `detail-${game}`,
      variant: 'details',
      metadata: METADATA,
      sides: inOrder([player(game), player(game + 1)]),
    })),
  )
  const text = '🎲'.repeat(200)
  for (let user = 0; user < count; user++) {
    await client.ask('mutation ($input: UserInput!) { saveUser(input: $input) { id } }', {
      input: { id: player(user), name: text, club: text, country: text, metadata: METADATA },
    })
  }
}

async function manyVariants(client: Client, scale: number): Promise<void> {
  for (const id of listOf(Math.ceil(300 * scale), (index) => `many-${index}`)) {
    await createVariant(client, id)
    await reportAll(client, [{ id, variant: id, sides: inOrder(listOf(100, player)) }])
  }
}

/** The Swiss and the race series have their full size at any scale. */
export function shapesOfData(scale: number): Record<string, (client: Client) => Promise<void>> {
  return {
    'a Swiss of 500': swiss,
    '1,000 races of 100': (client) =>
      races(client, 'races', 1000, (race, place) => player((37 * race + place) % 500)),
    'races in which nobody runs twice': (client) =>
      races(client, 'strangers', Math.ceil(1000 * scale), (race, place) => player(100 * race + place)),
    'games of 20,000': (client) => crowds(client, scale),
    'long careers': (client) => careers(client, scale),
    'a queue': queue,
    'long names and metadata': (client) => details(client, scale),
    'many variants': (client) => manyVariants(client, scale),
  }
}
