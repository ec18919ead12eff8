import { badInput, quote } from '../../errors.js'
import { usersIn } from '../../games/game.js'
import { parse } from '../../input/parse.js'
import { instantOf, isoTime, moment, refuseFuture } from '../../input/time.js'
import { resultInput, type Report } from '../../ledger/report/input.js'
import { instantOfWallClock } from '../../rating/calendar.js'
import type { FileGame, FileTime } from '../../formats/format.js'
import { idIn } from './identity.js'
import { fold, tidy } from './names.js'

export interface Target {
  variantId: string
  timeZone: string
}

/** Most files hold long runs of one date. */
let lastChecked = { given: NaN, zone: '', time: NaN }

export function checkTime(
  playedAt: FileTime | undefined,
  { timeZone }: Pick<Target, 'timeZone'>,
): number | undefined {
  if (!playedAt) return undefined
  const [given, zone] = 'instant' in playedAt ? [playedAt.instant, 'UTC'] : [playedAt.wallClock, timeZone]
  if (given === lastChecked.given && zone === lastChecked.zone) return lastChecked.time

  const time = instantOfWallClock(instantOf(parse(moment, isoTime(given), 'The date'), 'UTC'), zone)
  refuseFuture(time, `The date ${isoTime(time)}`, Date.now())
  lastChecked = { given, zone, time }
  return time
}

function refuseSelfPlay(report: Report): void {
  const spellings = new Map<string, string>()
  for (const name of usersIn(report)) {
    const other = spellings.get(fold(name))
    if (other)
      throw badInput(
        quote(name),
        `and ${quote(other)} are one player, and cannot play each other: correct one.`,
      )
    spellings.set(fold(name), name)
  }
}

/** The game as a report, by the API's own rules. It has no time yet, and its id may be a stand-in. */
export function checkGame(game: FileGame, { variantId }: Target): Report {
  const { id, native, event, rated, neutral, handicap, weight, metadata } = game
  const own = (given: string): string => (native ? given : idIn(variantId, given))
  const report = parse(resultInput, {
    id: id === undefined ? 'to be made' : own(id),
    variant: variantId,
    sides: native ? game.sides : game.sides.map((side) => ({ ...side, users: side.users.map(tidy) })),
    event: event && own(tidy(event.id)),
    rated,
    neutral,
    handicap,
    weight,
    metadata,
  })
  if (!native) refuseSelfPlay(report)
  return game.round === undefined ? report : { ...report, round: game.round }
}
