// Seats, the queue and tournaments, left in every state.
import { duel, type Calls } from './calls.js'
import { until } from './until.js'

const SCORES = [{ score: 1 }, { score: 0 }]

export async function seedSeats({ mutate, report }: Calls) {
  const open = (id: string, more = '') => `openGame(id: "${id}", variant: "blitz" ${more}) { id }`
  const sit = (id: string, side: number, user: string, rated = true) =>
    `takeSeat(game: "${id}", side: ${side}, user: "${user}", rated: ${rated}) { id }`
  await mutate(open('open', 'seats: [2, 1]'), sit('open', 0, 'ann'))
  await mutate(open('opened-unrated', 'rated: false'))
  await mutate(open('declined'), sit('declined', 0, 'cy', false), sit('declined', 1, 'di'))
  for (const id of ['in-progress', 'aborted', 'seated'])
    await mutate(open(id), sit(id, 0, 'bob'), sit(id, 1, 'émile'))
  await mutate('abortGame(id: "aborted") { id }')
  await report('blitz', 'seated', SCORES)
}

export async function seedTournaments({ ask, mutate, report }: Calls) {
  const pair = async (event: string): Promise<string[]> => {
    const { pairNextRound } = await ask(`mutation { pairNextRound(event: "${event}") { games { id } } }`)
    return pairNextRound.games.map(({ id }: { id: string }) => id)
  }
  await mutate(
    'createEvent(input: { id: "swiss", name: "Frühlings-Open", variant: "bullet", format: SWISS, rounds: 4 }) { id }',
    'enterEvent(event: "swiss", users: ["ann", "bob", "cy", "di", "émile", "fay", "gil"]) { id }',
    'createEvent(input: { id: "all-play-all", variant: "elo", format: ROUND_ROBIN }) { id }',
    'enterEvent(event: "all-play-all", users: ["ann", "bob", "cy"]) { id }',
  )
  const results = [SCORES, [{ score: 0.5 }, { score: 0.5 }], [{ forfeit: true }, {}]]
  for (const [index, id] of (await pair('swiss')).entries()) await report('bullet', id, results[index]!)
  await mutate(
    'withdrawFromEvent(event: "swiss", user: "fay") { id }',
    'enterEvent(event: "swiss", users: ["hal"]) { id }',
  )
  const [unfinished, ...others] = await pair('swiss')
  for (const id of others) await report('bullet', id, SCORES)

  for (let round = 1; round <= 3; round++)
    for (const id of await pair('all-play-all')) await report('elo', id, SCORES)
  await mutate('finishEvent(id: "all-play-all") { id }')
  return { unfinished: unfinished! }
}

/** On the last day, so that the tickets are still good. */
export async function seedQueue({ ask, mutate, report }: Calls) {
  const join = (user: string) => `joinQueue(user: "${user}", variant: "blitz") { joinedAt }`
  await mutate(join('cy'), join('di'))
  await until(
    'a match',
    async () =>
      (await ask('{ user(id: "cy") { ticket(variant: "blitz") { game { id } } } }')).user.ticket.game,
  )
  await mutate(join('ann'))
  await report('blitz', 'today', duel('émile', 'bob'))
  await report('daily', 'daily-4', duel('cy', 'bob'))
}
