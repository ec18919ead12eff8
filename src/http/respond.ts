import type { OutgoingHttpHeaders, ServerResponse } from 'node:http'
import type { Logger } from 'pino'
import { formatError, type PublicError } from './errors.js'
import { RateLimitedError } from './rate-limit.js'
import { ownerOf, unsent } from './rooms.js'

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

/** The system takes a smaller answer at once, whether it is read or not. */
const LARGE_ANSWER = 64 * 1024

function holdUntilSent(response: ServerResponse, bytes: number): void {
  const { socket } = response.req
  if (socket.destroyed) return
  const claim = unsent.claim(ownerOf(socket), () => socket.destroy())
  response.once('close', claim.release)
  claim.resize(bytes)
}

export function send(
  response: ServerResponse,
  status: number,
  text: string,
  headers: OutgoingHttpHeaders,
): void {
  const body = Buffer.from(text)
  if (body.length > LARGE_ANSWER) holdUntilSent(response, body.length)
  response.writeHead(status, {
    'content-length': body.length,
    'x-content-type-options': 'nosniff',
    ...headers,
  })
  response.end(body)
}

/** Headers that are given replace the defaults, if their names are in lower case. */
export function sendJson(
  response: ServerResponse,
  status: number,
  json: string,
  headers?: Record<string, string>,
): void {
  send(response, status, json, {
    'content-type': 'application/json; charset=utf-8',
    'cache-control': 'no-store',
    ...headers,
  })
}

/** Gives what the caller may see of an error, with its headers set. Undefined if it is too late to answer. */
export function beginRefusal(response: ServerResponse, error: unknown, log: Logger): PublicError | undefined {
  const shown = formatError(error, log)
  if (response.headersSent) {
    response.destroy()
    return undefined
  }
  if (shown.extensions.code === 'UNAVAILABLE') response.setHeader('retry-after', '1')
  if (error instanceof RateLimitedError) response.setHeader('retry-after', error.retryAfterSeconds)
  return shown
}

/** Answers in the shape of a GraphQL response, so that clients read every refusal in one way. */
export function sendError(response: ServerResponse, error: unknown, log: Logger): void {
  const shown = beginRefusal(response, error, log)
  if (!shown) return
  const { code } = shown.extensions
  if (code === 'UNAUTHENTICATED') response.setHeader('www-authenticate', 'Bearer')
  sendJson(response, STATUS[code], JSON.stringify({ errors: [shown] }))
}
