import { present } from '../../collections.js'
import type { Event } from '../../events/event.js'
import type { LedgerTransaction } from '../../ledger/transaction.js'
import { strengthsNow } from '../strengths.js'
import type { Contender } from './contender.js'
import { byesOf, entrantsOf, gamesOfEvents } from './records.js'
import { Scoreboard } from './standings.js'

/** The entrants who are still playing, in order of entry. */
export async function fieldOf(tx: LedgerTransaction, event: Event): Promise<Contender[]> {
  const entrants = await entrantsOf(tx.writer, [event.key])
  const keys = entrants.filter(({ withdrawn }) => !withdrawn).map(({ userKey }) => userKey)
  const pasts = new Map(keys.map((key) => [key, { met: new Set<number>(), sides: [] as number[] }]))
  const board = new Scoreboard(entrants)

  for await (const games of gamesOfEvents(tx.writer, [event.key])) {
    for (const game of games) {
      board.addGame(game)
      const playing = game.sides.flatMap((side) => side.users.filter((key) => pasts.has(key)))
      for (const key of playing) {
        const { met, sides } = present(pasts.get(key))
        for (const other of playing) met.add(other)
        if (game.status === 'FINISHED') sides.push(game.sides[0]?.users.includes(key) ? 1 : -1)
      }
    }
  }
  const byes = await byesOf(tx.writer, [event.key])
  board.addByes(byes)

  const rested = new Set(byes.map((bye) => bye.userKey))
  const strengths = await strengthsNow(tx.writer, tx.family, event.variantKey, keys, tx.now)
  return keys.map((key, index) => ({
    key,
    points: board.pointsOf(key),
    rating: present(strengths[index]).rating,
    ...present(pasts.get(key)),
    hadBye: rested.has(key),
  }))
}
