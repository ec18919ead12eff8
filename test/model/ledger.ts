// What callers told the server, as plain data. Nothing in this folder takes a rule from src/.

export const DEFAULT_SETTINGS = {
  initialRating: 1500,
  initialDeviation: 350,
  initialVolatility: 0.06,
  tau: 0.5,
  maxVolatility: 0.15,
  maxChange: 700,
  ratingFloor: null as number | null,
  agingDays: 30,
  provisionalDeviation: 110,
  minGames: 0,
  inactiveAfterDays: 365,
  period: 'GAME',
  gamesPerPeriod: 5,
  timeZone: 'UTC',
  outcome: 'RESULT',
  marginSlope: 0.3,
  firstSideAdvantage: 0,
  pointsPerHandicap: 0,
  teamMethod: 'TEAM_AVERAGE',
  feedsParent: true,
  inheritsFromParent: false,
}
export type Settings = typeof DEFAULT_SETTINGS

export interface Variant {
  id: string
  parent: string | null
  settings: Settings
}

export interface Side {
  users: string[]
  score?: number
  place?: number
}

export interface Result {
  id: string
  variant: string
  sides: Side[]
  playedAt: string
  rated: boolean
  neutral: boolean
  handicap: number
  weight: number
  event: string | null
}

export interface Game extends Result {
  arrival: number
  isVoid: boolean
  firstReport: Result
}

export interface StartingRating {
  user: string
  variant: string
  rating: number
  deviation?: number
  volatility?: number
  lastPlayedAt?: string
}

export class Ledger {
  variants: Variant[] = []
  /** In the order sent, so that a seed takes the same steps however its races end. */
  games: Game[] = []
  startingRatings: StartingRating[] = []
  events = new Map<string, { finished: boolean }>()
  /** Every id in use, with the user it now names. */
  names = new Map<string, string>()
  erased = new Set<string>()

  copy(): Ledger {
    return Object.assign(new Ledger(), structuredClone(this))
  }

  variant(id: string) {
    return this.variants.find((variant) => variant.id === id)!
  }

  game(id: string) {
    return this.games.find((game) => game.id === id)!
  }

  /** The variant, its parent, and so on upwards. */
  lineage(id: string | null): Variant[] {
    return id === null ? [] : [this.variant(id), ...this.lineage(this.variant(id).parent)]
  }

  /** The user whom an id names. An unknown one is created. */
  user(id: string) {
    if (isHidden(id)) return id
    if (!this.names.has(id)) this.names.set(id, id)
    return this.names.get(id)!
  }

  /** Hands one user's games and starting ratings to another. */
  handOver(from: string, to: string) {
    for (const side of this.games.flatMap((game) => game.sides))
      side.users = side.users.map((user) => (user === from ? to : user))
    for (const start of this.startingRatings) if (start.user === from) start.user = to
  }

  hasEventInTwoFamilies() {
    return [...this.events.keys()].some((event) => {
      const games = this.games.filter((game) => game.event === event)
      return new Set(games.map((game) => this.lineage(game.variant).at(-1))).size > 1
    })
  }
}

export const playersOf = (game: Result) => game.sides.flatMap((side) => side.users)
export const isHidden = (user: string) => user.startsWith('erased-')
