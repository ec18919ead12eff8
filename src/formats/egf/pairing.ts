import { quote } from '../../errors.js'
import type { FileEvent, FileGame, Finding, SkipReason } from '../format.js'
import { absenceIn, ratingsOf } from '../players.js'
import type { Entry } from './entry.js'
import type { EgfPlayer } from './player.js'

export interface Round {
  players: ReadonlyMap<number, EgfPlayer>
  ratingOf: (player: EgfPlayer) => number | undefined
  /** Taken off the difference in ranks to give the handicap. Nothing where games are even. */
  reduction: number | undefined
  common: Omit<FileGame, 'sides'> & { event: FileEvent; round: number }
}

interface Seat {
  player: EgfPlayer
  entry: Entry
}

const POINTS: Record<string, number | undefined> = { '+': 1, '=': 0.5 }
const MOST_STONES = 9

function pointsOnly({ player, entry }: Seat, reason: SkipReason, { event, round }: Round['common']): Finding {
  const bye = { event, round, users: [player.name], points: POINTS[entry.result] ?? 0 }
  return { kind: 'skipped', line: player.line, reason, bye }
}

/** Black first. Without colours the order is by name, as the order of the table changes with each round. */
function seating(
  one: Seat,
  other: Seat,
  reduction: number | undefined,
): { seats: Seat[]; stones: number; neutral: boolean } {
  const lead = (one.player.strength ?? NaN) - (other.player.strength ?? NaN) || 0
  const implied = reduction === undefined ? 0 : Math.round(Math.abs(lead) / 100) - reduction
  const stones = one.entry.handicap ?? other.entry.handicap ?? Math.min(MOST_STONES, Math.max(0, implied))
  const hasColours = (one.entry.colour ?? other.entry.colour) !== undefined
  const neutral = !hasColours && (stones === 0 || lead === 0)
  const isBlack = hasColours ? one.entry.colour === 'b' || other.entry.colour === 'w' : lead < 0
  const isFirst = neutral ? one.player.name < other.player.name : isBlack
  return { seats: isFirst ? [one, other] : [other, one], stones, neutral }
}

function disagreement(own: Entry, other: Entry, whom: string): string | undefined {
  if (!['+-', '-+', '=='].includes(own.result + other.result))
    return `has the result ${quote(own.result)}, but ${whom} has ${quote(other.result)}`
  if (own.colour && own.colour === other.colour) return `has the same colour as ${whom}`
  // Some programs write the stones on one of the two lines only.
  if (own.handicap && other.handicap && own.handicap !== other.handicap)
    return `has a handicap of ${String(own.handicap)}, but ${whom} has ${String(other.handicap)}`
  return undefined
}

function gameOf(one: Seat, other: Seat, { reduction, ratingOf, common }: Round): FileGame {
  const { seats, stones, neutral } = seating(one, other, reduction)
  const handicap = Math.max(stones, other.entry.handicap ?? 0)
  return {
    ...common,
    sides: seats.map(({ player, entry }) => ({ users: [player.name], place: entry.result === '-' ? 2 : 1 })),
    handicap: handicap > 1 && !neutral ? handicap : undefined,
    neutral: neutral || undefined,
    ratings: ratingsOf(...seats.map(({ player }) => ratingOf(player))),
  }
}

/** What a player's entry for a round holds. A game is found from only one of its two entries. */
export function findingOf(number: number, player: EgfPlayer, round: Round): Finding | undefined {
  const { line } = player
  const { players, common } = round
  const entry = player.entries?.[common.round - 1]
  if (!entry) return undefined
  const own = { player, entry }
  if (entry.opponent === 0) return pointsOnly(own, 'byes', common)
  const bad = (problem: string): Finding => ({
    kind: 'bad',
    line,
    cause: `In round ${String(common.round)}, ${quote(player.name)} ${problem}: correct the entry.`,
  })

  const opponent = players.get(entry.opponent)
  if (!opponent || opponent === player)
    return bad(`meets number ${String(entry.opponent)}, which no other player has`)
  // The opponent's line is a bad record already.
  if (!opponent.entries) return undefined
  const reply = opponent.entries[common.round - 1]
  const whom = `${quote(opponent.name)} (line ${String(opponent.line)})`
  if (reply?.opponent !== number) return bad(`meets ${whom}, whose line does not say so`)

  const results = entry.result + reply.result
  const byDefault = entry.byDefault || reply.byDefault
  // A referee may award both players a jigo or a win, which no forfeit can express.
  if (byDefault && ['==', '++'].includes(results)) return pointsOnly(own, 'forfeits', common)
  if (number > entry.opponent) return undefined
  const other = { player: opponent, entry: reply }
  const absence = absenceIn([player.name, opponent.name])
  if (absence === 'byes') return pointsOnly(absenceIn([player.name]) ? other : own, 'byes', common)
  if (absence) return { kind: 'skipped', line, reason: absence }
  if (results === '??') return { kind: 'skipped', line, reason: 'not yet played' }
  if (byDefault && ['+-', '-+', '--'].includes(results)) {
    const { seats } = seating(own, other, round.reduction)
    const sides = seats.map((seat) => ({ users: [seat.player.name], forfeit: seat.entry.result === '-' }))
    return { kind: 'skipped', line, reason: 'forfeits', forfeit: { ...common, sides } }
  }
  const problem = disagreement(entry, reply, whom)
  return problem ? bad(problem) : { kind: 'game', line, game: gameOf(own, other, round) }
}
