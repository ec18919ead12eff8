import { RungsError } from '../../errors.js'
import type { RequestLimits } from '../../http/limits.js'
import type { OperationLimits } from '../limits/operation.js'

export interface TransportLimits extends OperationLimits, RequestLimits {
  /** Operations running at once on one WebSocket. 100 unless given. */
  maxSocketOperations: number
}

export function tooManyOperations({ maxSocketOperations }: TransportLimits): RungsError {
  return new RungsError(
    'LIMIT_EXCEEDED',
    `This WebSocket is at the limit of ${maxSocketOperations} running operations (RUNGS_MAX_SOCKET_OPERATIONS). End one, or open another socket.`,
  )
}
