// A database whose defaults are as far from what Rungs needs as a host could make them.
import pg from 'pg'
import { Prisma } from '../../src/generated/prisma/client.js'

/** Options of CREATE DATABASE. One knows no letter beyond ASCII; the other sorts by language, and lowers I to ı. */
export const LOCALES = {
  C: "ENCODING 'UTF8' LOCALE_PROVIDER libc LOCALE 'C'",
  Turkish: "ENCODING 'UTF8' LOCALE_PROVIDER icu ICU_LOCALE 'tr-TR' LOCALE 'C'",
}

/** The time limits leave a busy machine room to send a first statement. */
const HOSTILE_DEFAULTS = {
  extra_float_digits: '0',
  DateStyle: "'SQL, DMY'",
  IntervalStyle: 'sql_standard',
  TimeZone: "'Pacific/Chatham'",
  timezone_abbreviations: "'Australia'",
  bytea_output: 'escape',
  client_encoding: 'LATIN1',
  standard_conforming_strings: 'off',
  array_nulls: 'off',
  transform_null_equals: 'on',
  quote_all_identifiers: 'on',
  gin_fuzzy_search_limit: '1',
  exit_on_error: 'on',
  search_path: 'decoy, public',
  default_transaction_isolation: "'repeatable read'",
  default_transaction_read_only: 'on',
  default_transaction_deferrable: 'on',
  synchronous_commit: 'off',
  password_encryption: 'md5',
  lock_timeout: '1',
  statement_timeout: '500',
  idle_in_transaction_session_timeout: '500',
  idle_session_timeout: '2000',
  transaction_timeout: '1000',
}

/** Gives these defaults to later connections, and puts a useless twin of every table first on the search path. */
export async function makeHostile(url: string, overrides: Partial<typeof HOSTILE_DEFAULTS> = {}) {
  const client = new pg.Client(url)
  await client.connect()
  try {
    const { rows: known } = await client.query('SELECT name FROM pg_settings')
    const defaults = Object.entries({ ...HOSTILE_DEFAULTS, ...overrides }).filter(([name]) =>
      known.some((setting) => setting.name === name),
    )
    await client.query(
      [
        'CREATE SCHEMA decoy',
        'GRANT USAGE ON SCHEMA decoy TO PUBLIC',
        ...Object.values(Prisma.ModelName).map((table) => `CREATE TABLE decoy."${table}" ()`),
        ...defaults.map(([name, value]) => `ALTER DATABASE ${client.database} SET ${name} = ${value}`),
      ].join(';'),
    )
  } finally {
    await client.end()
  }
}
