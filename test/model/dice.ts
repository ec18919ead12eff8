// Random inputs, drawn from few enough values that they often collide.
import { DateTime } from 'luxon'
import { seededRandom } from '../support/random.js'
import type { Ledger, Result, Settings, Side } from './ledger.js'

export const TIME_ZONES = ['UTC', 'America/New_York', 'Europe/Berlin', 'Australia/Lord_Howe']
/** Clocks change in each of those zones but UTC within 40 days of it. */
const SEASON_START = Date.parse('2024-03-01T00:00:00Z')
const SEASON_HOURS = 45 * 24
const CAST_SIZE = 8

const SETTINGS: { [Name in keyof Settings]: Settings[Name][] } = {
  initialRating: [1500, 1200],
  initialDeviation: [350, 220],
  initialVolatility: [0.06, 0.09],
  tau: [0.3, 0.5, 1.2],
  maxVolatility: [0.09, 0.15],
  maxChange: [0, 60, 700],
  ratingFloor: [null, null, 1150],
  agingDays: [0, 2, 30, 3000],
  provisionalDeviation: [110, 190, 280, 400],
  minGames: [0, 0, 3],
  inactiveAfterDays: [0, 0, 6, 50_000],
  period: ['GAME', 'GAME_COUNT', 'DAY', 'WEEK', 'MONTH', 'EVENT', 'EVENT'],
  gamesPerPeriod: [1, 2, 3],
  timeZone: TIME_ZONES,
  outcome: ['RESULT', 'SCORE_SHARE', 'SCORE_MARGIN'],
  marginSlope: [0.3, 1],
  firstSideAdvantage: [0, 35, -20],
  pointsPerHandicap: [0, 25],
  teamMethod: ['TEAM_AVERAGE', 'COMPOSITE_OPPONENT'],
  feedsParent: [true, true, false],
  inheritsFromParent: [true, false],
}

export class Dice {
  private readonly random: () => number
  private readonly startedAt = Date.now()
  private clock = SEASON_START
  private games = 0

  constructor(seed: number) {
    this.random = seededRandom(seed)
  }

  chance = (probability: number) => this.random() < probability
  between = (low: number, high: number) => low + Math.floor(this.random() * (high - low + 1))
  pick = <Item>(items: readonly Item[]) => items[this.between(0, items.length - 1)]

  shuffle<Item>(items: Item[]) {
    const rest = [...items]
    return items.map(() => rest.splice(this.between(0, rest.length - 1), 1)[0])
  }

  /** Keeps each field with that probability. */
  someOf<Fields extends object>(fields: Fields, probability: number) {
    return Object.fromEntries(
      Object.entries(fields).filter(() => this.chance(probability)),
    ) as Partial<Fields>
  }

  settings() {
    const entries = Object.entries<unknown[]>(SETTINGS).map(([name, values]) => [name, this.pick(values)])
    return Object.fromEntries(entries) as Settings
  }

  /** Often the instant of another game, or a boundary of some variant's calendar. */
  time(ledger: Ledger) {
    if (ledger.games.length > 0 && this.chance(0.2)) return this.pick(ledger.games).playedAt
    // Only a game of today can be left waiting for the calendar.
    if (this.chance(0.06)) return new Date(this.startedAt - this.between(0, 60_000)).toISOString()
    const at = new Date(SEASON_START + this.between(0, SEASON_HOURS) * 3_600_000)
    if (this.chance(0.6)) return at.toISOString()
    const local = DateTime.fromJSDate(at, { zone: this.pick(ledger.variants).settings.timeZone })
    const boundary = local.startOf(this.pick(['day', 'day', 'week', 'month'] as const))
    return new Date(boundary.toMillis() - this.pick([0, 0, 0, 1])).toISOString()
  }

  /** A time that is not before any which this has given. */
  nextTime() {
    this.clock += this.pick([0, 1, 6, 24, 72]) * 3_600_000
    return new Date(this.clock).toISOString()
  }

  /** Different people in random order, some under an id that was merged away. */
  people(ledger: Ledger) {
    const names = new Map<string, string[]>()
    for (let number = 1; names.size < CAST_SIZE; number++) {
      const id = `p${number}`
      const user = ledger.names.get(id) ?? id
      if (!ledger.erased.has(id)) names.set(user, [...(names.get(user) ?? []), id])
    }
    return this.shuffle([...names.values()].map(this.pick))
  }

  sides(ledger: Ledger): Side[] {
    const people = this.people(ledger)
    const sizes = this.chance(0.7)
      ? [1, 1]
      : this.pick([
          [2, 2],
          [1, 3],
          [1, 1, 1],
          [2, 1, 1, 1],
        ])
    const given = this.pick(['score', 'score', 'place', 'both'])
    return sizes.map((size) => ({
      users: people.splice(0, size),
      ...(given !== 'place' && { score: this.between(0, 3) }),
      ...(given !== 'score' && { place: this.between(1, sizes.length) }),
    }))
  }

  details(ledger: Ledger): Omit<Result, 'id'> {
    return {
      variant: this.pick(ledger.variants).id,
      sides: this.sides(ledger),
      playedAt: this.time(ledger),
      rated: this.chance(0.9),
      neutral: this.chance(0.2),
      handicap: this.pick([0, 0, 0, 2, -1.5]),
      weight: this.pick([1, 1, 1, 2, 5]),
      event: this.chance(0.4) ? `e${this.between(1, 4)}` : null,
    }
  }

  result(ledger: Ledger, fields: Partial<Result> = {}): Result {
    return { id: `g${++this.games}`, ...this.details(ledger), ...fields }
  }
}
