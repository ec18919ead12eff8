import type { Logger } from 'pino'
import { Gate } from './access/gate.js'
import { Database } from './db/database.js'
import { isUnavailable } from './db/failures.js'
import { DrawRates } from './forecast/draw-rate.js'
import { Boards } from './leaderboard/board.js'
import { Ledger } from './ledger/ledger.js'
import { Reporter } from './ledger/report/reporter.js'
import { closeDuePeriods, forgetOldUpdates, settleLapsedRanks } from './ledger/upkeep.js'
import { forgetExpiredTickets, matchWaiting } from './play/queue/matchmaker.js'
import { repeat } from './repeat.js'
import { Feed } from './updates/feed.js'

const CATCH_UP_MS = 5000

export interface ServiceOptions {
  databaseUrl: string
  adminKey?: string | undefined
  /** Reads need a key too. */
  private?: boolean | undefined
  statementTimeoutMs?: number | undefined
  log: Logger
}

/** The parts of Rungs that live as long as a server does. */
export interface Service {
  db: Database
  keys: Gate
  ledger: Ledger
  reporter: Reporter
  feed: Feed
  boards: Boards
  drawRates: DrawRates
  /** Finishes the writes that are queued, and ends subscriptions. */
  close(): Promise<void>
}

export async function openService(options: ServiceOptions): Promise<Service> {
  const { log } = options
  const db = await Database.open(options.databaseUrl, options.statementTimeoutMs)
  const keys = new Gate(db, options)
  const feed = new Feed(db)
  const ledger = new Ledger(db, (variantKey, latest) => {
    feed.advance(variantKey, latest)
  })
  const reporter = new Reporter(ledger)

  const stopping = new AbortController()
  const { signal } = stopping
  const onError = (error: unknown): void => {
    if (!isUnavailable(error)) log.error({ err: error }, 'A background task failed')
  }
  // Periods that ended while no server ran are closed before the first board is read, unless they are very many.
  await closeDuePeriods(ledger, AbortSignal.timeout(CATCH_UP_MS)).catch(onError)
  const chores = [
    repeat(() => closeDuePeriods(ledger, signal), { pauseMs: 500, signal, onError }),
    repeat(() => feed.poll(), { pauseMs: 100, signal, onError }),
    repeat(() => keys.noticeRevocations(), { pauseMs: 1000, signal, onError }),
    repeat(() => matchWaiting(ledger), { pauseMs: 250, signal, onError }),
    repeat(() => forgetExpiredTickets(ledger), { pauseMs: 60_000, signal, onError }),
    repeat(() => settleLapsedRanks(ledger, signal), { pauseMs: 10_000, signal, onError }),
    repeat(() => forgetOldUpdates(ledger), { pauseMs: 3_600_000, signal, onError }),
  ]

  return {
    db,
    keys,
    ledger,
    reporter,
    feed,
    boards: new Boards(db),
    drawRates: new DrawRates(),
    async close() {
      stopping.abort()
      await Promise.all([reporter.drained(), ...chores])
      feed.close()
      await db.close()
    },
  }
}
