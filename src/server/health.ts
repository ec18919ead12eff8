import { sendJson } from '../api/transport/respond.js'
import { RungsError } from '../errors.js'
import type { Service } from '../service.js'
import type { Route } from './router.js'

export function healthRoute(service: Service): Route {
  return {
    async handle(_request, response) {
      if (!(await service.isHealthy())) throw new RungsError('UNAVAILABLE', 'The database is unavailable.')
      sendJson(response, 200, JSON.stringify({ status: 'ok' }))
    },
  }
}
