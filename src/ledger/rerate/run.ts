import { chunksOf, distinct, flatMap, indexBy, present } from '../../collections.js'
import {
  careerId,
  PENDING_RESULT,
  RATING,
  SNAPSHOT,
  type Place,
  type StoredRating,
} from '../../leaderboard/tables.js'
import { usersIn, type Game } from '../../games/game.js'
import type { Career, PendingResult } from '../../rating/career.js'
import { BEGINNING, isBefore, justAfter, type Position } from '../../rating/position.js'
import { Replay } from '../../rating/replay.js'
import type { Snapshot } from '../../rating/standing.js'
import type { Variant } from '../../variants/variant.js'
import { pause } from '../../work/pace.js'
import { forEachChunk, PLAYERS_PER_CHUNK } from '../chunks.js'
import { sectionOf, storeRatings, type RatingChange } from '../store-ratings.js'
import type { LedgerTransaction } from '../transaction.js'
import { Announcer, type Cause } from './announcer.js'
import { loadEventEnds, loadPlayers, loadStartingRatings, loadWaiting, type Player } from './load.js'
import { rewind } from './rewind.js'
import { MOST_CAREERS_HELD } from './room.js'

const CAREERS_PER_CHUNK = 4000
const USERS_PER_WAITING_READ = 64
/** So that an ordinary game never waits behind long work. */
const STEPS_BEFORE_PAUSING = 100
const BEFORE_GAMES = justAfter(BEGINNING)

/**
 * One pass of a Replay over stored careers: takes them up where they are still right, and stores the rest anew.
 * When it holds too many, it sets them all aside, and takes each up again from its last snapshot when needed.
 */
export class Run {
  readonly #replay: Replay
  readonly #announcer: Announcer
  readonly #variantKeys: number[]
  readonly #players = new Map<number, Player>()
  /** Those whose careers are in the replay. */
  readonly #held = new Set<number>()
  /** Where each goes on. */
  readonly #setAside = new Map<number, Position>()
  readonly #storedWaiting = new WeakSet<PendingResult>()
  readonly #seenEvents = new Set<number>()
  #steps = 0

  constructor(
    private readonly tx: LedgerTransaction,
    readonly scope: readonly Variant[],
    cause: Cause,
    /** Rewinds every career, whatever its stored rating says. */
    private readonly distrust = false,
  ) {
    this.#replay = new Replay(tx.family, scope)
    this.#announcer = new Announcer(cause, (userKey) => this.#player(userKey).erased)
    this.#variantKeys = scope.map((variant) => variant.key)
  }

  /** Those of the users for whom something is stored at or after their position. */
  async withLaterHistory(users: ReadonlyMap<number, Position>): Promise<[number, Position][]> {
    const found: [number, Position][] = []
    for (const chunk of this.#chunksOf(users)) {
      await this.#makeRoom()
      await this.#load(chunk.map(([key]) => key))
      found.push(
        ...chunk.filter(([key, from]) => this.#player(key).ratings.some((rating) => !isBefore(rating, from))),
      )
    }
    return found
  }

  /** Takes up each user's careers just before their position, unless this run already has. */
  async resume(users: Iterable<number>, positionOf: (userKey: number) => Position): Promise<void> {
    for (const candidates of this.#chunksOf(users)) {
      const userKeys = distinct(candidates.filter((key) => !this.#held.has(key) && !this.#setAside.has(key)))
      if (userKeys.length === 0) continue
      const chunk = userKeys.map((userKey): [number, Position] => [userKey, positionOf(userKey)])
      await this.#makeRoom()
      await this.#load(userKeys)
      for (const userKey of userKeys) this.#held.add(userKey)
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
    await this.#hold([...users.keys()])
    for (const chunk of this.#chunksOf(users)) {
      for (const [userKey] of chunk) this.#players.delete(userKey)
      await this.#load(chunk.map(([userKey]) => userKey))

      const places = this.#placesOf(chunk)
      for (const place of places) {
        const career = this.#replay.career(place.variantKey, place.userKey)
        if (career.standing && !isBefore(career.standing, place)) return false
        this.#announcer.rewound(career, this.#storedOf(career))
      }
      await rewind(this.tx.writer, places)
    }
    return true
  }

  /** Rates a chunk of games whose players have been resumed, and answers the last of the new snapshots. */
  async play(games: readonly Game[]): Promise<Snapshot[]> {
    await this.#hold(flatMap(games, usersIn))
    await this.#learnEventEnds(games)
    for (const game of games) {
      for (const steps = this.#replay.playInSteps(game); !steps.next().done;) {
        const rest = this.#restIfDue()
        if (rest) await rest
      }
    }
    return this.#storeHistory()
  }

  async finish(): Promise<void> {
    await this.#finishHeld()
    for (const userKeys of this.#chunksOf([...this.#setAside.keys()])) {
      await this.tx.flush()
      this.#forgetHeld()
      await this.#hold(userKeys)
      await this.#finishHeld()
    }
  }

  async #finishHeld(): Promise<void> {
    let isFirst = true
    for (const careers of chunksOf(this.#replay.careers(), CAREERS_PER_CHUNK / 2)) {
      if (!isFirst) await this.tx.flush()
      isFirst = false

      for (const career of careers) {
        this.#replay.closePeriods(this.tx.now, [career])
        const rest = this.#restIfDue()
        if (rest) await rest
      }
      await this.#storeHistory()
      await this.#storeWaiting(careers)
      storeRatings(
        this.tx,
        careers.flatMap((career) => this.#changeOf(career) ?? []),
      )
    }
    await this.#announcer.settleAll()
    await this.#announcer.publish(this.tx)
  }

  /** Follows each step, to keep what waits to be stored small and to let other work in. */
  #restIfDue(): Promise<void> | undefined {
    if (this.#replay.historySize > PLAYERS_PER_CHUNK) return this.#storeHistory().then(() => this.tx.flush())
    return ++this.#steps > STEPS_BEFORE_PAUSING ? pause() : undefined
  }

  /** Makes sure that the careers of these resumed users are in the replay. */
  async #hold(userKeys: readonly number[]): Promise<void> {
    await this.#makeRoom()
    for (const chunk of this.#chunksOf(distinct(userKeys.filter((key) => this.#setAside.has(key))))) {
      await this.#load(chunk)
      const places = this.#placesOf(chunk.map((key) => [key, present(this.#setAside.get(key))]))
      for (const career of await this.#rewind(places)) this.#announcer.takenUp(career, this.#storedOf(career))
      await this.#restoreWaiting(chunk)
      for (const userKey of chunk) {
        this.#setAside.delete(userKey)
        this.#held.add(userKey)
      }
    }
  }

  async #makeRoom(): Promise<void> {
    if (this.#players.size * this.scope.length <= MOST_CAREERS_HELD) return
    for (const careers of chunksOf(this.#replay.careers(), CAREERS_PER_CHUNK)) {
      for (const career of careers) {
        const next = career.standing ? justAfter(career.standing) : BEFORE_GAMES
        const known = this.#setAside.get(career.userKey)
        if (!known || isBefore(known, next)) this.#setAside.set(career.userKey, next)
        this.#announcer.setAside(career, this.#storedOf(career))
      }
      await this.#storeWaiting(careers)
      await this.tx.flush()
      await pause()
    }
    for (const userKey of this.#held)
      if (!this.#setAside.has(userKey)) this.#setAside.set(userKey, BEFORE_GAMES)
    this.#forgetHeld()
    if (this.tx.holds('present')) await this.#announcer.publish(this.tx)
  }

  #forgetHeld(): void {
    this.#replay.forgetCareers()
    this.#players.clear()
    this.#held.clear()
  }

  /** Each user has a career in every variant of the scope. */
  #chunksOf<User>(users: Iterable<User>): Generator<User[]> {
    return chunksOf(users, CAREERS_PER_CHUNK / Math.max(2, this.scope.length))
  }

  #placesOf(users: readonly [number, Position][]): Place[] {
    return flatMap(users, ([userKey, { at, turn }]) =>
      this.#variantKeys.map((variantKey) => ({ userKey, variantKey, at, turn })),
    )
  }

  #player(userKey: number): Player {
    return present(this.#players.get(userKey))
  }

  #stored(userKey: number, variantKey: number): StoredRating | undefined {
    return this.#player(userKey).ratings.find((rating) => rating.variantKey === variantKey)
  }

  #storedOf({ userKey, ladder }: Career): StoredRating | undefined {
    return this.#stored(userKey, ladder.key)
  }

  async #load(wanted: readonly number[]): Promise<void> {
    const userKeys = wanted.filter((key) => !this.#players.has(key))
    if (userKeys.length === 0) return
    const players = await loadPlayers(this.tx.writer, { userKeys, variantKeys: this.#variantKeys })
    for (const [userKey, player] of players) this.#players.set(userKey, player)
  }

  async #restoreStandings(users: readonly [number, Position][]): Promise<void> {
    const outdated: Place[] = []
    for (const place of this.#placesOf(users)) {
      const stored = this.#stored(place.userKey, place.variantKey)
      if (this.distrust || (stored && !isBefore(stored, place))) {
        outdated.push(place)
      } else if (stored) {
        const career = this.#replay.career(place.variantKey, place.userKey)
        career.standing = stored
        this.#announcer.resumed(career, stored)
      }
    }
    for (const career of await this.#rewind(outdated)) this.#announcer.rewound(career, this.#storedOf(career))
  }

  async #rewind(places: readonly Place[]): Promise<Career[]> {
    if (places.length === 0) return []
    const standings = indexBy(await rewind(this.tx.writer, places), careerId)
    return places.map((place) => {
      const career = this.#replay.career(place.variantKey, place.userKey)
      career.standing = standings.get(careerId(place))
      return career
    })
  }

  async #restoreWaiting(userKeys: readonly number[]): Promise<void> {
    const variantKeys = this.scope.filter(({ settings }) => settings.period !== 'GAME').map(({ key }) => key)
    if (variantKeys.length === 0) return

    // Each may have a thousand results waiting.
    await forEachChunk(chunksOf(userKeys, USERS_PER_WAITING_READ), async (chunk) => {
      const waiting = await loadWaiting(this.tx.writer, { userKeys: chunk, variantKeys })
      for (const result of waiting) {
        this.#replay.career(result.variantKey, result.userKey).waiting.push(result)
        this.#storedWaiting.add(result)
      }
      await this.#learnEventEnds(waiting)
    })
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
    await this.#storeResults(rated)
    return snapshots
  }

  #storeWaiting(careers: readonly Career[]): Promise<void> {
    const waiting = flatMap(careers, (career) => career.waiting)
    return this.#storeResults(waiting.filter((result) => !this.#storedWaiting.has(result)))
  }

  async #storeResults(results: readonly PendingResult[]): Promise<void> {
    for (const chunk of chunksOf(results, PLAYERS_PER_CHUNK)) {
      if (chunk[0] !== results[0]) await this.tx.flush()
      this.tx.defer(PENDING_RESULT.upsert('PendingResult', ['userKey', 'variantKey', 'at', 'turn'], chunk))
    }
  }

  #changeOf({ userKey, ladder, standing }: Career): RatingChange | undefined {
    const { id, erased } = this.#player(userKey)
    const before = this.#stored(userKey, ladder.key)
    const after = standing && { ...standing, userId: id, section: sectionOf(standing, erased, this.tx.now) }
    const isSame = before && after ? RATING.equal(before, after) : before === after
    return isSame ? undefined : { before, after }
  }
}
