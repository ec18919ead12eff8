import { Columns, raw, sql } from '../db/sql.js'
import type { Event } from '../events/event.js'
import { counts, type Game } from '../games/game.js'
import { sizeOf } from './chunks.js'
import { Reach } from './rerate/reach.js'
import { rerate } from './rerate/rerate.js'
import { addGames, numberGames, type Draft } from './store-games.js'
import type { LedgerTransaction } from './transaction.js'

/** Subscribers hear of each game up to so many games and players. Past that, they get one update for each player. */
const MOST_ANNOUNCED = { games: 10_000, size: 100_000 }

const EVENT_DETAILS = new Columns<Pick<Event, 'key' | 'name' | 'finished'>>({
  key: 'int',
  name: 'text',
  finished: 'boolean',
})

/** Takes in any number of games, and rates them in one go, so that each rating is written once. */
export class Intake {
  readonly #reach: Reach
  readonly #events = new Map<number, Event>()
  readonly #touchedEvents = new Set<number | null>()
  #announced: Game[] | undefined = []
  #size = 0

  constructor(private readonly tx: LedgerTransaction) {
    this.#reach = new Reach(tx)
  }

  get players(): number {
    return this.#reach.users.size
  }

  async add(contents: readonly Draft[]): Promise<void> {
    if (contents.length === 0) return
    const keys = await numberGames(this.tx, contents.length)
    const games = (await addGames(this.tx, contents, keys)).filter(counts)
    await this.tx.startFlush()
    await this.#reach.addGames(games)
    for (const game of games) this.#touchedEvents.add(game.eventKey)
    if (!this.#announced) return
    for (const game of games) this.#size += sizeOf(game)
    if (this.#announced.push(...games) > MOST_ANNOUNCED.games || this.#size > MOST_ANNOUNCED.size)
      this.#announced = undefined
  }

  /** Names an event that has no name yet, and finishes it if told to. Call it for the events of all added games. */
  describe(event: Event, { name, finished }: Pick<Event, 'name' | 'finished'>): void {
    if (finished && !event.finished) this.#touchedEvents.add(event.key)
    this.#events.set(event.key, {
      ...event,
      name: event.name === event.id ? name : event.name,
      finished: event.finished || finished,
    })
  }

  async rate(onProgress?: (gamesRated: number) => void): Promise<void> {
    const { tx } = this
    const events = [...this.#events.values()].filter((event) => this.#touchedEvents.has(event.key))
    await tx.writer.run(sql`UPDATE "Event" SET name = given.name, finished = given.finished
                            FROM (${EVENT_DETAILS.select(events)}) given WHERE "Event".key = given.key`)
    await this.#reach.addEvents(events)

    const added = this.#announced
    await rerate(tx, this.#reach, { cause: { kind: added ? 'progress' : 'correction' }, added, onProgress })
    if (added) return
    // Readers would plan for the tables as they were, until PostgreSQL next looks by itself.
    await tx.flush()
    await tx.writer.run(
      raw('ANALYZE (SKIP_LOCKED) "User", "Game", "Participant", "Rating", "RatingSnapshot"'),
    )
  }
}
