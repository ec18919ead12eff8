import { present } from '../collections.js'
import type { Reader } from '../db/database.js'
import { entriesOf } from '../leaderboard/entries.js'
import { waitingAfter } from '../leaderboard/pending.js'
import type { PendingResult } from '../rating/career.js'
import type { Family } from '../rating/family.js'
import { Replay, type CountingGame } from '../rating/replay.js'
import type { RatingValue } from '../rating/scale.js'
import type { Standing } from '../rating/standing.js'
import { rateResults } from '../rating/update.js'
import type { Variant } from '../variants/variant.js'

/** After every real game of the same instant. */
const LAST_GAME_KEY = 2 ** 51

/** A game that is not played yet. It goes through the same replay as a report, and nothing is stored. */
export class Prospect {
  private constructor(
    private readonly family: Family<Variant>,
    private readonly game: CountingGame,
    private readonly careers: readonly { standing: Standing; waiting: readonly PendingResult[] }[],
  ) {}

  /** With `at`, the players are as they were then. */
  static async of(
    reader: Reader,
    family: Family<Variant>,
    given: Omit<CountingGame, 'key' | 'weight' | 'eventKey'>,
    at: number | null,
  ): Promise<Prospect> {
    const game = { ...given, key: LAST_GAME_KEY, weight: 1, eventKey: null }
    const userKeys = game.sides.flatMap((side) => side.users)
    const careers = []
    for (const variant of [family.get(game.variantKey), ...family.inheritsFrom(game.variantKey)]) {
      const standings = (await entriesOf(reader, userKeys, variant, at)).map((entry) => entry.standing)
      const waiting = variant.settings.period === 'GAME' ? [] : await waitingAfter(reader, standings)
      careers.push(...standings.map((standing, index) => ({ standing, waiting: waiting[index] ?? [] })))
    }
    return new Prospect(family, game, careers)
  }

  /** Each side's players, as they would go into the game. */
  lineups(): { players: readonly RatingValue[] }[] {
    return this.#replay().lineups(this.game, this.family.get(this.game.variantKey))
  }

  /** What finishing in these places would do to each user's projected rating, by user key. */
  changes(places: readonly number[]): Map<number, number> {
    const { game } = this
    const ladder = this.family.get(game.variantKey)
    const replay = this.#replay()
    const projected = (userKey: number, value: RatingValue): number => {
      const { standing, waiting } = replay.career(ladder.key, userKey)
      return rateResults(standing ?? value, waiting, ladder.settings).rating
    }

    const players = replay.lineups(game, ladder).flatMap((lineup) => lineup.players)
    const before = players.map((player) => projected(player.userKey, player))
    replay.play({ ...game, sides: game.sides.map(({ users }, index) => ({ users, place: places[index] })) })
    return new Map(
      players.map((player, index) => [
        player.userKey,
        projected(player.userKey, player) - present(before[index]),
      ]),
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
