export const SYSTEM_NAMES = ['GLICKO2', 'GLICKO', 'ELO', 'WENG_LIN'] as const
export const PERIODS = ['GAME', 'GAME_COUNT', 'DAY', 'WEEK', 'MONTH', 'EVENT'] as const
export const OUTCOMES = ['RESULT', 'SCORE_SHARE', 'SCORE_MARGIN'] as const
export const TEAM_METHODS = ['TEAM_AVERAGE', 'COMPOSITE_OPPONENT'] as const

/** How a variant rates its games. docs/ratings.md explains each setting. */
export interface Settings {
  system: (typeof SYSTEM_NAMES)[number]
  initialRating: number
  initialDeviation: number
  initialVolatility: number
  tau: number
  maxVolatility: number
  maxChange: number
  ratingFloor: number | null
  agingDays: number
  provisionalDeviation: number
  minGames: number
  inactiveAfterDays: number
  period: (typeof PERIODS)[number]
  gamesPerPeriod: number
  timeZone: string
  outcome: (typeof OUTCOMES)[number]
  marginSlope: number
  firstSideAdvantage: number
  pointsPerHandicap: number
  teamMethod: (typeof TEAM_METHODS)[number]
  feedsParent: boolean
  inheritsFromParent: boolean
  kFactor: number
  predictionScale: number
  drawRate: number | null
  queueGap: number
  queueGapPerSecond: number
  queueMaxGap: number
  queueTimeoutSeconds: number
}

export const DEFAULT_SETTINGS: Readonly<Settings> = Object.freeze({
  system: 'GLICKO2',
  initialRating: 1500,
  initialDeviation: 350,
  initialVolatility: 0.06,
  tau: 0.5,
  maxVolatility: 0.15,
  maxChange: 700,
  ratingFloor: null,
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
  kFactor: 32,
  predictionScale: 1,
  drawRate: null,
  queueGap: 100,
  queueGapPerSecond: 10,
  queueMaxGap: 500,
  queueTimeoutSeconds: 300,
})
