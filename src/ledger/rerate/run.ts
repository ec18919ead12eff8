import { chunksOf, distinct, indexBy, present } from '../../collections.js'
import {
  careerId,
  PENDING_RESULT,
  RATING,
  SNAPSHOT,
  type Place,
  type StoredRating,
} from '../../leaderboard/tables.js'
import type { Game } from '../../games/game.js'
import type { Career, PendingResult } from '../../rating/career.js'
import { BEGINNING, isBefore, type Position } from '../../rating/position.js'
import { Replay } from '../../rating/replay.js'
import type { Snapshot } from '../../rating/standing.js'
import type { Variant } from '../../variants/variant.js'
import { sectionOf, storeRatings, type RatingChange } from '../store-ratings.js'
import type { LedgerTransaction } from '../transaction.js'
import { Announcer, type Cause } from './announcer.js'
import { loadEventEnds, loadPlayers, loadStartingRatings, loadWaiting, type Player } from './load.js'
import { rewind } from './rewind.js'

const USERS_PER_CHUNK = 2000

/** One pass of a Replay over stored careers: takes them up where they are still right, and stores the rest anew. */
export class Run {
  readonly #replay: Replay
  readonly #announcer: Announcer
  readonly #variantKeys: number[]
  readonly #players = new Map<number, Player>()
  readonly #resumed = new Set<number>()
  readonly #storedWaiting = new WeakSet<PendingResult>()
  readonly #seenEvents = new Set<number>()

  constructor(
    private readonly tx: LedgerTransaction,
    readonly scope: readonly Variant[],
    cause: Cause,
    /** Rewinds every career, whatever its stored rating says. */
    private readonly distrust = false,
  ) {
    this.#replay = new Replay(tx.family, scope)
    this.#announcer = new Announcer(cause)
    this.#variantKeys = scope.map((variant) => variant.key)
  }

  /** Those of the users for whom something is stored at or after their position. */
  async withLaterHistory(users: ReadonlyMap<number, Position>): Promise<[number, Position][]> {
    await this.#load([...users.keys()])
    return [...users].filter(([key, from]) =>
      this.#player(key).ratings.some((rating) => !isBefore(rating, from)),
    )
  }

  /** Takes up each user's careers just before their position, unless this run already has. */
  async resume(users: Iterable<number>, positionOf: (userKey: number) => Position): Promise<void> {
    const fresh = distinct([...users].filter((userKey) => !this.#resumed.has(userKey)))
    for (const userKeys of chunksOf(fresh, USERS_PER_CHUNK)) {
      const chunk = userKeys.map((userKey): [number, Position] => [userKey, positionOf(userKey)])
      for (const userKey of userKeys) this.#resumed.add(userKey)
      await this.#load(userKeys)
      await this.#restoreStandings(chunk)
      await this.#restoreWaiting(userKeys)
      await this.#start(chunk.filter(([, from]) => from.at === BEGINNING.at).map(([userKey]) => userKey))
    }
  }

  /**
   * For resumed users who have played meanwhile: notes what is now stored of them, and clears what those games
   * wrote. False if one of their careers has already passed the position.
   */
  async goOnFrom(users: ReadonlyMap<number, Position>): Promise<boolean> {
    for (const userKey of users.keys()) this.#players.delete(userKey)
    await this.#load([...users.keys()])

    const places = [...users].flatMap(([userKey, { at, turn }]) =>
      this.#variantKeys.map((variantKey) => ({ userKey, variantKey, at, turn })),
    )
    for (const place of places) {
      const career = this.#replay.career(place.variantKey, place.userKey)
      if (career.standing && !isBefore(career.standing, place)) return false
      this.#announcer.rewound(career, this.#stored(place.userKey, place.variantKey))
    }
    await rewind(this.tx.writer, places)
    return true
  }

  /** Rates games whose players have been resumed, and answers the new snapshots. */
  async play(games: readonly Game[]): Promise<Snapshot[]> {
    await this.#learnEventEnds(games)
    for (const game of games) this.#replay.play(game)
    return this.#storeHistory()
  }

  async finish(): Promise<void> {
    let isFirst = true
    for (const careers of chunksOf(this.#replay.careers(), USERS_PER_CHUNK)) {
      if (!isFirst) await this.tx.flush()
      isFirst = false

      this.#replay.closePeriods(this.tx.now, careers)
      await this.#storeHistory()
      this.#storeResults(
        careers.flatMap((career) => career.waiting).filter((each) => !this.#storedWaiting.has(each)),
      )
      storeRatings(
        this.tx,
        careers.flatMap((career) => this.#changeOf(career) ?? []),
      )
    }
    await this.#announcer.publish(this.tx, (userKey) => this.#player(userKey).erased)
  }

  #player(userKey: number): Player {
    return present(this.#players.get(userKey))
  }

  #stored(userKey: number, variantKey: number): StoredRating | undefined {
    return this.#player(userKey).ratings.find((rating) => rating.variantKey === variantKey)
  }

  async #load(userKeys: readonly number[]): Promise<void> {
    for (const chunk of chunksOf(
      userKeys.filter((key) => !this.#players.has(key)),
      USERS_PER_CHUNK,
    )) {
      const players = await loadPlayers(this.tx.writer, { userKeys: chunk, variantKeys: this.#variantKeys })
      for (const [userKey, player] of players) this.#players.set(userKey, player)
    }
  }

  async #restoreStandings(users: readonly [number, Position][]): Promise<void> {
    const outdated: (Place & { stored: StoredRating | undefined })[] = []
    for (const [userKey, from] of users) {
      for (const variantKey of this.#variantKeys) {
        const stored = this.#stored(userKey, variantKey)
        if (this.distrust || (stored && !isBefore(stored, from))) {
          outdated.push({ userKey, variantKey, at: from.at, turn: from.turn, stored })
        } else if (stored) {
          const career = this.#replay.career(variantKey, userKey)
          career.standing = stored
          this.#announcer.resumed(career, stored)
        }
      }
    }
    if (outdated.length === 0) return

    const standings = indexBy(await rewind(this.tx.writer, outdated), careerId)
    for (const place of outdated) {
      const career = this.#replay.career(place.variantKey, place.userKey)
      career.standing = standings.get(careerId(place))
      this.#announcer.rewound(career, place.stored)
    }
  }

  async #restoreWaiting(userKeys: readonly number[]): Promise<void> {
    const variantKeys = this.scope.filter(({ settings }) => settings.period !== 'GAME').map(({ key }) => key)
    if (variantKeys.length === 0) return

    const waiting = await loadWaiting(this.tx.writer, { userKeys, variantKeys })
    for (const result of waiting) {
      this.#replay.career(result.variantKey, result.userKey).waiting.push(result)
      this.#storedWaiting.add(result)
    }
    await this.#learnEventEnds(waiting)
  }

  async #start(userKeys: readonly number[]): Promise<void> {
    if (userKeys.length === 0) return
    for (const start of await loadStartingRatings(this.tx.writer, {
      userKeys,
      variantKeys: this.#variantKeys,
    })) {
      this.#replay.career(start.variantKey, start.userKey).start(start)
    }
    await this.#storeHistory()
    await this.tx.flush()
  }

  async #learnEventEnds(items: readonly { eventKey: number | null }[]): Promise<void> {
    if (!this.scope.some(({ settings }) => settings.period === 'EVENT')) return
    const unseen = distinct(items.flatMap(({ eventKey }) => eventKey ?? [])).filter(
      (key) => !this.#seenEvents.has(key),
    )
    if (unseen.length === 0) return

    for (const key of unseen) this.#seenEvents.add(key)
    for (const [key, end] of await loadEventEnds(this.tx.writer, unseen)) this.#replay.eventEnds.set(key, end)
  }

  async #storeHistory(): Promise<Snapshot[]> {
    const { snapshots, rated } = this.#replay.takeHistory()
    if (rated.length > 0) await this.tx.lockHistory()
    for (const snapshot of snapshots) {
      this.#announcer.advanced(this.#replay.career(snapshot.variantKey, snapshot.userKey), snapshot)
    }
    if (snapshots.length > 0) this.tx.defer(SNAPSHOT.insert('RatingSnapshot', snapshots))
    this.#storeResults(rated)
    return snapshots
  }

  #storeResults(results: readonly PendingResult[]): void {
    if (results.length === 0) return
    this.tx.defer(PENDING_RESULT.upsert('PendingResult', ['userKey', 'variantKey', 'at', 'turn'], results))
  }

  #changeOf({ userKey, ladder, standing }: Career): RatingChange | undefined {
    const { id, erased } = this.#player(userKey)
    const before = this.#stored(userKey, ladder.key)
    const after = standing && { ...standing, userId: id, section: sectionOf(standing, erased, this.tx.now) }
    const isSame = before && after ? RATING.equal(before, after) : before === after
    return isSame ? undefined : { before, after }
  }
}
