import { distinct, flatMap, indexBy, present } from '../../collections.js'
import { array, sql } from '../../db/sql.js'
import { badInput, quote, RungsError } from '../../errors.js'
import { eventsByKey } from '../../events/event.js'
import { usersIn, type Game } from '../../games/game.js'
import { hasResult } from '../../games/status.js'
import { usersByKey, type User } from '../../users/user.js'
import type { LedgerTransaction } from '../transaction.js'
import type { Drafts } from './drafts.js'
import type { Report } from './input.js'

function conflict(game: Game, problem: string): RungsError {
  return new RungsError('CONFLICT', `The game ${quote(game.id)} ${problem}.`)
}

/** Results for games with seats, which say less than others do, since the game knows the rest. */
export class Seated {
  private constructor(
    private readonly drafts: Drafts,
    private readonly users: ReadonlyMap<number, User>,
    private readonly eventIds: ReadonlyMap<number | null, string>,
  ) {}

  /** Also tells `drafts` of the users and events that completed reports will name. */
  static async of(tx: LedgerTransaction, stored: readonly Game[], drafts: Drafts): Promise<Seated> {
    const games = stored.filter((game) => game.seats)
    const users = games.length === 0 ? [] : await usersByKey(tx.writer, distinct(flatMap(games, usersIn)))
    const events = await eventsByKey(tx.writer, distinct(games.flatMap((game) => game.eventKey ?? [])))
    for (const user of users) drafts.users.set(user.id, user)
    for (const event of events) drafts.events.set(event.id, event)
    return new Seated(
      drafts,
      indexBy(users, (user) => user.key),
      new Map(events.map(({ key, id }) => [key, id])),
    )
  }

  /** The report with all that it may leave out. Throws if it does not fit the game's seats. */
  complete(report: Report, game: Game | undefined): Report {
    if (!game?.seats) {
      const index = report.sides.findIndex((side) => side.users.length === 0)
      if (index < 0) return report
      throw badInput(
        `sides[${String(index)}].users`,
        'is missing: name the users. Only a game with seats knows its own.',
      )
    }
    // Before anything is filled in or refused, either of which would tell of the game.
    if (!hasResult(game) && this.drafts.variantOf(report).key !== game.variantKey)
      throw conflict(game, `is not in ${quote(report.variant)}: name its own variant, or use a new id`)
    const sides = report.sides.map((side, index) =>
      side.users.length > 0
        ? side
        : { ...side, users: (game.sides[index]?.users ?? []).map((key) => present(this.users.get(key)).id) },
    )
    const rated = game.unratedBecause === null && report.rated !== false
    const whole = { ...report, sides, rated, event: report.event ?? this.eventIds.get(game.eventKey) }
    if (!hasResult(game)) this.#checkFit(whole, game)
    return whole
  }

  #checkFit(report: Report, game: Game): void {
    const { eventKey, sides } = this.drafts.contentOf(report)
    if (game.status === 'ABORTED') throw conflict(game, 'was aborted, and takes no result: open a new one')
    if (game.status === 'OPEN') throw conflict(game, 'has not started: fill its seats first')
    if (game.eventKey !== null && eventKey !== game.eventKey)
      throw conflict(game, 'is in another event: leave `event` out')
    if (sides.length !== game.sides.length)
      throw badInput(
        'sides',
        `must have ${String(game.sides.length)} entries, one for each side of the game.`,
      )

    game.sides.forEach(({ users: seated }, index) => {
      const { users } = present(sides[index])
      if (seated.length === 0)
        throw conflict(game, `has nobody on side ${String(index)}: seat someone, or abort it`)
      if (users.length === seated.length && seated.every((key) => users.includes(key))) return
      const names = seated.map((key) => quote(present(this.users.get(key)).id)).join(', ')
      throw conflict(game, `has ${names} on side ${String(index)}: name them, or leave \`users\` out`)
    })
  }
}

/** A game takes its place in the order of arrival when its result comes, so it is stored anew. */
export function removeUnfinished(tx: LedgerTransaction, games: readonly Game[]): void {
  if (games.length === 0) return
  const keys = array(
    'bigint',
    games.map((game) => game.key),
  )
  tx.writer.send(sql`WITH seats AS (DELETE FROM "Participant" WHERE "gameKey" = ANY(${keys}))
                     DELETE FROM "Game" WHERE key = ANY(${keys})`)
}
