import assert from 'node:assert/strict'
import { rungsBoard } from '../fixtures/boards.js'
import { Client } from '../harness/client.js'
import type { Lab } from '../harness/lab.js'
import { sideBySide } from '../harness/load.js'
import { checkPage, ENTRY, PAGE, playerId, VARIANT, type Entry } from '../harness/operations.js'
import { figure, times, type Row } from '../harness/table.js'

/** With fewer, a page that starts among the ranked could run off the end of the board. */
const LEAST_PLAYERS = 1000
const ROUNDS = { warmUp: 50, measured: 150 }

const RANK = `query ($user: ID!) { user(id: $user) { rating(variant: "${VARIANT}") { rank } } }`
const BOARD = `query ($around: ID, $after: String) {
  leaderboard(variant: "${VARIANT}", first: ${PAGE}, around: $around, after: $after) {
    nodes { ${ENTRY} } pageInfo { startCursor }
  }
}`

interface Page {
  nodes: Entry[]
  pageInfo: { startCursor: string }
}

/** Asks about another player each time, so that no cache can answer. */
class Visitor {
  readonly #cursors: string[] = []

  constructor(
    readonly client: Client,
    readonly players: number,
  ) {}

  async rank(): Promise<void> {
    const { user } = await this.client.ask<{ user: { rating: Pick<Entry, 'rank'> } }>(RANK, {
      user: this.#rankedPlayer(),
    })
    assert(user.rating.rank, 'A ranked player has no rank.')
  }

  async around(): Promise<void> {
    const around = this.#rankedPlayer()
    const { nodes, pageInfo } = await this.#page({ around })
    assert(
      nodes.some(({ user }) => user.id === around),
      'A page lacks the player that it is around.',
    )
    this.#cursors.push(pageInfo.startCursor)
  }

  /** Goes on from where `around` has been, which is half way down the board on average. */
  async deep(): Promise<void> {
    const { nodes } = await this.#page({ after: this.#cursors.shift() })
    assert(nodes[0]?.rank !== 1, 'A deep page starts at the top.')
  }

  async #page(variables: object): Promise<Page> {
    const { leaderboard } = await this.client.ask<{ leaderboard: Page }>(BOARD, variables)
    checkPage(leaderboard.nodes)
    return leaderboard
  }

  #rankedPlayer(): string {
    const number = Math.floor(Math.random() * this.players)
    return playerId(number % 10 === 9 ? number - 1 : number)
  }
}

export async function ranks(lab: Lab): Promise<Row> {
  const visit = async (players: number): Promise<Visitor> =>
    new Visitor(new Client(await rungsBoard(lab, players)), players)
  const [small, large] = await Promise.all([
    visit(Math.max(LEAST_PLAYERS, lab.scaled(10_000))),
    visit(Math.max(LEAST_PLAYERS, lab.scaled(1_000_000))),
  ])

  const figures: string[] = []
  const ratios: number[] = []
  for (const read of ['rank', 'around', 'deep'] as const) {
    const { smallMs, largeMs } = await sideBySide(
      ROUNDS,
      () => small[read](),
      () => large[read](),
    )
    figures.push(`${read} ${figure(largeMs)} ms against ${figure(smallMs)}`)
    ratios.push(largeMs / smallMs)
  }
  for (const { client } of [small, large]) client.close()
  return {
    measure: `a rank, an \`around\` page and a deep page, ${figure(large.players)} players against ${figure(small.players)}`,
    figures: `medians: ${figures.join('; ')}`,
    ratio: ratios.map(times).join('; '),
    target: 'each at most 2 ×',
    met: ratios.every((ratio) => ratio <= 2),
  }
}
