import { randomUUID } from 'node:crypto'
import { GraphQLError, type GraphQLFormattedError } from 'graphql'
import type { Logger } from 'pino'
import { isDiskFull, isUnavailable } from '../db/failures.js'
import { RungsError, type ErrorCode } from '../errors.js'

export interface PublicError extends GraphQLFormattedError {
  extensions: { code: ErrorCode | 'INTERNAL_SERVER_ERROR'; errorId?: string }
}

const KEPT_AT_EACH_END = 200
const DATABASE_AWAY = 'The database is unavailable. Try again shortly.'
const DISK_FULL = "The database's disk is full. Try again once room has been made on it."

/** Decides what a caller sees of anything that was thrown. Every route and transport goes through here. */
export function formatError(error: unknown, log: Logger): PublicError {
  const { locations, path } = error instanceof GraphQLError ? error : {}
  return { ...explain(error, log), ...(locations && { locations }), ...(path && { path }) }
}

function explain(error: unknown, log: Logger): PublicError {
  const cause = rootCause(error)
  if (cause instanceof RungsError) return { message: cause.message, extensions: { code: cause.code } }

  if (error instanceof GraphQLError && isCallersMistake(error, cause)) {
    return { message: describeMistake(error), extensions: { code: 'BAD_USER_INPUT' } }
  }
  if (isUnavailable(cause)) {
    log.warn({ err: cause }, 'The database is unavailable')
    return { message: isDiskFull(cause) ? DISK_FULL : DATABASE_AWAY, extensions: { code: 'UNAVAILABLE' } }
  }
  const errorId = randomUUID()
  log.error({ err: cause, errorId }, 'Internal error')
  return { message: `Internal error ${errorId}`, extensions: { code: 'INTERNAL_SERVER_ERROR', errorId } }
}

function rootCause(error: unknown): unknown {
  return error instanceof GraphQLError && error.originalError ? rootCause(error.originalError) : error
}

/**
 * Before any field runs, whatever GraphQL objects to is in the request. Within a field, only its arguments
 * are the caller's doing: a result that does not fit the schema is ours.
 */
function isCallersMistake(error: GraphQLError, cause: unknown): boolean {
  if (!(cause instanceof GraphQLError)) return false
  return !error.path || cause.extensions.code === 'BAD_USER_INPUT' || cause.message.startsWith('Argument "')
}

/** GraphQL repeats an offending value in full. This drops most of it, and keeps the field and the reason. */
function describeMistake({ message, originalError }: GraphQLError): string {
  const reason = originalError?.message ?? ''
  if (!message.endsWith(`; ${reason}`)) return shorten(message)
  return `${shorten(message.slice(0, -reason.length))}${shorten(reason)}`
}

function shorten(text: string): string {
  return text.length > 2 * KEPT_AT_EACH_END
    ? `${text.slice(0, KEPT_AT_EACH_END)}…${text.slice(-KEPT_AT_EACH_END)}`
    : text
}
