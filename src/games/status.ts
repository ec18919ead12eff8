import { quote, RungsError } from '../errors.js'
import type { Game, Side, UnratedReason } from './game.js'

export function hasResult({ status }: Pick<Game, 'status'>): boolean {
  return status === 'FINISHED' || status === 'FORFEITED' || status === 'VOID'
}

export function isUnderWay({ status }: Pick<Game, 'status'>): boolean {
  return status === 'OPEN' || status === 'IN_PROGRESS'
}

export function statusOfResult(sides: readonly Side[]): 'FINISHED' | 'FORFEITED' {
  return sides.some((side) => side.forfeit) ? 'FORFEITED' : 'FINISHED'
}

export function whyUnrated(game: Pick<Game, 'rated' | 'unratedBecause' | 'sides'>): UnratedReason | null {
  if (game.rated) return null
  return game.unratedBecause ?? (statusOfResult(game.sides) === 'FORFEITED' ? 'FORFEIT' : 'REPORTED_UNRATED')
}

/** Only a result can be corrected. */
export function requireResult(game: Game): Game {
  if (hasResult(game)) return game
  const remedy = game.status === 'ABORTED' ? 'it never counts anyway' : 'report its result, or use abortGame'
  throw new RungsError(
    'CONFLICT',
    `The game ${quote(game.id)} is ${game.status}, and has no result to correct: ${remedy}.`,
  )
}
