import { flatMap } from '../../collections.js'
import { array, sql } from '../../db/sql.js'
import { COUNTS, usersIn, type Game } from '../../games/game.js'
import { isBefore, positionOf, type Position } from '../../rating/position.js'
import { BOTH_LOCKS } from '../locks.js'
import { listGames, readInChunks } from '../read-games.js'
import { refuseNegativeScores } from '../score-share.js'
import { WrongLocks, type LedgerTransaction } from '../transaction.js'
import { GAMES_PER_LIST, gamesSince, inOrder } from './affected-games.js'
import { Reach } from './reach.js'
import type { Run } from './run.js'

/** A run of fewer games, and fewer players in them, is over too soon to be worth starting again beside new ones. */
const LONG_RUN = { games: 5000, players: 50_000 }

/** It catches up without the lock until a round brings no more games than this. */
const FEW_GAMES = 200
const MOST_ROUNDS = 50

export type OnProgress = (gamesRated: number) => void

/**
 * Rates every game from a position on. Its writes stay unseen until the commit, so a long correction can
 * leave the present to new games: it rewrites the history, catches up with them, and takes their lock last.
 */
export class LongRun {
  readonly #sources: number[]
  /** Games with later keys arrived after this began. */
  #lastKey = Number.MAX_SAFE_INTEGER

  constructor(
    private readonly tx: LedgerTransaction,
    private readonly run: Run,
    private readonly from: Position,
  ) {
    this.#sources = tx.family.sourcesOf(run.scope).map((variant) => variant.key)
  }

  /** `userKeys` are rated even if they are in no game. */
  async rate(
    userKeys: () => Promise<Iterable<number>> | Iterable<number>,
    onProgress?: OnProgress,
  ): Promise<void> {
    const { tx, run } = this
    if (tx.canStandAside && (await this.#isLong())) throw new WrongLocks(['history'])
    if (!tx.holds('present')) this.#lastKey = await this.#newestKey()
    await this.#resume(await userKeys())

    let gamesRated = 0
    for await (const games of gamesSince(tx.writer, this.#sources, this.from, this.#lastKey)) {
      await this.#resume(flatMap(games, usersIn))
      await tx.startFlush()
      await run.play(games)
      gamesRated += games.length
      onProgress?.(gamesRated)
    }
    await tx.flush()

    if (!tx.holds('present')) {
      for (let round = 0; round < MOST_ROUNDS && (await this.#catchUp()) > FEW_GAMES; round++);
      await tx.lockPresent()
      while ((await this.#catchUp()) === GAMES_PER_LIST);
    }
    await run.finish()
  }

  #resume(userKeys: Iterable<number>): Promise<void> {
    return this.run.resume(userKeys, () => this.from)
  }

  async #isLong(): Promise<boolean> {
    const games = sql`FROM "Game" g WHERE "variantKey" = ANY(${array('int', this.#sources)})
                      AND "playedAt" >= from_ms(${this.from.at}::float8)`
    const rows = await this.tx.writer.rows(sql`
      (SELECT 1 ${games} OFFSET ${LONG_RUN.games} LIMIT 1) UNION ALL
      (SELECT 1 FROM (SELECT key ${games}) g, LATERAL (SELECT FROM "Participant" WHERE "gameKey" = g.key OFFSET 0) p
       OFFSET ${LONG_RUN.players} LIMIT 1) LIMIT 1`)
    return rows.length > 0
  }

  /** A family numbers its games under its lock, so none that is still on its way has an earlier key. */
  async #newestKey(): Promise<number> {
    const [newest] = await this.tx.writer.rows<{ newest: number }>(sql`
      SELECT key::float8 AS newest FROM "Game" WHERE "variantKey" + 0 = ANY(${array('int', this.#sources)})
      ORDER BY key DESC LIMIT 1`)
    return newest?.newest ?? 0
  }

  /** Rates the next games that have arrived meanwhile, and answers how many they were. */
  async #catchUp(): Promise<number> {
    const { writer } = this.tx
    const listed = await listGames(
      writer,
      'list newer games',
      sql`"Game" g WHERE g.key > ${this.#lastKey}::bigint AND g."variantKey" + 0 = ANY(${array('int', this.#sources)})
          AND ${COUNTS} ORDER BY g.key LIMIT ${GAMES_PER_LIST}`,
    )
    this.#lastKey = listed.at(-1)?.key ?? this.#lastKey
    // One batch may hold its games in any order.
    for await (const games of readInChunks(writer, inOrder(listed))) await this.#rateNewer(games)
    return listed.length
  }

  async #rateNewer(games: readonly Game[]): Promise<void> {
    const { tx, run, from } = this
    // They were checked against the settings as they were.
    for (const game of games) refuseNegativeScores(tx.family, game.variantKey, game.sides)

    const reach = new Reach(tx)
    await reach.addGames(games)
    await this.#resume(reach.users.keys())
    const follow =
      games.every((game) => !isBefore(positionOf(game), from)) && (await run.goOnFrom(reach.users))
    // A game that was in order when it came may not be in the corrected history. That is rare enough to start over.
    if (!follow) throw new WrongLocks(BOTH_LOCKS)
    await run.play(games)
    await tx.flush()
  }
}
