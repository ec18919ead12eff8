import { quote } from '../../errors.js'
import type { FileGame, Finding } from '../format.js'
import { absenceIn, chessResult, ratingsOf } from '../players.js'
import type { TrfPlayer } from './player.js'

/** The letters mark a game that was not rated. */
const POINTS: Record<string, number | undefined> = { '1': 1, '=': 0.5, '0': 0, W: 1, D: 0.5, L: 0 }
/** The two players' results. An arbiter may give less than the whole point, but never more. */
const PLAYED = /^(?:10|01|[=0]{2}|WL|LW|[DL]{2})$/
const BYE_POINTS: Record<string, number | undefined> = {
  U: 1,
  F: 1,
  '+': 1,
  '1': 1,
  W: 1,
  H: 0.5,
  '=': 0.5,
  D: 0.5,
}
/** A blank stands for Z, an absence. */
const FORFEIT = /^(?:\+[-0Z ]|[-0Z ]\+|-[-0Z ]|[0Z ]-|ZZ)$/

/** An adjourned game has ?, and a pairing that is yet to be played has nothing. */
export function awaitsResult(results: string): boolean {
  return /^[ *?]{2}$/.test(results)
}

/** What a player's entry for a round holds. A game is found from only one of its two entries. */
export function findingOf(
  player: TrfPlayer,
  round: number,
  players: ReadonlyMap<number, TrfPlayer>,
  common: Omit<FileGame, 'sides'>,
): Finding | undefined {
  const { line } = player
  const own = player.cells?.[round - 1]
  if (!own) return undefined
  if (own.opponent === 0) {
    if (/[ ?]/.test(own.result)) return undefined
    const bye = common.event && {
      event: common.event,
      round,
      users: [player.name],
      points: BYE_POINTS[own.result] ?? 0,
    }
    return { kind: 'skipped', line, reason: 'byes', bye }
  }
  const bad = (problem: string): Finding => ({
    kind: 'bad',
    line,
    cause: `In round ${String(round)}, ${quote(player.name)} ${problem}: correct the entry.`,
  })

  const opponent = players.get(own.opponent)
  if (!opponent || opponent === player)
    return bad(`meets number ${String(own.opponent)}, which no other player has`)
  // The opponent's line is a bad record already.
  if (!opponent.cells) return undefined
  const other = opponent.cells[round - 1]
  const whom = `${quote(opponent.name)} (line ${String(opponent.line)})`
  if (other?.opponent !== player.number) return bad(`meets ${whom}, whose line does not say so`)
  if (player.number > opponent.number) return undefined

  const results = own.result + other.result
  const hasColours = /[WB]/.test(own.colour + other.colour)
  const isForfeit = FORFEIT.test(results) || (results === '00' && !hasColours)
  const reason = absenceIn([player.name, opponent.name]) ?? (isForfeit ? 'forfeits' : undefined)
  const isBlack = own.colour === 'B' || other.colour === 'W'
  if (reason === 'forfeits') {
    const sides = [
      { users: [player.name], forfeit: own.result !== '+' },
      { users: [opponent.name], forfeit: other.result !== '+' },
    ]
    return { kind: 'skipped', line, reason, forfeit: { ...common, sides: isBlack ? sides.reverse() : sides } }
  }
  if (reason) return { kind: 'skipped', line, reason }
  if (awaitsResult(results))
    return { kind: 'skipped', line, reason: results.includes('?') ? 'unfinished' : 'not yet played' }
  if (!PLAYED.test(results))
    return bad(`has the result ${quote(own.result)}, but ${whom} has ${quote(other.result)}`)
  if (hasColours && own.colour === other.colour) return bad(`has the same colour as ${whom}`)

  const [white, black] = isBlack ? [opponent, player] : [player, opponent]
  const pointsOf = ({ cells }: TrfPlayer): number => POINTS[cells?.[round - 1]?.result ?? ''] ?? 0
  const game: FileGame = {
    ...common,
    ...chessResult([white.name, black.name], [pointsOf(white), pointsOf(black)]),
    ratings: ratingsOf(white.rating, black.rating),
  }
  if (/[WDL]/.test(results)) game.rated = false
  if (!hasColours) game.neutral = true
  return { kind: 'game', line, game }
}
