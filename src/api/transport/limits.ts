import { RungsError } from '../../errors.js'
import type { OperationLimits } from '../limits/operation.js'

export interface TransportLimits extends OperationLimits {
  /** The largest HTTP body, and the largest WebSocket message. 10 unless given. */
  maxBodyMb: number
  /** Operations running at once on one WebSocket. 100 unless given. */
  maxSocketOperations: number
  /** WebSockets without a valid key from one address. 100 unless given. */
  maxSocketsPerAddress: number
  /** Operations a minute without a valid key from one address. 6,000 unless given; 0 for no limit. */
  rateLimit: number
}

const MOST_ERRORS = 20
export const VALIDATION_OPTIONS = { maxErrors: MOST_ERRORS }
export const EXECUTION_OPTIONS = { maxCoercionErrors: MOST_ERRORS }

export function maxBodyBytes({ maxBodyMb }: TransportLimits): number {
  return maxBodyMb * 1024 * 1024
}

export function bodyTooLarge({ maxBodyMb }: TransportLimits): RungsError {
  return new RungsError(
    'LIMIT_EXCEEDED',
    `The request body is over the limit of ${maxBodyMb} MB (RUNGS_MAX_BODY_MB). Split it into smaller requests.`,
  )
}

export function tooManyOperations({ maxSocketOperations }: TransportLimits): RungsError {
  return new RungsError(
    'LIMIT_EXCEEDED',
    `This WebSocket is at the limit of ${maxSocketOperations} running operations (RUNGS_MAX_SOCKET_OPERATIONS). End one, or open another socket.`,
  )
}
