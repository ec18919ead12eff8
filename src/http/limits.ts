import { RungsError } from '../errors.js'

export const DEFAULT_MAX_COST = 200_000

/** The limits that hold on every route. */
export interface RequestLimits {
  /** The largest HTTP body, and the largest WebSocket message. 10 unless given. */
  maxBodyMb: number
  /** The fields and the work that one request may come to. 200,000 unless given. */
  maxCost: number
  /** WebSockets without a valid key from one address. 100 unless given. */
  maxSocketsPerAddress: number
  /** Operations a minute without a valid key from one address. 6,000 unless given; 0 for no limit. */
  rateLimit: number
}

export function maxBodyBytes({ maxBodyMb }: RequestLimits): number {
  return maxBodyMb * 1024 * 1024
}

export function bodyTooLarge({ maxBodyMb }: RequestLimits): RungsError {
  return new RungsError(
    'LIMIT_EXCEEDED',
    `The request body is over the limit of ${maxBodyMb} MB (RUNGS_MAX_BODY_MB). Split it into smaller requests.`,
  )
}
