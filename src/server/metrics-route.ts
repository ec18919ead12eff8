import type { IncomingMessage } from 'node:http'
import { requireRole } from '../access/caller.js'
import type { Gate } from '../access/gate.js'
import { hashOf } from '../access/keys.js'
import type { Admission } from '../http/admission.js'
import { keyFromHeader } from '../http/credentials.js'
import { isUnavailable } from '../db/failures.js'
import { RungsError } from '../errors.js'
import type { Metrics } from './metrics.js'
import type { Route } from './router.js'

export function metricsRoute(metrics: Metrics, admission: Admission, keys: Gate): Route {
  // Keys cannot be looked up while the database is away, which is when metrics are needed most.
  const knownScrapers = new Set<string>()

  async function admit(request: IncomingMessage): Promise<void> {
    const readKey = (): string | undefined => keyFromHeader(request.headers.authorization)
    const readHash = (): string => hashOf(readKey() ?? '')
    try {
      const caller = await admission.admit(admission.addressOf(request), readKey)
      requireRole(caller, 'READER')
      if (caller.variants !== null) {
        throw new RungsError('FORBIDDEN', 'Metrics need a key that is not limited to some variants.')
      }
      const hash = readHash()
      if (!knownScrapers.has(hash)) keys.onRevoked(caller, () => knownScrapers.delete(hash))
      knownScrapers.add(hash)
    } catch (error) {
      if (!isUnavailable(error) || !knownScrapers.has(readHash())) throw error
    }
  }

  return {
    async handle(request, response) {
      await admit(request)
      const text = await metrics.text()
      response.writeHead(200, { 'content-type': metrics.contentType, 'cache-control': 'no-store' }).end(text)
    },
  }
}
