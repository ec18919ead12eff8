import { periodEnd } from './calendar.js'
import type { Ladder } from './family.js'
import { BEGINNING, comparePositions, isBefore, type Position } from './position.js'
import type { Result } from './lineup.js'
import type { Assessment } from './results.js'
import type { RatingValue } from './scale.js'
import { NO_GAMES, snapshotOf, type Snapshot, type Standing, type Step } from './standing.js'
import { adopt } from './systems/index.js'
import { rateAfter, rateResults } from './update.js'

export interface StartingRating {
  rating: number
  deviation: number | null
  volatility: number | null
  lastPlayedAt: number | null
}

/** A result that has to wait for its period to close. */
export interface PendingResult extends Result, Position {
  userKey: number
  variantKey: number
  eventKey: number | null
  /** When its calendar period ends. */
  dueAt: number | null
  /** Where it was rated. Null while it waits. */
  ratedAt: number | null
  ratedTurn: number | null
}

/** What careers have produced, in order. */
export interface History {
  snapshots: Snapshot[]
  rated: PendingResult[]
}

/** One user's progress through one variant. */
export class Career {
  standing: Standing | undefined
  waiting: PendingResult[] = []

  constructor(
    readonly userKey: number,
    readonly ladder: Ladder,
    private readonly history: History,
  ) {}

  start(given: StartingRating): void {
    const value = adopt(given, this.ladder.settings)
    this.#advance(BEGINNING, value, value, { lastPlayedAt: given.lastPlayedAt, counts: NO_GAMES })
  }

  play(position: Position, assessment: Assessment<RatingValue>, eventKey: number | null): void {
    const { player: before, result, verdict } = assessment
    const { settings } = this.ladder
    const after = rateAfter(assessment, this.#resultsToRate(position, result, eventKey), settings)

    const { games, wins, draws, losses } = this.standing ?? NO_GAMES
    const counts = {
      games: games + 1,
      wins: wins + Number(verdict === 'win'),
      draws: draws + Number(verdict === 'draw'),
      losses: losses + Number(verdict === 'loss'),
    }
    this.#advance(position, before, after, { lastPlayedAt: position.at, counts })
  }

  /** Closes, in order, every period that ends before `limit`. */
  closePeriods(limit: Position, eventEnds: ReadonlyMap<number, Position>): void {
    if (this.waiting.length === 0) return
    const endOf = ({ dueAt, eventKey }: PendingResult): Position | undefined => {
      if (dueAt !== null) return { at: dueAt, turn: 0 }
      return eventKey === null ? undefined : eventEnds.get(eventKey)
    }
    const isDue = (result: PendingResult): boolean => isBefore(endOf(result) ?? limit, limit)

    while (this.standing && this.waiting.some(isDue)) {
      const end = this.waiting
        .map((result) => endOf(result) ?? limit)
        .reduce((a, b) => (isBefore(b, a) ? b : a))
      const { standing } = this
      const results = this.#release(end, (result) => comparePositions(endOf(result) ?? limit, end) === 0)
      const after = rateResults(standing, results, this.ladder.settings)
      this.#advance(end, standing, after, { lastPlayedAt: standing.lastPlayedAt, counts: standing })
    }
  }

  /** What is rated together with a game's result. Nothing, if that result has to wait. */
  #resultsToRate(position: Position, result: Result, eventKey: number | null): Result[] {
    const { key: variantKey, settings } = this.ladder
    const { period, gamesPerPeriod } = settings
    if (period === 'GAME' || (period === 'EVENT' && eventKey === null)) return [result]
    if (period === 'GAME_COUNT' && this.waiting.length + 1 >= gamesPerPeriod) {
      return [...this.#release(position, () => true), result]
    }

    this.waiting.push({
      userKey: this.userKey,
      variantKey,
      at: position.at,
      turn: position.turn,
      eventKey: period === 'EVENT' ? eventKey : null,
      dueAt: periodEnd(position.at, settings),
      ratedAt: null,
      ratedTurn: null,
      ...result,
    })
    return []
  }

  #release({ at, turn }: Position, isDue: (result: PendingResult) => boolean): PendingResult[] {
    const due = this.waiting.filter(isDue)
    this.waiting = this.waiting.filter((result) => !isDue(result))
    for (const result of due) this.history.rated.push({ ...result, ratedAt: at, ratedTurn: turn })
    return due
  }

  #advance(
    position: Position,
    before: RatingValue,
    after: RatingValue,
    { lastPlayedAt, counts }: Pick<Step, 'lastPlayedAt' | 'counts'>,
  ): void {
    const { userKey, ladder } = this
    const step = { userKey, variantKey: ladder.key, position, before, after, lastPlayedAt, counts }
    const snapshot = snapshotOf(step, this.standing, ladder.settings)
    this.standing = snapshot
    this.history.snapshots.push(snapshot)
  }
}
