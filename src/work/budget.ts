import { setImmediate as nextTurn } from 'node:timers/promises'
import { RungsError } from '../errors.js'
import { count } from '../wording.js'
import type { Lane } from './lane.js'
import { pause, pauseBriefly } from './pace.js'
import type { Owner } from './room.js'
import type { Passage } from './turnstile.js'

/** An answer may grow past the limit with what was really read, so that only repeating things is refused early. */
const FIELDS_PER_ENTRY = 10
const MOST_GROWTH = 5
/** An object of an answer takes several times the memory of a plain field. */
const MOST_GROWTH_IN_OBJECTS = 2

/** A request that has counted no more than this never waits for a large one. */
const LIGHT_LOAD = 3000
/** A query that has its turn and has counted no more than this does not pause behind larger ones. */
const TINY_LOAD = 300
/** Nobody knows beforehand how long the database will take. A request whose reads have taken this long counts as large. */
const SLOW = { readingMs: 1000, load: 30_000 }
/** So that one request cannot take all the connections to the database. */
const READS_AT_ONCE = 3
const LONGEST_WAIT_TO_BEGIN_MS = 30_000

/** What the requests that wait in a lane may hold together, in units of about 300 bytes. */
const MOST_HELD_WAITING = 400_000
const HELD_BY_ANY = 500
/** A game with its sides, and its part of an answer that is under way. */
const HELD_BY_AN_ENTRY = 5

/** A body that takes the memory of more rows than this keeps its place in the lane until it is answered. */
const HEAVY_BODY = 65_000

export interface Sender extends Owner {
  hasLeft: () => boolean
}

export function senderLeft(): RungsError {
  return new RungsError('UNAVAILABLE', 'The connection closed before the answer. Ask again.')
}

/** What is left of a stopped request waits for this. A failure would be handled once for each of its fields. */
export function never(): Promise<never> {
  return new Promise(() => undefined)
}

/**
 * Counts what one request does as it runs, and stops it at the limit. Fields are what its answer holds; work is the rows
 * that it reads and the sums that it does. Never await one of its methods while holding a connection to the database.
 */
export class Budget {
  /** Set once it changes something. It then goes on though its sender has left. */
  mustFinish = false
  /** Set for what cannot be asked for again. It then waits however long the queue. */
  mustWait = false
  /** Set if it waits for its turn to begin however long that takes. */
  isPatient = false
  #fields = 0
  #objects = 0
  #work = 0
  #entries = 0
  #reserved = 0
  #isInLane = false
  #passage: Passage | undefined
  #impatience: NodeJS.Timeout | undefined
  #reading = 0
  #hasRead = false
  #readingMs = 0
  #isAbandoned = false
  readonly #waitingToRead: (() => void)[] = []
  #onReadsDone: (() => void) | undefined
  #failure: Error | undefined
  #onStop: ((failure: Error) => void) | undefined
  #isStopped = false

  constructor(
    readonly limit: number,
    private readonly lane: Lane<Budget>,
    readonly sender: Sender,
  ) {}

  get fields(): number {
    return this.#fields
  }

  get isStopped(): boolean {
    return this.#isStopped
  }

  /** Settles as `work` does, unless the budget stops it first. Wrap in it whatever may wait for the budget. */
  watch<Result>(work: Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.#onStop = reject
      if (this.#failure) reject(this.#failure)
      work.then(resolve, reject)
    })
  }

  /** Call it once the request is answered. Whatever is still running for it stops. */
  close(): void {
    this.#isStopped = true
    clearTimeout(this.#impatience)
    this.#passage?.leave()
    this.#leaveLane()
  }

  /** Call it when the sender leaves or cancels. A query then stops before its next read. */
  abandon(): void {
    this.#isAbandoned = true
    if (this.#passage && !this.#hasRead) this.#stop(senderLeft())
  }

  /** Past the limit, it stops the request. */
  countFields(fields: number, objects = 0): void {
    const { limit } = this
    const allowed = Math.min(MOST_GROWTH * limit, Math.max(limit, FIELDS_PER_ENTRY * this.#entries))
    if ((this.#fields += fields) > allowed) this.#overLimit(`its answer passed ${count(allowed)} fields`)
    const mostObjects = MOST_GROWTH_IN_OBJECTS * limit
    if ((this.#objects += objects) > mostObjects)
      this.#overLimit(`its answer passed ${count(mostObjects)} objects`)
  }

  /** Past the limit, it stops the request and throws, so that a transaction ends too. */
  countWork(work: number): void {
    if ((this.#work += work) > this.limit) this.#overLimit('it had to read or work out more than that')
    if (this.#isStopped) throw this.#failure ?? new Error('The request is over')
  }

  /** Notes stored things that the answer may well list. */
  countEntries(entries: number): void {
    this.#entries += entries
  }

  /** For an operation that runs again from its start. */
  startOver(): void {
    this.#fields = this.#objects = this.#work = this.#entries = 0
  }

  /** Await it before each step. It waits for the request's turn in its lane, and for a pause if one is due. */
  async proceed(): Promise<void> {
    const load = Math.max(
      this.#fields + this.#work + this.#reserved,
      this.#readingMs > SLOW.readingMs ? SLOW.load : 0,
    )
    if (load > LIGHT_LOAD && !this.#isStopped) await this.#enterLane(load)
    await this.#pause()
    // Before its first read, a key holder's request may yet turn out to be a mutation.
    if ((this.#hasRead || !this.sender.hasKey) && !this.mustFinish && this.#isUnwanted)
      this.#stop(senderLeft())
    if (this.#isStopped) await never()
  }

  /** As `proceed`, before a step that takes about as much memory as this many rows. */
  reserve(rows: number): Promise<void> {
    this.#reserved += rows
    return this.proceed()
  }

  /** Frees its place in the lane before a wait of unknown length, if it holds little. It takes one again when it next proceeds. */
  stepAside(): void {
    if (this.#reserved > HEAVY_BODY) return
    this.#reserved = 0
    this.#leaveLane()
  }

  /** Runs a read, or some arithmetic, once few enough others of this request are running. They must not nest. */
  async read<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    const turn = this.#turnToBegin()
    if (turn) await turn.then(() => this.#pause())
    if (this.#isUnwanted && !this.mustFinish) this.#stop(senderLeft())
    if (this.#isStopped && !this.#hasRead) await never()
    if (this.#reading < READS_AT_ONCE) this.#reading++
    else await new Promise<void>((resume) => this.#waitingToRead.push(resume))
    try {
      if (this.#hasRead) await this.proceed()
      this.#hasRead = true
      const start = performance.now()
      const result = await work()
      this.#readingMs += performance.now() - start
      // Many reads may come back in one turn, and each is followed by a step of its answer.
      await this.#pause()
      return result
    } catch (error) {
      if (this.#isStopped) return await never()
      throw error
    } finally {
      const next = this.#waitingToRead.shift()
      if (next) next()
      else if (--this.#reading === 0) this.#onReadsDone?.()
    }
  }

  /** Waits for its turn among the small requests, for one whose first reads do not go through `read`. */
  async begin(): Promise<void> {
    await this.read(() => undefined)
  }

  /** As `proceed`, once all reads are done, and whatever followed from them. */
  async rest(): Promise<void> {
    await nextTurn()
    while (this.#reading > 0) {
      await new Promise<void>((resume) => (this.#onReadsDone = resume))
      await nextTurn()
    }
    await this.proceed()
  }

  get #isUnwanted(): boolean {
    return this.#isAbandoned || this.sender.hasLeft()
  }

  #pause(): Promise<void> | undefined {
    const isTiny = this.#fields + this.#work + this.#entries + this.#reserved <= TINY_LOAD
    return isTiny && this.#passage ? pauseBriefly() : pause(this.sender)
  }

  /** Thousands of queries that all began at once would each hold half an answer. */
  #turnToBegin(): Promise<void> | undefined {
    if (this.#hasRead || this.#isInLane || this.#isStopped || this.mustFinish || this.mustWait)
      return undefined
    if (this.#passage) return this.#passage.turn
    const { turn } = (this.#passage = this.lane.small.join(this.sender.address))
    if (!turn) return undefined
    if (!this.isPatient)
      this.#impatience = setTimeout(() => {
        this.#stop(new RungsError('UNAVAILABLE', 'Too many requests are waiting. Try again shortly.'))
      }, LONGEST_WAIT_TO_BEGIN_MS)
    return turn.then(() => {
      clearTimeout(this.#impatience)
    })
  }

  async #enterLane(load: number): Promise<void> {
    // It leaves only once it has begun, so that none of its reads waits for a turn that never comes.
    if (this.#hasRead) this.#passage?.leave()
    this.#isInLane = true
    const turn = this.lane.enter(this, load)
    if (!turn) return
    if (this.mustWait || this.#hasRoomToWait()) await turn
    else this.#stop(new RungsError('UNAVAILABLE', 'Too many large requests are waiting. Try again shortly.'))
  }

  /** Half of the room is kept for addresses that have nothing else waiting. */
  #hasRoomToWait(): boolean {
    const others = [...this.lane.queue].filter((other) => other !== this)
    const held = others.reduce(
      (sum, other) => sum + HELD_BY_ANY + HELD_BY_AN_ENTRY * other.#entries + other.#reserved / 100,
      0,
    )
    const isFirst = others.every(({ sender }) => sender.address !== this.sender.address)
    return held <= (isFirst ? MOST_HELD_WAITING : MOST_HELD_WAITING / 2)
  }

  #leaveLane(): void {
    if (this.#isInLane) this.lane.leave(this)
    this.#isInLane = false
  }

  #overLimit(how: string): void {
    if (this.#isStopped) return
    const limit = `the cost limit of ${String(this.limit)} (RUNGS_MAX_COST)`
    const remedy = 'Ask for smaller pages or fewer fields, and for each long list only once.'
    this.#stop(
      new RungsError('LIMIT_EXCEEDED', `The request went over ${limit} as it ran: ${how}. ${remedy}`),
    )
  }

  #stop(failure: Error): void {
    if (this.#isStopped) return
    this.#failure = failure
    this.#onStop?.(failure)
    this.close()
  }
}
