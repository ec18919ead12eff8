// PostgreSQL does not list custom settings such as `app.tenant`, so they are looked for by name.
import { ReadOnlyError } from './error.js'
import type { Query } from './internals.js'
import { codeIn, namesIn } from './sql-text.js'
import { rowsOf, statement, type Send } from './statements.js'

const MAY_SET = /\b(set_config|SET|RESET)\b/i
const OTHER_SPELLINGS = Object.entries({
  TimeZone: /\bTIME\s+ZONE\b/i,
  search_path: /\bSCHEMA\b/i,
  client_encoding: /\bNAMES\b/i,
  xmloption: /\bXML\s+OPTION\b/i,
  session_authorization: /\bSESSION\s+AUTHORIZATION\b/i,
})

const FIRST_ARGUMENTS = /(?<=\bset_config"?\s*\()[^,]*/gi
const WHOLE_NAME = /^[\s(]*(''|\$\d+)[\s)]*(::\s*\w+[\s)]*)?$/
const VARIABLE = /^[\s(]*[\w."]+[\s)]*(::\s*\w+[\s)]*)?$/
const DYNAMIC_SET = /\bEXECUTE\b[^;']*'\s*SET\s+((LOCAL|SESSION)\s+)?[\w.]*(%|'\s*\|\|)/i

/** The role comes last, since it may not be allowed to set the others. */
const READ = `
  SELECT name, value FROM (
    SELECT name, pg_catalog.current_setting(name, true) AS value
    FROM pg_catalog.unnest(pg_catalog.string_to_array($1, ' ')) AS name
    WHERE name LIKE '%.%' OR lower(name) IN ('role', 'session_authorization') OR lower(name) IN (
      SELECT lower(known.name) FROM pg_catalog.pg_settings AS known
      WHERE context IN ('user', 'superuser') AND known.name <> 'transaction_read_only')
    OFFSET 0
  ) AS settings
  WHERE value IS NOT NULL
  ORDER BY lower(name) = 'role', lower(name) = 'session_authorization'`

const RESTORE = `
  SELECT pg_catalog.set_config($1, $2, true) WHERE pg_catalog.current_setting($1, true) IS DISTINCT FROM $2`

/** A variable is taken to hold one of the names that were found, if there are any. */
function hidesName(source: string, foundAny: boolean): boolean {
  const code = codeIn(source)
  const isKnown = (name: string): boolean => WHOLE_NAME.test(name) || (foundAny && VARIABLE.test(name))
  const names = code.match(FIRST_ARGUMENTS) ?? []
  return !names.every(isKnown) || /\bRESET\s+ALL\b/i.test(code) || DYNAMIC_SET.test(source)
}

/** Statements that bring back, until the transaction ends, what the SQL in `sources` has just set. */
export async function settingsToRestore(sources: string[], parameters: string, send: Send): Promise<Query[]> {
  const text = sources.join('\n')
  if (!MAY_SET.test(text)) return []
  const implied = OTHER_SPELLINGS.filter(([, spelling]) => spelling.test(text)).map(([name]) => name)
  const names = [...namesIn(`${text} ${parameters}`), ...implied]
  const settings = await rowsOf<[string, string]>(statement(READ, names.join(' ')), send)

  if (sources.some((source) => hidesName(source, settings.length > 0))) {
    throw new ReadOnlyError(
      { action: 'raw' },
      'This one changes a setting that it does not name, which the transaction would lose. Give the whole name as a literal or a parameter.',
    )
  }
  if (settings.some(([name, value]) => /^session_replication_role$/i.test(name) && value === 'replica')) {
    throw new ReadOnlyError(
      { action: 'raw' },
      'session_replication_role would turn off triggers and foreign keys for the writes that follow. Use a client without readOnly.',
    )
  }
  return settings.map(([name, value]) => statement(RESTORE, name, value))
}
