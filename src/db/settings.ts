// A host, a database, a role or a URL can change any default. These are the ones that Rungs relies on.
import pg from 'pg'

const { escapeIdentifier, escapeLiteral } = pg

/** Where Rungs' tables are. */
export const SCHEMA = 'public'

/** A value, or an SQL expression that gives one. Where that is null, the setting is left alone. */
type Settings = Record<string, string | { expression: string }>

/** What holds on one kind of connection. */
export interface Profile {
  /** Of a transaction that does not name its own. */
  mode?: string | undefined
  settings: Settings
}

const current = (name: string): string => `pg_catalog.current_setting('${name}', true)`

/** For a setting that is slow to set, or that older servers lack. */
function whereDifferent(name: string, value: string): Settings {
  return { [name]: { expression: `CASE WHEN ${current(name)} <> '${value}' THEN '${value}' END` } }
}

/** How values are written, and what SQL means. The driver itself asks for UTF8 when it connects. */
const MEANING: Settings = {
  extra_float_digits: '3',
  DateStyle: 'ISO, MDY',
  IntervalStyle: 'postgres',
  TimeZone: 'UTC',
  ...whereDifferent('timezone_abbreviations', 'Default'),
  bytea_output: 'hex',
  standard_conforming_strings: 'on',
  array_nulls: 'on',
  transform_null_equals: 'off',
  // Any other limit drops rows at random from what a GIN index finds.
  gin_fuzzy_search_limit: '0',
}

/** Writes wait their turn at a lock, and a replay or an export pauses in its transaction. */
const OWN: Settings = {
  statement_timeout: '0',
  lock_timeout: '0',
  idle_in_transaction_session_timeout: '0',
  idle_session_timeout: '0',
  ...whereDifferent('transaction_timeout', '0'),
  exit_on_error: 'off',
  search_path: SCHEMA,
  jit: 'off',
  ...MEANING,
}

/** An answer promises that the write is on disk. Every value but `off` waits for that, and some for more. */
const DURABLE: Settings = {
  synchronous_commit: { expression: `coalesce(nullif(${current('synchronous_commit')}, 'off'), 'on')` },
}

/**
 * For statements that always go by an index. The statistics of a table that is growing fast would make a
 * scan look cheaper, and with so little to choose, planning each time would take longer than running.
 */
export const BY_INDEX = {
  enable_seqscan: 'off',
  enable_bitmapscan: 'off',
  enable_hashjoin: 'off',
  enable_mergejoin: 'off',
  plan_cache_mode: 'force_generic_plan',
}

/** Locks are of use only if each statement sees what was committed before it. */
const WRITE_MODE = 'ISOLATION LEVEL READ COMMITTED READ WRITE'

/** `timeoutMs` limits each statement. 0 is no limit. */
export function reading(timeoutMs = 0): Profile {
  return {
    mode: 'ISOLATION LEVEL READ COMMITTED',
    settings: { ...OWN, statement_timeout: String(timeoutMs) },
  }
}

export const WRITING: Profile = {
  mode: WRITE_MODE,
  settings: {
    ...OWN,
    ...DURABLE,
    ...BY_INDEX,
    // What the triggers look for before they let a write through.
    'rungs.writer': 'ledger',
    // A server that is cut off in a transaction would otherwise keep its locks for hours.
    tcp_keepalives_idle: '5',
    tcp_keepalives_interval: '2',
    tcp_keepalives_count: '3',
  },
}

/** For migrations and grants. A password kept as MD5 is of no use where the server asks for SCRAM. */
export const ADMINISTERING: Profile = {
  mode: WRITE_MODE,
  settings: { ...OWN, ...DURABLE, password_encryption: 'scram-sha-256' },
}

/** For other people's programs. Time limits, isolation, a read-only default and further schemas are theirs to choose. */
export const EXPORTED: Profile = {
  settings: {
    ...MEANING,
    search_path: {
      expression: `concat_ws(', ', ${escapeLiteral(escapeIdentifier(SCHEMA))}, nullif(${current('search_path')}, ''))`,
    },
  },
}

/** SET comes first: it takes no snapshot, and lifts the time limits before anything can run into them. */
function assignments(settings: Settings, scope: 'LOCAL' | 'SESSION'): string[] {
  const plain: string[] = []
  const computed: string[] = []
  for (const [name, value] of Object.entries(settings)) {
    if (typeof value === 'string') plain.push(`SET ${scope} ${name} = ${escapeLiteral(value)}`)
    else computed.push(`('${name}', ${value.expression})`)
  }
  if (computed.length === 0) return plain
  const select = `SELECT pg_catalog.set_config(name, value, ${String(scope === 'LOCAL')})
    FROM (VALUES ${computed.join(', ')}) wanted (name, value) WHERE value IS NOT NULL`
  return [...plain, select]
}

// Each of these is several statements in one text, which takes one round trip and no parameters.

/** Holds until the connection ends. */
export function forSession({ mode, settings }: Profile): string {
  // Under a serializable, deferrable default, even this could wait for others' transactions.
  const start = 'BEGIN ISOLATION LEVEL READ COMMITTED'
  const defaults = mode ? [`SET SESSION CHARACTERISTICS AS TRANSACTION ${mode}`] : []
  return [start, ...defaults, ...assignments(settings, 'SESSION'), 'COMMIT'].join('; ')
}

/** Holds until the transaction ends, and must come first in it. A default for the mode would be too late here. */
export function forTransaction({ mode, settings }: Profile): string {
  return [...(mode ? [`SET TRANSACTION ${mode}`] : []), ...assignments(settings, 'LOCAL')].join('; ')
}

/** Begins a transaction in which the profile holds. */
export function begin(profile: Profile): string {
  return `BEGIN; ${forTransaction(profile)}`
}
