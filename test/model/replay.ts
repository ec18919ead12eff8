// The oracle: every rating, worked out from nothing by one pass through the ledger.
import { DateTime } from 'luxon'
import { outcomeOf, verdictOf } from './game.js'
import { playersOf, type Game, type Ledger, type Settings, type Variant } from './ledger.js'
import { BEFORE_ALL_GAMES, Player, valueOf } from './player.js'
import type { Value } from './system.js'

const CALENDAR: Partial<Record<string, 'day' | 'week' | 'month'>> = {
  DAY: 'day',
  WEEK: 'week',
  MONTH: 'month',
}

function endOfPeriod(at: number, { period, timeZone }: Settings) {
  const unit = CALENDAR[period]
  return unit ? DateTime.fromMillis(at, { zone: timeZone }).endOf(unit).toMillis() + 1 : null
}

const newcomer = (settings: Settings): Value => ({
  rating: settings.initialRating,
  deviation: settings.initialDeviation,
  volatility: settings.initialVolatility,
})

export function replay(ledger: Ledger, now: number): Player[] {
  const players: Player[] = []
  const find = (user: string, variant: string) =>
    players.find((player) => player.user === user && player.variant === variant)

  function add(user: string, { id, settings }: Variant, start: Partial<Value> = {}) {
    const player = new Player(user, id, settings, { ...newcomer(settings), ...start })
    players.push(player)
    return player
  }

  function inherited(user: string, { parent, settings }: Variant, at: number): Value | undefined {
    if (parent === null || !settings.inheritsFromParent) return undefined
    return find(user, parent)?.agedTo(at) ?? inherited(user, ledger.variant(parent), at)
  }

  function play(game: Game, variant: Variant) {
    const { settings } = variant
    const moment = { at: Date.parse(game.playedAt), turn: game.id }
    const seated = playersOf(game).map(
      (user) => find(user, variant.id) ?? add(user, variant, inherited(user, variant, moment.at)),
    )
    const before = new Map(seated.map((player) => [player.user, player.agedTo(moment.at)]))

    for (const player of seated) {
      const outcome = outcomeOf(game, player.user, before, settings, ledger.variant(game.variant).settings)
      const dueAt = endOfPeriod(moment.at, settings)
      const event = settings.period === 'EVENT' ? game.event : null
      const result = { ...outcome, ...moment, event, dueAt, rated: null }
      player.results.push(result)
      Object.assign(player.state, before.get(player.user), { lastPlayedAt: moment.at })
      player.state.games++
      player.state[verdictOf(game, player.user)]++

      if (settings.period === 'GAME' || (settings.period === 'EVENT' && game.event === null))
        player.rate([result], moment)
      else if (settings.period === 'GAME_COUNT' && player.pending.length >= settings.gamesPerPeriod)
        player.rate(player.pending, moment)
      player.record(moment, before.get(player.user)!)
    }
    if (variant.parent !== null && settings.feedsParent) play(game, ledger.variant(variant.parent))
  }

  function closeCalendarUpTo(at: number) {
    for (const player of players) {
      const dueAt = player.pending.at(0)?.dueAt ?? Infinity
      if (dueAt <= at) player.closePeriod(player.pending, { at: dueAt, turn: 'calendar' })
    }
  }

  function closeEventAfter(game: Game) {
    for (const player of players.filter(({ settings }) => settings.period === 'EVENT')) {
      const results = player.pending.filter((result) => result.event === game.event)
      player.closePeriod(results, { at: Date.parse(game.playedAt), turn: `after ${game.id}` })
    }
  }

  for (const { user, variant, lastPlayedAt, ...start } of ledger.startingRatings) {
    const player = add(user, ledger.variant(variant), start)
    if (lastPlayedAt) player.state.lastPlayedAt = Date.parse(lastPlayedAt)
    player.record(BEFORE_ALL_GAMES, valueOf(player.state))
  }

  const counting = ledger.games
    .filter((game) => game.rated && !game.isVoid)
    .sort((a, b) => Date.parse(a.playedAt) - Date.parse(b.playedAt) || a.arrival - b.arrival)
  for (const game of counting) {
    closeCalendarUpTo(Date.parse(game.playedAt))
    play(game, ledger.variant(game.variant))
    const finished = game.event !== null && ledger.events.get(game.event)!.finished
    if (finished && game === counting.findLast(({ event }) => event === game.event)) closeEventAfter(game)
  }
  closeCalendarUpTo(now)
  return players
}
