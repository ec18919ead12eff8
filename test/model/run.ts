// Takes a real server and the model through the same steps.
import { DateTime } from 'luxon'
import type pg from 'pg'
import { expect, vi } from 'vitest'
import type { Subscription } from '../support/client.js'
import { leagueOn } from '../support/league.js'
import type { TestServer } from '../support/server.js'
import { TIME_ZONES } from './dice.js'
import { differences } from './differences.js'
import { isHidden, Ledger } from './ledger.js'
import { attempt, type Operation } from './operations.js'
import { replay } from './replay.js'
import { boardDifferences, feedDifferences } from './served.js'
import { expectedTables, idsInOrder, storedTables } from './stored.js'

const TOLERANCE = 0.00001
const PATIENCE = { timeout: 20_000, interval: 5 }

function expectNone(found: string[]) {
  if (found.length > 0) throw new Error([`${found.length} differences:`, ...found.slice(0, 8)].join('\n'))
}

const justPastMidnight = () =>
  TIME_ZONES.map((zone) => DateTime.now().setZone(zone)).some(({ hour, minute }) => hour === 0 && minute < 2)

export class Run {
  readonly ledger = new Ledger()
  readonly log: string[] = []
  private readonly feeds = new Map<string, Subscription>()
  private readonly hidden = new Map<string, string>()

  constructor(
    private readonly server: TestServer,
    private readonly database: pg.Client,
  ) {}

  async subscribe() {
    for (const { id } of this.ledger.variants) this.feeds.set(id, await leagueOn(this.server, id).watch())
  }

  async unsubscribe() {
    await Promise.all([...this.feeds.values()].map((feed) => feed.close()))
  }

  /** Sends the operations together, and gives the code with which each was rightly refused, if it was. */
  async perform(kind: string, operations: Operation[]) {
    const calls = operations.map(({ name, variables }) => `${name} ${JSON.stringify(variables)}`)
    this.log.push(`${this.log.length + 1}. ${kind}: ${calls.join('\n    ')}`)
    const earlierGames = this.ledger.games.length
    const answers = await Promise.all(
      operations.map((call) => this.server.send(call.mutation, call.variables)),
    )

    const codes = operations.map(({ name, apply }, index) => {
      const { data, errors: [error] = [] } = answers[index]
      const { answer, code } = attempt(this.ledger, apply)
      expect(error?.extensions?.code, `${name}: ${error?.message ?? 'accepted'}`).toBe(code)
      if (answer !== undefined) expect(data).toMatchObject({ [name]: answer })
      return code
    })
    if (operations.length > 1) await this.learnOrderOfArrival(earlierGames)
    if (operations[0].name === 'eraseUser') await this.learnHiddenUser(`erased-${operations[0].variables.id}`)
    return codes
  }

  async compare(pastMoment: string) {
    const check = async () => {
      const players = replay(this.ledger, Date.now())
      expectNone(
        differences(await storedTables(this.database, this.hidden), expectedTables(players), TOLERANCE),
      )
      expectNone(await boardDifferences(this.server, this.ledger, players, pastMoment))
    }
    // An answered call has done all of its work. Only a period that ends during the run needs waiting for.
    await check().catch((error) => (justPastMidnight() ? vi.waitFor(check, PATIENCE) : Promise.reject(error)))
    await vi.waitFor(
      () => expectNone(feedDifferences(this.feeds, this.ledger, replay(this.ledger, Date.now()))),
      PATIENCE,
    )
  }

  private async learnOrderOfArrival(earlierGames: number) {
    const order = await idsInOrder(this.database, 'Game')
    for (const game of this.ledger.games.slice(earlierGames)) game.arrival = order.indexOf(game.id)
  }

  private async learnHiddenUser(nameInModel: string) {
    for (const id of (await idsInOrder(this.database, 'User')).filter(isHidden))
      if (!this.hidden.has(id)) this.hidden.set(id, nameInModel)
  }
}
