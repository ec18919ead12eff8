import { RungsError } from '../../errors.js'
import type { RequestLimits } from '../../http/limits.js'
import type { OperationLimits } from '../limits/operation.js'

export interface TransportLimits extends OperationLimits, RequestLimits {
  /** Operations running at once on one WebSocket. 100 unless given. */
  maxSocketOperations: number
}

const MOST_ERRORS = 20
export const VALIDATION_OPTIONS = { maxErrors: MOST_ERRORS }
export const EXECUTION_OPTIONS = { maxCoercionErrors: MOST_ERRORS }

export function tooManyOperations({ maxSocketOperations }: TransportLimits): RungsError {
  return new RungsError(
    'LIMIT_EXCEEDED',
    `This WebSocket is at the limit of ${maxSocketOperations} running operations (RUNGS_MAX_SOCKET_OPERATIONS). End one, or open another socket.`,
  )
}
