import { quote } from '../../errors.js'
import type { FileGame, Finding, SkipReason } from '../format.js'
import { chessResult, ratingsOf } from '../players.js'
import { badDate } from '../record-dates.js'
import type { Entry } from '../records/outline.js'
import { gameInPgn } from './embedded-pgn.js'
import { numberAt, textAt, timeOf, valueAt } from './fields.js'
import { Groups } from './groups.js'
import type { Export, Site } from './site.js'

const UNPLAYED = new Map<string | undefined, SkipReason>([
  ['created', 'unfinished'],
  ['started', 'unfinished'],
  ['aborted', 'unfinished'],
  ['noStart', 'forfeits'],
])
/** Without a winner, a flag that fell or an opponent who left is a draw too: the other side could not have mated. */
const DRAWN = ['draw', 'stalemate', 'outoftime', 'timeout', 'insufficientMaterialClaim', 'variantEnd']

function findingOf({ value: record, line }: Entry, source: Export, groups: Groups): Finding {
  const players = ['white', 'black'].map((colour) => valueAt(record, 'players', colour))
  if (players.includes(undefined))
    return { kind: 'bad', line, cause: 'The record has no players: export it from Lichess again.' }
  const [white, black] = players.map(
    (player) =>
      textAt(player, 'user', 'name') ??
      textAt(player, 'user', 'id') ??
      textAt(player, 'userId') ??
      textAt(player, 'name'),
  )
  // In a stream of games, the status is a number.
  const status = textAt(record, 'statusName') ?? textAt(record, 'status')
  const winner = textAt(record, 'winner')

  const isComputer = players.some((player) => valueAt(player, 'aiLevel') != null)
  const reason = isComputer ? 'games against a computer' : UNPLAYED.get(status)
  if (reason) return { kind: 'skipped', line, reason }
  if (!white || !black || [white, black].includes('Anonymous'))
    return { kind: 'skipped', line, reason: 'unnamed players' }
  if (winner === undefined && !DRAWN.includes(status ?? ''))
    return { kind: 'skipped', line, reason: 'unfinished' }
  if (winner !== undefined && winner !== 'white' && winner !== 'black') {
    return { kind: 'bad', line, cause: `${quote(winner)} is not a winner: write white or black.` }
  }
  const time = timeOf(textAt(record, 'createdAt'))
  if (typeof time === 'string') return { kind: 'bad', line, cause: badDate(time) }

  const id = textAt(record, 'id')
  const score = winner === undefined ? 0.5 : Number(winner === 'white')
  const inPgn = gameInPgn(valueAt(record, 'pgn'), source)
  const game: FileGame = {
    id: id && `https://lichess.org/${id}`,
    sides: chessResult([white, black], [score, 1 - score]).sides,
    // PGN has whole seconds.
    playedAt: time && 'instant' in time ? { instant: time.instant - (time.instant % 1000) } : time,
    rated: valueAt(record, 'rated') === false ? false : undefined,
    event: inPgn?.event,
    round: inPgn?.round,
    ratings: ratingsOf(...players.map((player) => numberAt(player, 'rating'))),
    group: groups.groupOf({
      speed: textAt(record, 'speed'),
      variant: textAt(record, 'variant', 'key') ?? textAt(record, 'variant'),
      perf: textAt(record, 'perf'),
      source: textAt(record, 'source'),
    }),
  }
  return { kind: 'game', line, game }
}

export const lichess: Site = {
  name: 'Lichess',
  layout: 'first side: white; second side: black',
  holds: (shape) =>
    shape.has('id', 'players', 'createdAt', 'status') &&
    ['speed', 'perf', 'lastMoveAt'].some((key) => shape.has(key)),
  open(source) {
    const groups = new Groups(source, {
      speed: 'speeds',
      variant: 'kinds of chess',
      perf: undefined,
      source: undefined,
    })
    return { findingOf: (entry) => findingOf(entry, source, groups), notes: () => groups.notes() }
  },
}
