// One user in one variant, and what a reader should see of them.
import type { Settings } from './ledger.js'
import { agedDeviation, update, type Outcome, type Value } from './system.js'

export interface State extends Value {
  lastPlayedAt: number | null
  peak: number | null
  games: number
  wins: number
  draws: number
  losses: number
}

export interface Moment {
  at: number
  /** 'calendar', a game's id, or 'after' and the id of an event's last game. */
  turn: string
}

export interface Waiting extends Outcome, Moment {
  event: string | null
  dueAt: number | null
  rated: Moment | null
}

export const BEFORE_ALL_GAMES: Moment = { at: Date.parse('0001-01-01T00:00:00Z'), turn: 'calendar' }

const idleDays = ({ lastPlayedAt }: State, at: number) =>
  lastPlayedAt === null ? 0 : Math.max(0, at - lastPlayedAt) / 86_400_000

export const valueOf = ({ rating, deviation, volatility }: Value): Value => ({
  rating,
  deviation,
  volatility,
})

export class Player {
  state: State
  snapshots: (State & Moment & { before: Value })[] = []
  results: Waiting[] = []

  constructor(
    readonly user: string,
    readonly variant: string,
    readonly settings: Settings,
    start: Value,
  ) {
    this.state = { ...start, lastPlayedAt: null, peak: null, games: 0, wins: 0, draws: 0, losses: 0 }
  }

  get pending() {
    return this.results.filter((result) => !result.rated)
  }

  agedTo(at: number, state = this.state): Value {
    return { ...valueOf(state), deviation: agedDeviation(state, idleDays(state, at), this.settings) }
  }

  rate(results: Waiting[], moment: Moment) {
    Object.assign(this.state, update(this.state, results, this.settings))
    for (const result of results) result.rated = moment
  }

  record(moment: Moment, before: Value) {
    const { state } = this
    if (!this.isProvisional({ ...state, ...this.agedTo(moment.at) }))
      state.peak = Math.max(state.peak ?? -Infinity, state.rating)
    this.snapshots.push({ ...state, ...moment, before })
  }

  closePeriod(results: Waiting[], moment: Moment) {
    if (results.length === 0) return
    const before = valueOf(this.state)
    this.rate(results, moment)
    this.record(moment, before)
  }

  /** Their line on the leaderboard at that moment, if they had one. */
  entryAt(at: number) {
    const state = this.snapshots.findLast((snapshot) => snapshot.at <= at)
    if (!state) return undefined
    const { games, wins, draws, losses, peak } = state
    const aged = this.agedTo(at, state)
    const inactive = idleDays(state, at) >= (this.settings.inactiveAfterDays || Infinity)
    const status = inactive
      ? 'INACTIVE'
      : this.isProvisional({ ...state, ...aged })
        ? 'PROVISIONAL'
        : 'RANKED'
    return { ...aged, status, games, wins, draws, losses, peak }
  }

  private isProvisional({ deviation, games }: State) {
    return deviation >= this.settings.provisionalDeviation || games < this.settings.minGames
  }
}
