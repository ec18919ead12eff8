import { setTimeout as sleep } from 'node:timers/promises'
import type { Data, TestClient, Variables } from '../support/client.js'
import { twoSides } from '../support/league.js'

const PLAYERS = 300
const RETRY_PAUSE_MS = 50
const CORRECTED_SHARE = 0.05

const REPORT = 'mutation ($input: ResultInput!) { reportResult(input: $input) { duplicate } }'
const VOID = 'mutation ($id: ID!) { voidGame(id: $id) { id } }'
const RESTORE = 'mutation ($id: ID!) { restoreGame(id: $id) { id } }'
const AMEND = 'mutation ($input: AmendGameInput!) { amendGame(input: $input) { id } }'

/** What the answers promise about a game. */
export interface Promised {
  id: string
  status: 'FINISHED' | 'VOID'
  sides: ReturnType<typeof twoSides>
  revisions: string[]
}

export type Random = () => number
export const pick = <Item>(items: readonly Item[], random: Random) =>
  items[Math.floor(random() * items.length)]!

/** Callers who send everything again until it is answered. Any failure but the two expected ends the round. */
export class Traffic {
  readonly games: Promised[] = []
  readonly counts = { corrections: 0, unavailable: 0, brokenConnections: 0, duplicates: 0 }

  constructor(
    private readonly clients: TestClient[],
    private readonly variant: string,
    private readonly abandoned: AbortSignal,
  ) {}

  /** One caller. Only it corrects its games, so the order of their corrections is known. */
  async run(name: string, random: Random, until: AbortSignal) {
    const own: Promised[] = []
    while (!until.aborted) {
      own.push((await this.report(`${name}-${own.length}`, random)).game)
      if (random() < CORRECTED_SHARE) await this.correct(pick(own.slice(-3), random), random)
    }
  }

  async report(id: string, random: Random) {
    const first = Math.floor(random() * PLAYERS)
    const second = (first + 1 + Math.floor(random() * (PLAYERS - 1))) % PLAYERS
    const sides = twoSides(`player-${first}`, `player-${second}`)
    const { reportResult } = await this.insist(
      REPORT,
      { input: { id, variant: this.variant, sides } },
      random,
    )
    const game: Promised = { id, status: 'FINISHED', sides, revisions: [] }
    this.games.push(game)
    if (reportResult.duplicate) this.counts.duplicates++
    return { game, duplicate: reportResult.duplicate as boolean }
  }

  async correct(game: Promised, random: Random) {
    const { id } = game
    const action = game.status === 'VOID' ? 'RESTORE' : pick(['VOID', 'AMEND'], random)
    if (action === 'AMEND') {
      game.sides = game.sides.map((side) => ({ ...side, score: 1 - side.score! }))
      await this.insist(AMEND, { input: { id, sides: game.sides } }, random)
    } else {
      game.status = action === 'VOID' ? 'VOID' : 'FINISHED'
      await this.insist(action === 'VOID' ? VOID : RESTORE, { id }, random)
    }
    game.revisions.push(action)
    this.counts.corrections++
  }

  async insist(operation: string, variables: Variables, random: Random): Promise<Data> {
    // Drawn once, so that the number of retries does not change what a seed sends.
    for (let turn = Math.floor(random() * this.clients.length); ; turn++) {
      try {
        return await this.clients[turn % this.clients.length]!.ask(operation, variables)
      } catch (error) {
        if ((error as { code?: string }).code === 'UNAVAILABLE') this.counts.unavailable++
        else if (error instanceof TypeError && error.cause) this.counts.brokenConnections++
        else throw error
      }
      await sleep(RETRY_PAUSE_MS, undefined, { signal: this.abandoned })
    }
  }
}
