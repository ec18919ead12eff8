import type { Caller } from '../../access/caller.js'
import { groupBy, present } from '../../collections.js'
import { quote, RungsError } from '../../errors.js'
import type { Event } from '../../events/event.js'
import { gamesById, usersIn } from '../../games/game.js'
import { isUnderWay } from '../../games/status.js'
import type { Ledger } from '../../ledger/ledger.js'
import { numberGames, storeGames, unplayed } from '../../ledger/store-games.js'
import type { LedgerTransaction } from '../../ledger/transaction.js'
import { count } from '../../wording.js'
import { strengthsNow } from '../strengths.js'
import type { Contender, Pairings } from './contender.js'
import { changeEvent } from './entries.js'
import { BYE, recordsOf, roundsOf, type EventRecord, type Round } from './records.js'
import { pairRoundRobin } from './round-robin.js'
import { standingsOf } from './standings.js'
import { pairSwiss } from './swiss.js'

const MOST_NAMED_GAMES = 5
const LONGEST_ID_PREFIX = 180

function cannotPair(event: Event, problem: string): RungsError {
  return new RungsError('CONFLICT', `The event ${quote(event.id)} ${problem}.`)
}

async function fieldOf(tx: LedgerTransaction, event: Event, record: EventRecord): Promise<Contender[]> {
  const keys = record.entrants.filter(({ withdrawn }) => !withdrawn).map(({ userKey }) => userKey)
  const strengths = await strengthsNow(tx.writer, tx.family, event.variantKey, keys, tx.now)
  const points = new Map(standingsOf(record).map((standing) => [standing.userKeys.join(), standing.points]))
  const seats = groupBy(
    record.games.flatMap((game) => usersIn(game).map((userKey) => ({ userKey, game }))),
    (seat) => seat.userKey,
  )
  const rested = new Set(record.byes.map((bye) => bye.userKey))

  return keys.map((key, index) => {
    const games = (seats.get(key) ?? []).map((seat) => seat.game)
    return {
      key,
      points: points.get(String(key)) ?? 0,
      rating: present(strengths[index]).rating,
      met: new Set(games.flatMap(usersIn)),
      sides: games
        .filter((game) => game.status === 'FINISHED')
        .map((game) => (game.sides[0]?.users.includes(key) ? 1 : -1)),
      hadBye: rested.has(key),
    }
  })
}

async function pair(
  tx: LedgerTransaction,
  event: Event,
  record: EventRecord,
  roundsSoFar: number,
): Promise<Pairings> {
  if (event.format === 'OPEN')
    throw cannotPair(event, 'is OPEN, so it has no pairings: report its games as they are played')
  const unfinished = record.games.filter(isUnderWay)
  if (unfinished.length > 0) {
    const ids = unfinished
      .slice(0, MOST_NAMED_GAMES)
      .map((game) => quote(game.id))
      .join(', ')
    throw cannotPair(
      event,
      `has ${count(unfinished.length, 'unfinished game')}, such as ${ids}: report, forfeit or abort each first`,
    )
  }
  if (roundsSoFar >= (event.plannedRounds ?? Infinity))
    throw cannotPair(event, `has had its ${count(roundsSoFar, 'round')}: use finishEvent`)

  const field = await fieldOf(tx, event, record)
  if (field.length < 2) throw cannotPair(event, 'has fewer than two players: add some with enterEvent')
  const pairings = event.format === 'SWISS' ? pairSwiss(field) : pairRoundRobin(field, roundsSoFar)
  if (pairings) return pairings
  throw cannotPair(event, 'has no pairing left that avoids a repeated game or a second bye: use finishEvent')
}

/** Such as "spring-cup/2/7" for the seventh board of round 2, unless a caller has taken one of those. */
async function idsFor(
  tx: LedgerTransaction,
  event: Event,
  round: number,
  keys: readonly number[],
): Promise<string[]> {
  const under = (prefix: string): string[] =>
    keys.map((_, board) => `${prefix}/${String(round)}/${String(board + 1)}`)
  const plain = under(event.id)
  const isUsable = event.id.length <= LONGEST_ID_PREFIX && (await gamesById(tx.writer, plain)).length === 0
  return isUsable ? plain : under(`event:${String(keys[0])}`)
}

/** Pairs the next round, whose games are then IN_PROGRESS. If it cannot, nothing changes. */
export function pairNextRound(ledger: Ledger, caller: Caller, id: string): Promise<Round> {
  return changeEvent(ledger, caller, id, async (tx, event) => {
    const { key: eventKey, variantKey } = event
    const record = present((await recordsOf(tx.writer, [eventKey]))[0])
    const round = 1 + (roundsOf(record).at(-1)?.number ?? 0)
    const { pairs, byes } = await pair(tx, event, record, round - 1)

    const keys = await numberGames(tx, pairs.length)
    const ids = await idsFor(tx, event, round, keys)
    const games = pairs.map((players, board) => {
      const identity = { key: present(keys[board]), id: present(ids[board]), variantKey }
      return {
        ...unplayed(
          tx,
          identity,
          players.map(({ key }) => [key]),
        ),
        eventKey,
        round,
      }
    })
    storeGames(tx, games)
    // In a round robin everyone sits out alike, so that earns nothing.
    const points = event.format === 'SWISS' ? 1 : 0
    tx.defer(
      BYE.insert(
        'Bye',
        byes.map(({ key }, team) => ({ eventKey, round, userKey: key, team, points })),
      ),
    )
    return { number: round, games, byes: byes.map(({ key }) => key) }
  })
}
