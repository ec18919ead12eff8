import type { KeyHolder } from '../../access/caller.js'
import { chunksOf, groupBy, indexBy, present } from '../../collections.js'
import { array, Columns, sql } from '../../db/sql.js'
import { refusalOf } from '../../errors.js'
import { COUNTS, type Game } from '../../games/game.js'
import { PLAYERS_PER_CHUNK } from '../../ledger/chunks.js'
import { loadStartingRatings, type StoredStart } from '../../ledger/rerate/load.js'
import { storeStartingRatings } from '../../ledger/starting-ratings.js'
import type { LedgerTransaction } from '../../ledger/transaction.js'
import { addUsers, refuseErased, usersById, type User } from '../../users/user.js'
import type { Variant } from '../../variants/variant.js'
import { pause } from '../../work/pace.js'
import { countStart } from './start-counts.js'
import type { Start } from './starts.js'
import { addBadRow, type Summary } from './summary.js'

const FIRST_GAME = new Columns<{ user: string; userKey: number | null; gameId: string; at: number }>({
  user: 'text',
  userKey: 'int',
  gameId: 'text',
  at: 'time',
})

/** Sets the starting ratings that are new or changed, and rates once for them all. */
export class StartsWrite {
  /** The ids of the variants that get any. */
  readonly variants = new Set<string>()
  /** By user and variant, since two ids may have been merged since the files were read. */
  readonly #rows = new Map<string, StoredStart>()

  constructor(
    private readonly tx: LedgerTransaction,
    private readonly request: { caller: KeyHolder; dryRun?: boolean },
    private readonly summary: Summary,
    /** Games that this import voids, and which so are nobody's earlier games. */
    private readonly voided: readonly Game[],
  ) {}

  async run(starts: readonly Start[]): Promise<void> {
    const members = indexBy(this.tx.family.members, (variant) => variant.id)
    for (const [id, own] of groupBy(starts, (start) => start.variant)) {
      for (const chunk of chunksOf(own, PLAYERS_PER_CHUNK)) {
        await pause()
        await this.#take(present(members.get(id)), chunk)
      }
    }
    if (this.#rows.size > 0) await storeStartingRatings(this.tx, [...this.#rows.values()])
  }

  async #take(variant: Variant, starts: readonly Start[]): Promise<void> {
    const { tx, summary } = this
    const users = await usersById(
      tx.writer,
      starts.map(({ user }) => user),
    )
    const selection = { userKeys: [...users.values()].map(({ key }) => key), variantKeys: [variant.key] }
    const stored = indexBy(await loadStartingRatings(tx.writer, selection), (row) => row.userKey)
    const notNew = await this.#notNew(variant, starts, users)

    const wanted = starts.filter((start) => {
      const user = users.get(start.user)
      const before = user && stored.get(user.key)
      const refusal = user && !start.firstGame && refusalOf(() => refuseErased(user))
      if (refusal) addBadRow(summary, { file: start.file.path, line: start.line, cause: refusal.message })
      else if (before?.rating === start.rating && (start.deviation ?? before.deviation) === before.deviation)
        summary.startingRatings.unchanged++
      else if (start.firstGame && (before || user?.erased || notNew.has(start.user)))
        summary.startingRatings.passedOver++
      else {
        countStart(summary, start, user, before)
        return true
      }
      return false
    })
    if (wanted.length > 0) this.variants.add(variant.id)
    if (this.request.dryRun) return

    await addUsers(
      tx.writer,
      wanted.map(({ user }) => user),
      users,
    )
    for (const { user, rating, deviation } of wanted) {
      const userKey = present(users.get(user)).key
      // What a list does not tell stays as it was set.
      const before = stored.get(userKey)
      this.#rows.set(`${String(userKey)} ${variant.id}`, {
        userKey,
        variantKey: variant.key,
        rating,
        deviation: deviation ?? before?.deviation ?? null,
        volatility: before?.volatility ?? null,
        lastPlayedAt: before?.lastPlayedAt ?? null,
        setAt: tx.now,
        setBy: this.request.caller.keyId,
      })
    }
  }

  /**
   * Those with a game before their first in the files. Also those who are unknown although that game is stored:
   * they were erased, and must not come back.
   */
  async #notNew(
    variant: Variant,
    starts: readonly Start[],
    users: ReadonlyMap<string, User>,
  ): Promise<Set<string>> {
    const { tx } = this
    const firstGames = starts.flatMap(({ user, firstGame }) =>
      firstGame
        ? {
            user,
            userKey: users.get(user)?.key ?? null,
            gameId: firstGame.id,
            at: firstGame.playedAt ?? tx.now,
          }
        : [],
    )
    if (firstGames.length === 0) return new Set()
    const sources = array(
      'int',
      tx.family.sourcesOf([variant]).map(({ key }) => key),
    )
    const voided = array(
      'bigint',
      this.voided.map(({ key }) => key),
    )
    const rows = await tx.writer.rows<{ user: string }>(sql`
      SELECT given."user" FROM (${FIRST_GAME.select(firstGames)}) given LEFT JOIN "Game" own ON own.id = given."gameId"
      WHERE (given."userKey" IS NULL AND own.key IS NOT NULL) OR EXISTS (
        SELECT FROM "Participant" p JOIN "Game" g ON g.key = p."gameKey"
        WHERE p."userKey" = given."userKey" AND g."variantKey" + 0 = ANY(${sources}) AND ${COUNTS} AND g.key <> ALL(${voided})
          AND (p."playedAt", p."gameKey") < (coalesce(own."playedAt", given.at), coalesce(own.key, p."gameKey" + 1)))`)
    return new Set(rows.map(({ user }) => user))
  }
}
