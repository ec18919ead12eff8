// What the API and the pages have in common: one gate, one way to read a body, one way to refuse, and the reads of
// one request. It may use the features, and knows neither the schema nor any page.
import type { Logger } from 'pino'
import type { Service } from '../service.js'
import type { Admission } from './admission.js'
import type { RequestLimits } from './limits.js'

/** Every route shares these, so that a limit holds across all of them. */
export interface RouteParts {
  service: Service
  admission: Admission
  limits: RequestLimits
  log: Logger
}
