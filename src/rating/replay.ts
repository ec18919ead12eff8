import { age } from './ageing.js'
import { Career, type History } from './career.js'
import type { Family, Ladder } from './family.js'
import type { Lineup, Terms } from './lineup.js'
import type { Finish } from './outcome.js'
import { END_OF_TIME, endOf, positionOf, type Position } from './position.js'
import { advantageIn, assessGame, propose } from './results.js'
import type { RatingValue } from './scale.js'
import { toTheEnd, type Steps } from './steps.js'
import { adopt } from './systems/index.js'

/** What the rules need to know of a game. */
export interface CountingGame {
  key: number
  variantKey: number
  playedAt: number
  sides: readonly (Finish & { users: readonly number[] })[]
  neutral: boolean
  handicap: number
  weight: number
  eventKey: number | null
}

type Entrant = RatingValue & { userKey: number }

/** Is shown a game in each variant, just before it is rated there. */
type Foresee = (ladder: Ladder, lineups: Lineup<RatingValue>[], terms: Terms) => void

/**
 * Rates games, given in order, in the variants of `scope`. Live reports, corrections and verification
 * all go through here, and differ only in where they let each career resume.
 */
export class Replay {
  /** Where each finished event's period closes. */
  readonly eventEnds = new Map<number, Position>()
  readonly #history: History = { snapshots: [], rated: [] }
  readonly #careers: ReadonlyMap<number, Map<number, Career>>

  constructor(
    private readonly family: Family,
    scope: readonly Ladder[] = family.members,
  ) {
    this.#careers = new Map(scope.map(({ key }) => [key, new Map<number, Career>()]))
  }

  career(variantKey: number, userKey: number): Career {
    const careers = this.#careers.get(variantKey)
    if (!careers) throw new RangeError(`Variant ${String(variantKey)} is outside this replay`)
    let career = careers.get(userKey)
    if (!career) {
      career = new Career(userKey, this.family.get(variantKey), this.#history)
      careers.set(userKey, career)
    }
    return career
  }

  *careers(): Generator<Career> {
    for (const careers of this.#careers.values()) yield* careers.values()
  }

  forgetCareers(): void {
    for (const careers of this.#careers.values()) careers.clear()
  }

  /** A game's sides, with their players as they go into it. */
  lineups(game: CountingGame, ladder: Ladder): Lineup<Entrant>[] {
    return toTheEnd(this.#lineUp(game, ladder))
  }

  play(game: CountingGame, foresee?: Foresee): void {
    toTheEnd(this.playInSteps(game, foresee))
  }

  /** As `play`, stopping after each player, so that the caller can let other work in. */
  *playInSteps(game: CountingGame, foresee?: Foresee): Steps {
    const position = positionOf(game)
    const terms = {
      advantage: advantageIn(game, this.family.get(game.variantKey).settings),
      weight: game.weight,
    }

    // A child comes before its parent, so it inherits what the parent held before this game.
    for (const ladder of this.family.countsIn(game.variantKey)) {
      if (!this.#careers.has(ladder.key)) continue
      const lineups = yield* this.#lineUp(game, ladder)
      foresee?.(ladder, lineups, terms)
      const proposals = yield* propose(lineups, terms, ladder.settings)
      for (const assessment of assessGame(lineups, terms, ladder.settings, proposals)) {
        this.career(ladder.key, assessment.player.userKey).play(position, assessment, game.eventKey)
        yield
      }
    }
  }

  /** Closes the periods of finished events, and calendar periods that have ended by `now`. */
  closePeriods(now: number, careers: Iterable<Career> = this.careers()): void {
    for (const career of careers) {
      career.closePeriods(
        endOf(career.ladder.settings.period === 'EVENT' ? END_OF_TIME : now),
        this.eventEnds,
      )
    }
  }

  /** How many rows `takeHistory` would hand over. */
  get historySize(): number {
    return this.#history.snapshots.length + this.#history.rated.length
  }

  /** Hands over what was produced since the last call. */
  takeHistory(): History {
    return { snapshots: this.#history.snapshots.splice(0), rated: this.#history.rated.splice(0) }
  }

  *#lineUp(game: CountingGame, ladder: Ladder): Steps<Lineup<Entrant>[]> {
    const position = positionOf(game)
    const lineups: Lineup<Entrant>[] = []
    for (const { users, score, place } of game.sides) {
      const players: Entrant[] = []
      for (const userKey of users) {
        const { rating, deviation, volatility } = this.#valueBefore(position, ladder, userKey)
        players.push({ rating, deviation, volatility, userKey })
        yield
      }
      lineups.push({ score, place, players })
    }
    return lineups
  }

  #valueBefore(position: Position, ladder: Ladder, userKey: number): RatingValue {
    const own = this.#agedValue(position, ladder, userKey)
    if (own) return own
    for (const ancestor of this.family.inheritsFrom(ladder.key)) {
      const inherited = this.#agedValue(position, ancestor, userKey)
      if (inherited) return adopt(inherited, ladder.settings)
    }
    return adopt({}, ladder.settings)
  }

  #agedValue(position: Position, ladder: Ladder, userKey: number): RatingValue | undefined {
    const career = this.career(ladder.key, userKey)
    career.closePeriods(position, this.eventEnds)
    return career.standing && age(career.standing, position.at, ladder.settings)
  }
}
