import { chunksOf, present } from '../collections.js'
import type { Reader } from '../db/database.js'
import { atMost } from '../db/sql.js'
import { entriesOf } from '../leaderboard/entries.js'
import { waitingAfter } from '../leaderboard/pending.js'
import type { PendingResult } from '../rating/career.js'
import type { Family } from '../rating/family.js'
import { Replay, type CountingGame } from '../rating/replay.js'
import type { RatingValue } from '../rating/scale.js'
import type { Standing } from '../rating/standing.js'
import { rateResults } from '../rating/update.js'
import type { Variant } from '../variants/variant.js'
import type { Budget } from '../work/budget.js'
import { mapWithPauses, pause } from '../work/pace.js'

/** After every real game of the same instant. */
const LAST_GAME_KEY = 2 ** 51
/** Each may have any number of results waiting. */
const PLAYERS_PER_READ = 50

interface Reading {
  /** The players are as they were then. Null for now. */
  at: number | null
  /** Without one, only key holders may cause the read. */
  budget?: Budget | undefined
  /** Leaves out the results that would go on waiting, which only `changes` needs. */
  lineupsOnly?: boolean
}

/** A game that is not played yet. It goes through the same replay as a report, and nothing is stored. */
export class Prospect {
  private constructor(
    private readonly family: Family<Variant>,
    private readonly game: CountingGame,
    private readonly careers: readonly { standing: Standing; waiting: readonly PendingResult[] }[],
  ) {}

  static async of(
    reader: Reader,
    family: Family<Variant>,
    given: Omit<CountingGame, 'key' | 'weight' | 'eventKey'>,
    { at, budget, lineupsOnly = false }: Reading,
  ): Promise<Prospect> {
    const game = { ...given, key: LAST_GAME_KEY, weight: 1, eventKey: null }
    const userKeys = game.sides.flatMap((side) => side.users)
    const dueBy = lineupsOnly ? game.playedAt : undefined
    const limited: Reader = budget
      ? { rows: (statement) => reader.rows(atMost(budget.limit + 1, statement)) }
      : reader
    const careers = []
    for (const variant of [family.get(game.variantKey), ...family.inheritsFrom(game.variantKey)]) {
      const standings = (await entriesOf(reader, userKeys, variant, at)).map((entry) => entry.standing)
      for (const chunk of chunksOf(standings, PLAYERS_PER_READ)) {
        const waiting = variant.settings.period === 'GAME' ? [] : await waitingAfter(limited, chunk, dueBy)
        budget?.countWork(waiting.reduce((sum, results) => sum + results.length, chunk.length))
        careers.push(...chunk.map((standing, index) => ({ standing, waiting: waiting[index] ?? [] })))
      }
    }
    return new Prospect(family, game, careers)
  }

  /** Each side's players, as they would go into the game. */
  lineups(): { players: readonly RatingValue[] }[] {
    return this.#replay().lineups(this.game, this.family.get(this.game.variantKey))
  }

  /** What finishing in these places would do to the projected ratings of one side's users, by user key. */
  async changes(side: number, places: readonly number[]): Promise<Map<number, number>> {
    await pause()
    const { game } = this
    const ladder = this.family.get(game.variantKey)
    const replay = this.#replay()
    const projected = (player: RatingValue & { userKey: number }): number => {
      const { standing, waiting } = replay.career(ladder.key, player.userKey)
      return rateResults(standing ?? player, waiting, ladder.settings).rating
    }

    const { players } = present(replay.lineups(game, ladder)[side])
    const before = await mapWithPauses(players, projected)
    const sides = game.sides.map(({ users }, index) => ({ users, place: places[index] }))
    await mapWithPauses(replay.playInSteps({ ...game, sides }), () => undefined)
    const after = await mapWithPauses(players, projected)
    return new Map(
      players.map(({ userKey }, index) => [userKey, present(after[index]) - present(before[index])]),
    )
  }

  #replay(): Replay {
    const replay = new Replay(this.family, this.family.scopeOf([this.family.get(this.game.variantKey)]))
    for (const { standing, waiting } of this.careers) {
      Object.assign(replay.career(standing.variantKey, standing.userKey), { standing, waiting: [...waiting] })
    }
    return replay
  }
}
