/** What an error says about itself at each level, as Prisma and its adapter wrap the driver's. */
function* layersOf(error: unknown): Generator<Record<string, unknown>> {
  if (typeof error !== 'object' || error === null) return
  const layer = error as Record<string, unknown>
  yield layer
  yield* layersOf(layer.cause ?? layer.meta ?? layer.driverAdapterError)
}

/** PostgreSQL's five-character code for the error. */
export function sqlState(error: unknown): string | undefined {
  for (const { originalCode, code, severity } of layersOf(error)) {
    if (typeof originalCode === 'string') return originalCode
    if (typeof code === 'string' && typeof severity === 'string') return code
  }
  return undefined
}

const SERIALIZATION_FAILURE = '40001'
const DEADLOCK = '40P01'
const UNIQUE_VIOLATION = '23505'
const QUERY_CANCELED = '57014'
const DISK_FULL = '53100'

export function isDiskFull(error: unknown): boolean {
  return sqlState(error) === DISK_FULL
}

export function wasCancelled(error: unknown): boolean {
  return sqlState(error) === QUERY_CANCELED
}

/** Another transaction got there first. Run again, this one sees what that one did. */
export function lostRace(error: unknown): boolean {
  return [SERIALIZATION_FAILURE, DEADLOCK, UNIQUE_VIOLATION].includes(sqlState(error) ?? '')
}

/** Connection failures, a lack of resources, and a server that is stopping or starting. */
const AWAY_STATES = /^(08|53|57P)/
const AWAY_CODES =
  /^(P100[128]|P1017|P2024|P2028|P2037|ECONN\w+|EPIPE|ETIMEDOUT|ENOTFOUND|EAI_AGAIN|E\w+UNREACH)$/
const AWAY_KINDS = /^(DatabaseNotReachable|ConnectionClosed|SocketTimeout)$/
// The pg driver gives these no code.
const AWAY_MESSAGES =
  /Connection terminated|timeout exceeded when trying to connect|is not queryable|after calling end on the pool/

/** The database cannot be used just now, and the same request may well succeed later. */
export function isUnavailable(error: unknown): boolean {
  const state = sqlState(error)
  if (state) return AWAY_STATES.test(state)

  const matches = (pattern: RegExp, value: unknown): boolean =>
    typeof value === 'string' && pattern.test(value)
  return [...layersOf(error)].some(
    ({ code, kind, message }) =>
      matches(AWAY_CODES, code) || matches(AWAY_KINDS, kind) || matches(AWAY_MESSAGES, message),
  )
}
