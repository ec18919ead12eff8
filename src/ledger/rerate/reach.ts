import { chunksOf, distinct } from '../../collections.js'
import { array, named, sql } from '../../db/sql.js'
import type { Event } from '../../events/event.js'
import { counts, COUNTS, usersIn, type Game } from '../../games/game.js'
import { isBefore, positionOf, type Position } from '../../rating/position.js'
import type { Variant } from '../../variants/variant.js'
import { forEachChunk, mapGames, PLAYERS_PER_CHUNK } from '../chunks.js'
import type { LedgerTransaction } from '../transaction.js'

/** What a change to the ledger touches directly: some variants, and some users from a position on. */
export class Reach {
  readonly variants = new Set<Variant>()
  readonly users = new Map<number, Position>()

  constructor(private readonly tx: LedgerTransaction) {}

  /** Answers whether this reaches further back than was known. */
  addUser(userKey: number, from: Position): boolean {
    const known = this.users.get(userKey)
    if (known && !isBefore(from, known)) return false
    this.users.set(userKey, from)
    return true
  }

  addVariants(variants: readonly Variant[]): void {
    for (const variant of variants) this.variants.add(variant)
  }

  async addGames(games: readonly Game[]): Promise<void> {
    const counting = games.filter(counts)
    for (const variantKey of distinct(counting.map((game) => game.variantKey))) {
      this.addVariants(this.tx.family.countsIn(variantKey))
    }
    await mapGames(counting, (game) => {
      const position = positionOf(game)
      for (const userKey of usersIn(game)) this.addUser(userKey, position)
    })
  }

  /**
   * A finished event's period closes after its last game, so a change to any of its games can move that.
   * Wherever it was and will be, each player's part in it lies after their first game there.
   */
  async addEvents(events: readonly Event[]): Promise<void> {
    const variants = this.tx.family.members.filter((variant) => variant.settings.period === 'EVENT')
    const finished = events.filter((event) => event.finished).map((event) => event.key)
    if (variants.length === 0 || finished.length === 0) return

    await this.tx.flush()
    const firstGames = await this.tx.writer.rows<{ userKey: number; key: number; playedAt: number }>(
      named(
        'read first games in events',
        sql`SELECT DISTINCT ON (g."eventKey", p."userKey") p."userKey", g.key::float8, to_ms(g."playedAt") AS "playedAt"
            FROM "Game" g JOIN "Participant" p ON p."gameKey" = g.key
            WHERE g."eventKey" = ANY(${array('int', finished)}) AND ${COUNTS}
            ORDER BY g."eventKey", p."userKey", g."playedAt", g.key`,
      ),
    )
    this.addVariants(variants)
    await forEachChunk(chunksOf(firstGames, PLAYERS_PER_CHUNK), (chunk) => {
      for (const game of chunk) this.addUser(game.userKey, positionOf(game))
    })
  }
}
