/**
 * A place in history. `turn` orders what happens at one instant: first the calendar (0), then each
 * game in order of arrival (2 × its key), followed by the end of the event whose last game it is.
 */
export interface Position {
  at: number
  turn: number
}

/** Where starting ratings stand, before every game. */
export const BEGINNING: Position = { at: Date.parse('0001-01-01T00:00:00Z'), turn: 0 }

/** Later than any moment that can be asked about. */
export const END_OF_TIME = Date.parse('9999-12-31T00:00:00Z')

export function positionOf(game: { key: number; playedAt: number }): Position {
  return { at: game.playedAt, turn: 2 * game.key }
}

export function justAfter({ at, turn }: Position): Position {
  return { at, turn: turn + 1 }
}

/** Follows everything that happens at the instant. */
export function endOf(at: number): Position {
  return { at, turn: Number.MAX_SAFE_INTEGER }
}

export function gameKeyAt({ turn }: Position): number | null {
  return turn === 0 ? null : Math.floor(turn / 2)
}

export function isGamePosition({ turn }: Position): boolean {
  return turn > 0 && turn % 2 === 0
}

export function comparePositions(a: Position, b: Position): number {
  return a.at - b.at || a.turn - b.turn
}

export function isBefore(a: Position, b: Position): boolean {
  return comparePositions(a, b) < 0
}
