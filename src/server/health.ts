import { sendJson } from '../http/respond.js'
import type { Database } from '../db/database.js'
import { RungsError } from '../errors.js'
import { finishesWithin } from './deadline.js'
import type { Route } from './router.js'

/** A network that drops packets gives no error to wait for. */
const ANSWER_LIMIT_MS = 3000

export function healthRoute(db: Database): Route {
  // The route is open to all at any rate, so those who ask together share one probe.
  let asking: Promise<void> | undefined
  return {
    async handle(_request, response) {
      asking ??= db.probe().finally(() => (asking = undefined))
      const isHealthy = await finishesWithin(ANSWER_LIMIT_MS, asking).catch(() => false)
      if (!isHealthy) throw new RungsError('UNAVAILABLE', 'The database is unavailable.')
      sendJson(response, 200, JSON.stringify({ status: 'ok' }))
    },
  }
}
