import type { Database } from '../../db/database.js'
import type { Eventually } from '../../eventually.js'
import { eventsByKey, type Event } from '../../events/event.js'
import type { GameOutline } from '../../games/outline.js'
import { gamesOfRounds, roundName, roundsOf, type Round, type RoundId } from '../../play/tournament/rounds.js'
import { standingsOf, type Standing } from '../../play/tournament/standings.js'
import type { Budget } from '../../work/budget.js'
import { listsFor, type Batches } from './batches.js'
import type { Door } from './door.js'

export class EventLoaders {
  constructor(
    private readonly batches: Batches,
    private readonly budget: Budget,
    private readonly door: Door,
    private readonly db: Database,
  ) {}

  ofGame({ eventKey }: Pick<GameOutline, 'eventKey'>): Eventually<Event | null> {
    return eventKey === null ? null : this.door.one(this.batches.byKey('event', eventKey, eventsByKey))
  }

  standings({ key }: Event): Promise<Standing[]> {
    return this.batches.load('standings', key, (_reader, keys) => standingsOf(this.db, this.budget, keys))
  }

  rounds({ key }: Event): Promise<Round[]> {
    return this.batches.load('rounds', key, async (reader, keys) =>
      listsFor(keys, await roundsOf(reader, keys), (round) => round.eventKey),
    )
  }

  gamesOf(round: RoundId): Eventually<GameOutline[]> {
    return this.door.all(this.batches.load('games of round', round, gamesOfRounds, { idOf: roundName }))
  }
}
