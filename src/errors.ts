export type ErrorCode =
  | 'BAD_USER_INPUT'
  | 'NOT_FOUND'
  | 'CONFLICT'
  | 'UNAUTHENTICATED'
  | 'FORBIDDEN'
  | 'SEATS_LOCKED'
  | 'CURSOR_EXPIRED'
  | 'LIMIT_EXCEEDED'
  | 'RATE_LIMITED'
  | 'UNAVAILABLE'

/** A refusal meant for the caller to read. Its message names the cause and the remedy. */
export class RungsError extends Error {
  override readonly name = 'RungsError'
  readonly code: ErrorCode
  /** The cases that the message speaks of, such as the rows of a file. */
  readonly details: readonly string[]

  constructor(code: ErrorCode, message: string, options?: ErrorOptions & { details?: readonly string[] }) {
    super(message, options)
    this.code = code
    this.details = options?.details ?? []
  }
}

/** Something is wrong with how Rungs was started. The command line prints the message alone. */
export class SetupError extends Error {
  override readonly name = 'SetupError'
}

export function badInput(field: string, problem: string): RungsError {
  return new RungsError('BAD_USER_INPUT', `${field} ${problem}`)
}

/** Runs a check, and answers its refusal instead of throwing it. */
export function refusalOf(check: () => void): RungsError | undefined {
  try {
    check()
    return undefined
  } catch (error) {
    if (error instanceof RungsError) return error
    throw error
  }
}

const LONGEST_QUOTE = 200

/** Makes a caller's text safe to put in a message, a log or a terminal. */
export function quote(text: string): string {
  const shortened = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text
  return escapeControls(JSON.stringify(shortened))
}

export function escapeControls(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}
