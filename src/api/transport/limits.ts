import { RungsError } from '../../errors.js'

const MAX_BODY_MEGABYTES = 10

/** The largest HTTP body, and the largest WebSocket message. */
export const MAX_BODY_BYTES = MAX_BODY_MEGABYTES * 1024 * 1024

export function bodyTooLarge(): RungsError {
  return new RungsError(
    'LIMIT_EXCEEDED',
    `The request body is over the limit of ${MAX_BODY_MEGABYTES} MB. Split it into smaller requests.`,
  )
}
