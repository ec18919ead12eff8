import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Logger } from 'pino'
import type { Metrics } from './metrics.js'

const SLOW_MS = 1_000
/** What nginx records for a client that left before its answer. */
const CLIENT_LEFT = 499

/** `route` is one of ours, never the path that the caller wrote. */
export type Observer = (request: IncomingMessage, response: ServerResponse, route: string) => void

/** Counts and logs each request when it ends. */
export function requestObserver(metrics: Metrics, log: Logger): Observer {
  return ({ method }, response, route) => {
    const started = performance.now()
    response.on('close', () => {
      const elapsedMs = performance.now() - started
      const status = response.headersSent ? response.statusCode : CLIENT_LEFT
      metrics.countRequest(route, status, elapsedMs / 1000)
      const entry = { method, route, status, durationMs: Math.round(elapsedMs) }
      if (elapsedMs >= SLOW_MS) log.warn(entry, 'Slow request')
      else log.debug(entry, 'Request')
    })
  }
}
