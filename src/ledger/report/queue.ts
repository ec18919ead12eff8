import { distinct } from '../../collections.js'
import { isUnavailable } from '../../db/failures.js'
import { RungsError } from '../../errors.js'
import { PLAYERS_PER_CHUNK } from '../chunks.js'
import type { Ledger } from '../ledger.js'
import { WrongLocks } from '../transaction.js'
import { recordResults, type Receipt, type Submission } from './record.js'

/** In players, or 2,000 games of two. */
const LARGEST_GROUP = PLAYERS_PER_CHUNK
const MOST_WAITING = 20_000

interface Job {
  lane: string
  /** It has to wait for a correction, and does so in a lane of its own so that others need not. */
  waitsForHistory?: boolean
  variantKeys: readonly number[]
  reports: readonly Submission[]
  size: number
  resolve: (receipts: Receipt[]) => void
  reject: (error: unknown) => void
}

function takeGroup(waiting: Job[]): Job[] {
  let size = 0
  const end = waiting.findIndex((job, index) => (size += job.size) > LARGEST_GROUP && index > 0)
  return waiting.splice(0, end < 0 ? waiting.length : end)
}

/**
 * Group commit. Reports that arrive while their lane's transaction runs share the next one, and so
 * share its lock, its round trips and its wait for the disk. A lone report starts at once.
 */
export class ReportQueue {
  readonly #lanes = new Map<string, { waiting: Job[]; drained: Promise<void> }>()
  /** Results that are not yet answered. */
  waiting = 0
  commits = 0

  constructor(private readonly ledger: Ledger) {}

  async submit(
    lane: string,
    variantKeys: readonly number[],
    reports: readonly Submission[],
    size: number,
  ): Promise<Receipt[]> {
    if (this.waiting + reports.length > MOST_WAITING) {
      throw new RungsError(
        'UNAVAILABLE',
        'Too many results are waiting to be written. Send these again shortly.',
      )
    }
    this.waiting += reports.length
    try {
      return await new Promise((resolve, reject) => {
        this.#enqueue({ lane, variantKeys, reports, size, resolve, reject })
      })
    } finally {
      this.waiting -= reports.length
    }
  }

  async drained(): Promise<void> {
    while (this.#lanes.size > 0) await Promise.all([...this.#lanes.values()].map((lane) => lane.drained))
  }

  #enqueue(job: Job): void {
    const { lane } = job
    const running = this.#lanes.get(lane)
    if (running) {
      running.waiting.push(job)
    } else {
      const waiting = [job]
      this.#lanes.set(lane, { waiting, drained: this.#drain(lane, waiting) })
    }
  }

  async #drain(lane: string, waiting: Job[]): Promise<void> {
    while (waiting.length > 0) await this.#commit(takeGroup(waiting))
    this.#lanes.delete(lane)
  }

  async #commit(group: readonly Job[]): Promise<void> {
    try {
      const reports = group.flatMap((job) => job.reports)
      const variantKeys = distinct(group.flatMap((job) => job.variantKeys))
      const method = group.some((job) => job.waitsForHistory) ? 'write' : 'append'
      const receipts = await this.ledger[method](variantKeys, (tx) => recordResults(tx, reports))
      this.commits++
      for (const job of group) job.resolve(receipts.splice(0, job.reports.length))
    } catch (error) {
      if (group.length === 1 && error instanceof WrongLocks) {
        for (const job of group) this.#enqueue({ ...job, lane: `${job.lane} waiting`, waitsForHistory: true })
      } else if (group.length === 1 || isUnavailable(error)) {
        for (const job of group) job.reject(error)
      } else {
        // Whatever one caller sent must not fail the others.
        for (const job of group) await this.#commit([job])
      }
    }
  }
}
