import type { Caller } from '../../access/caller.js'
import { present } from '../../collections.js'
import { sql } from '../../db/sql.js'
import { quote, RungsError } from '../../errors.js'
import type { Event } from '../../events/event.js'
import { gamesById, type Game } from '../../games/game.js'
import type { Ledger } from '../../ledger/ledger.js'
import { numberGames, storeGames, unplayed } from '../../ledger/store-games.js'
import type { LedgerTransaction } from '../../ledger/transaction.js'
import { count } from '../../wording.js'
import { changeEvent } from './entries.js'
import { fieldOf } from './field.js'
import { pairField, type PairedKeys } from './pair.js'
import { BYE } from './records.js'
import { roundsOf, type Round } from './rounds.js'

const MOST_NAMED_GAMES = 5
const LONGEST_ID_PREFIX = 180

function cannotPair(event: Event, problem: string): RungsError {
  return new RungsError('CONFLICT', `The event ${quote(event.id)} ${problem}.`)
}

async function refuseUnfinished(tx: LedgerTransaction, event: Event): Promise<void> {
  const unfinished = await tx.writer.rows<{ id: string; games: number }>(sql`
    SELECT id, (count(*) OVER ())::int AS games FROM "Game"
    WHERE "eventKey" = ${event.key} AND status IN ('OPEN', 'IN_PROGRESS')
    ORDER BY round, "playedAt", key LIMIT ${MOST_NAMED_GAMES}`)
  if (!unfinished[0]) return
  const ids = unfinished.map((game) => quote(game.id)).join(', ')
  const games = count(unfinished[0].games, 'unfinished game')
  throw cannotPair(event, `has ${games}, such as ${ids}: report, forfeit or abort each first`)
}

async function pair(tx: LedgerTransaction, event: Event, roundsSoFar: number): Promise<PairedKeys> {
  const { format } = event
  if (format === 'OPEN')
    throw cannotPair(event, 'is OPEN, so it has no pairings: report its games as they are played')
  await refuseUnfinished(tx, event)
  if (roundsSoFar >= (event.plannedRounds ?? Infinity))
    throw cannotPair(event, `has had its ${count(roundsSoFar, 'round')}: use finishEvent`)

  const field = await fieldOf(tx, event)
  if (field.length < 2) throw cannotPair(event, 'has fewer than two players: add some with enterEvent')
  const pairings = await pairField({ format, field, roundsSoFar })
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
export function pairNextRound(
  ledger: Ledger,
  caller: Caller,
  id: string,
): Promise<Round & { games: Game[] }> {
  return changeEvent(ledger, caller, id, async (tx, event) => {
    const { key: eventKey, variantKey } = event
    const round = 1 + ((await roundsOf(tx.writer, [eventKey])).at(-1)?.number ?? 0)
    const { pairs, byes } = await pair(tx, event, round - 1)

    const keys = await numberGames(tx, pairs.length)
    const ids = await idsFor(tx, event, round, keys)
    const games = pairs.map((players, board) => {
      const identity = { key: present(keys[board]), id: present(ids[board]), variantKey }
      return {
        ...unplayed(
          tx,
          identity,
          players.map((key) => [key]),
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
        byes.map((userKey, team) => ({ eventKey, round, userKey, team, points })),
      ),
    )
    return { eventKey, number: round, byes, seats: 2 * games.length, games }
  })
}
