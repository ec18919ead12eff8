import type { ServerResponse } from 'node:http'
import type { Logger } from 'pino'
import { formatError, type PublicError } from './errors.js'
import { RateLimitedError } from './rate-limit.js'

export const STATUS: Record<PublicError['extensions']['code'], number> = {
  BAD_USER_INPUT: 400,
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  CONFLICT: 409,
  SEATS_LOCKED: 409,
  CURSOR_EXPIRED: 410,
  LIMIT_EXCEEDED: 413,
  RATE_LIMITED: 429,
  INTERNAL_SERVER_ERROR: 500,
  UNAVAILABLE: 503,
}

/** Headers that are given replace the defaults, if their names are in lower case. */
export function sendJson(
  response: ServerResponse,
  status: number,
  json: string,
  headers?: Record<string, string>,
): void {
  const body = Buffer.from(json)
  response.writeHead(status, {
    'content-type': 'application/json; charset=utf-8',
    'content-length': body.length,
    'cache-control': 'no-store',
    'x-content-type-options': 'nosniff',
    ...headers,
  })
  response.end(body)
}

/** Answers in the shape of a GraphQL response, so that clients read every refusal in one way. */
export function sendError(response: ServerResponse, error: unknown, log: Logger): void {
  const shown = formatError(error, log)
  const { code } = shown.extensions
  if (response.headersSent) {
    response.destroy()
    return
  }
  if (code === 'UNAUTHENTICATED') response.setHeader('www-authenticate', 'Bearer')
  if (code === 'UNAVAILABLE') response.setHeader('retry-after', '1')
  if (error instanceof RateLimitedError) response.setHeader('retry-after', error.retryAfterSeconds)
  sendJson(response, STATUS[code], JSON.stringify({ errors: [shown] }))
}
