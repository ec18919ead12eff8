import { forKeyHolders } from '../../access/caller.js'
import { distinct, indexBy, present } from '../../collections.js'
import type { Reader } from '../../db/database.js'
import { empty, sql, timestamp } from '../../db/sql.js'
import { eventsByKey, type Event } from '../../events/event.js'
import { asInputs, type ResultInput } from '../../games/as-input.js'
import { gamesByKey } from '../../games/game.js'
import { comparePositions, positionOf } from '../../rating/position.js'
import { batchesOf } from '../../db/cursor.js'
import type { Cell, Selection, Subject } from './subject.js'

interface ExportedGame extends ResultInput {
  eventName?: string
  eventFinished?: boolean
}

function withEvent({ metadata, ...input }: ResultInput, events: Map<string, Event>): ExportedGame {
  const event = input.event === undefined ? undefined : present(events.get(input.event))
  return {
    ...input,
    ...(event && { eventName: event.name, eventFinished: event.finished }),
    ...(metadata !== undefined && { metadata }),
  }
}

async function* read(reader: Reader, selection: Selection): AsyncGenerator<ExportedGame[]> {
  const { caller, variant, userKey, moment, isNow } = selection
  const query = sql`
    SELECT g.key::float8 FROM "Game" g WHERE "variantKey" = ${variant.key} AND status = 'FINISHED'
      ${isNow ? empty : sql`AND "playedAt" <= ${timestamp(moment)}`}
      ${userKey === null ? empty : sql`AND g.key IN (SELECT "gameKey" FROM "Participant" WHERE "userKey" = ${userKey})`}
    ORDER BY g."playedAt", g.key`

  for await (const rows of batchesOf<{ key: number }>(reader, query)) {
    const keys = rows.map((row) => row.key)
    const games = (await gamesByKey(reader, keys))
      .map((game) => ({ ...game, metadata: forKeyHolders(caller, game.metadata) }))
      .sort((a, b) => comparePositions(positionOf(a), positionOf(b)))
    const events = await eventsByKey(reader, distinct(games.flatMap((game) => game.eventKey ?? [])))
    const eventsById = indexBy(events, (event) => event.id)
    yield (await asInputs(reader, games)).map((input) => withEvent(input, eventsById))
  }
}

const HEADER =
  'game_id,variant,played_at,side,user_id,score,place,rated,neutral,handicap,weight,event_id,event_name,event_finished,metadata'

function rowsOf(game: ExportedGame): Cell[][] {
  const { id, variant, playedAt, rated, neutral, handicap, weight, event, eventName, eventFinished } = game
  const metadata = game.metadata === undefined ? null : JSON.stringify(game.metadata)
  const details = [rated, neutral, handicap, weight, event, eventName, eventFinished, metadata]
  return game.sides.flatMap(({ users, score, place }, side) =>
    users.map((user) => [id, variant, playedAt, side + 1, user, score, place, ...details]),
  )
}

/** A variant's own games that are not void, in the order in which they are rated. */
export const games: Subject<ExportedGame> = { read, header: HEADER.split(','), rowsOf }
