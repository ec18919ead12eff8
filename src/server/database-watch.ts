import type { Logger } from 'pino'
import type { Database } from '../db/database.js'
import { repeat } from '../repeat.js'
import { finishesWithin } from './deadline.js'

const PAUSE_MS = 1_000
const ANSWER_LIMIT_MS = 5_000

export interface DatabaseWatch {
  isUp: () => boolean
  stop: () => Promise<void>
}

/** Logs once when the database goes away, and once when it comes back. */
export function watchDatabase(db: Database, log: Logger): DatabaseWatch {
  const stopping = new AbortController()
  const { signal } = stopping
  let awaySince: number | undefined

  async function probe(): Promise<void> {
    if (!(await finishesWithin(ANSWER_LIMIT_MS, db.probe()))) {
      throw new Error(`No answer within ${ANSWER_LIMIT_MS} ms`)
    }
    if (awaySince === undefined) return
    log.info({ awayMs: Math.round(performance.now() - awaySince) }, 'The database is back')
    awaySince = undefined
  }

  function onError(err: unknown): void {
    if (awaySince !== undefined || signal.aborted) return
    awaySince = performance.now()
    log.error({ err }, 'The database went away')
  }

  void repeat(probe, { pauseMs: PAUSE_MS, signal, onError })
  return {
    isUp: () => awaySince === undefined,
    stop() {
      // A probe that hangs must not hold up the stop.
      stopping.abort()
      return Promise.resolve()
    },
  }
}
