import type { CountingGame } from '../rating/replay.js'
import type { Settings } from '../rating/settings.js'
import { SYSTEMS } from '../rating/systems/index.js'

type NumberSetting = {
  [Name in keyof Settings]: Settings[Name] extends number ? Name : never
}[keyof Settings]

/** A number that the search can turn. `turn` moves it by a signed amount, of which 1 is a bold step. */
export interface Dial {
  name: NumberSetting
  turn: (value: number, amount: number) => number
  matters: (settings: Settings) => boolean
}

export function rounded(value: number): number {
  return Number(value.toPrecision(3))
}

const within = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value))

function byFactor(
  name: NumberSetting,
  least: number,
  most: number,
  matters: Dial['matters'] = () => true,
): Dial {
  // For agingDays, 0 means none, which is the far end of the range.
  return {
    name,
    matters,
    turn: (value, amount) => rounded(within((value || most) * 2 ** amount, least, most)),
  }
}

function byPoints(name: NumberSetting, step: number): Dial {
  return {
    name,
    matters: () => true,
    turn: (value, amount) => Math.round(within(value + amount * step, -1000, 1000)),
  }
}

/** The numbers that can bear on forecasts of these games, the usually weightiest first. */
export function dialsFor(ownGames: readonly CountingGame[], { system }: Settings): Dial[] {
  const dials = [
    ...(ownGames.some((game) => !game.neutral && game.sides.length === 2)
      ? [byPoints('firstSideAdvantage', 40)]
      : []),
    ...(ownGames.some((game) => game.handicap !== 0) ? [byPoints('pointsPerHandicap', 40)] : []),
    byFactor('marginSlope', 0.0001, 20, ({ outcome }) => outcome === 'SCORE_MARGIN'),
    byFactor('kFactor', 1, 400),
    byFactor('initialVolatility', 0.003, 0.4),
    byFactor('agingDays', 0.25, 3650),
    byFactor('initialDeviation', 30, 1000),
    byFactor('tau', 0.05, 3),
  ]
  return dials.filter(({ name }) => !(name in SYSTEMS[system].unused))
}

/** The choices that can bear on them. Each inner list holds the options of one choice. */
export function choicesFor(games: readonly CountingGame[], { system }: Settings): Partial<Settings>[][] {
  const scores = games.map((game) => game.sides.flatMap((side) => side.score ?? []))
  const margins = scores.flatMap(([a, b]) =>
    a === undefined || b === undefined || a === b ? [] : Math.abs(a - b),
  )
  const usualMargin = margins.sort((a, b) => a - b)[margins.length >> 1]
  const choices: Partial<Settings>[][] = []

  // Scores that always differ by the same amount, such as 1–0, say no more than the result does.
  if (usualMargin !== undefined && margins[0] !== margins.at(-1) && !('outcome' in SYSTEMS[system].unused)) {
    const marginSlope = rounded(within(1 / usualMargin, 0.0001, 20))
    const canShare = scores.flat().every((score) => score >= 0)
    choices.push([
      { outcome: 'RESULT' },
      { outcome: 'SCORE_MARGIN', marginSlope },
      ...(canShare ? [{ outcome: 'SCORE_SHARE' } as const] : []),
    ])
  }
  if (
    games.some((game) => game.sides.some((side) => side.users.length > 1)) &&
    !('teamMethod' in SYSTEMS[system].unused)
  ) {
    choices.push([{ teamMethod: 'TEAM_AVERAGE' }, { teamMethod: 'COMPOSITE_OPPONENT' }])
  }
  return choices
}
