// What readers and subscribers are told, against the replay.
import type { Data, Subscription, TestClient } from '../support/client.js'
import { differences } from './differences.js'
import { isHidden, type Ledger } from './ledger.js'
import type { Player } from './player.js'

/** Deviations go on ageing between the replay and the server's answer. */
const TOLERANCE = 0.001

const READ = `query ($id: ID!, $at: DateTime) {
  variant(id: $id) { gameCount playerCount }
  present: leaderboard(variant: $id) { ...Board }
  past: leaderboard(variant: $id, at: $at) { ...Board }
}
fragment Board on Leaderboard {
  totalCount
  nodes { user { id } rank status rating deviation volatility games wins draws losses peak { rating } }
}`

const listedIn = (variant: string, players: Player[]) =>
  players.filter((player) => player.variant === variant && !isHidden(player.user))

function servedBoard({ totalCount, nodes }: Data) {
  const entries = nodes.map(({ user, peak, ...entry }: Data, position: number) => [
    user.id,
    { ...entry, peak: peak?.rating ?? null, position },
  ])
  return { totalCount, entries: Object.fromEntries(entries) }
}

function expectedBoard(players: Player[], at: number, served: Data) {
  const lines = players.flatMap((player) => {
    const entry = player.entryAt(at)
    // Rounding decides whether two ratings tie, so the order goes by the served ones, which are checked too.
    const exact = served.entries[player.user]?.rating
    return entry ? [{ user: player.user, entry, exact, ranked: entry.status === 'RANKED' }] : []
  })
  lines.sort((a, b) => +b.ranked - +a.ranked || b.exact - a.exact || (a.user < b.user ? -1 : 1))
  const entries = lines.map(({ user, entry, exact, ranked }, position) => {
    const rank = ranked ? 1 + lines.filter((other) => other.ranked && other.exact > exact).length : null
    return [user, { ...entry, rank, position }]
  })
  return { totalCount: lines.length, entries: Object.fromEntries(entries) }
}

export async function boardDifferences(client: TestClient, ledger: Ledger, players: Player[], at: string) {
  const perVariant = ledger.variants.map(async ({ id }) => {
    const answer = await client.ask(READ, { id, at })
    const [present, past] = [answer.present, answer.past].map(servedBoard)
    const listed = listedIn(id, players)
    const expected = {
      gameCount: ledger.games.filter((game) => game.variant === id && !game.isVoid).length,
      playerCount: listed.length,
      present: expectedBoard(listed, Date.now(), present),
      [at]: expectedBoard(listed, Date.parse(at), past),
    }
    return differences({ ...answer.variant, present, [at]: past }, expected, TOLERANCE, `board of ${id}`)
  })
  return (await Promise.all(perVariant)).flat()
}

/** A subscriber who applies every update should hold everyone's present rating. */
export function feedDifferences(feeds: Map<string, Subscription>, ledger: Ledger, players: Player[]) {
  return [...feeds].flatMap(([variant, { received, errors }]) => {
    const held: Data = {}
    for (const { update } of received)
      if (!ledger.erased.has(update.user.id)) held[update.user.id] = update.after?.rating
    const present = listedIn(variant, players).map((player) => [player.user, player.state.rating])
    return [
      ...errors.map((error) => `feed of ${variant}: ${error.message}`),
      ...differences(held, Object.fromEntries(present), TOLERANCE, `feed of ${variant}`),
    ]
  })
}
