import type { RouteParts } from '../../http/parts.js'
import type { Workload } from '../../http/workload.js'
import type { Executor } from '../execution/executor.js'
import type { Documents } from './documents.js'
import type { TransportLimits } from './limits.js'

/** What the API's two transports share. */
export interface TransportParts extends RouteParts {
  documents: Documents
  executor: Executor
  limits: TransportLimits
  workload: Workload
}
