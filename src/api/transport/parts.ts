import type { Logger } from 'pino'
import type { Service } from '../../service.js'
import type { Documents } from './documents.js'
import type { Admission } from './admission.js'
import type { TransportLimits } from './limits.js'
import type { Workload } from './workload.js'

/** What HTTP and WebSocket share, so that a limit holds across both. */
export interface TransportParts {
  service: Service
  admission: Admission
  documents: Documents
  limits: TransportLimits
  workload: Workload
  log: Logger
}
