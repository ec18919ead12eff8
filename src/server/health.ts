import { sendJson } from '../http/respond.js'
import { RungsError } from '../errors.js'
import type { Service } from '../service.js'
import { finishesWithin } from './deadline.js'
import type { Route } from './router.js'

/** A network that drops packets gives no error to wait for. */
const ANSWER_LIMIT_MS = 3000

export function healthRoute(service: Service): Route {
  return {
    async handle(_request, response) {
      const asking = service.isHealthy()
      const isHealthy = (await finishesWithin(ANSWER_LIMIT_MS, asking)) && (await asking)
      if (!isHealthy) throw new RungsError('UNAVAILABLE', 'The database is unavailable.')
      sendJson(response, 200, JSON.stringify({ status: 'ok' }))
    },
  }
}
