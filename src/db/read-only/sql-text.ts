// A rough reading of SQL, to learn what to ask PostgreSQL about. It never decides what is a write.
import { rowsOf, statement, type Send } from './statements.js'

const STRINGS_AND_COMMENTS = /\bE'(?:\\[^]|''|[^'\\])*'|(?:'[^']*')+|--.*|\/\*[^]*?\*\//gi
const NAMES = /[\p{L}_][\p{L}\d_$]*(?:\.[\p{L}_][\p{L}\d_$]*)*/gu
const CALLS = /(?<![\p{L}\d_$])[\p{L}_][\p{L}\d_$]*(?="?\s*\()/gu

const DEFINITIONS = `
  SELECT pg_catalog.pg_get_functiondef(oid) FROM pg_catalog.pg_proc
  WHERE proname = ANY (pg_catalog.string_to_array($1, ' ')::name[])
    AND prokind IN ('f', 'p') AND pronamespace <> 'pg_catalog'::regnamespace`

/** The text without its comments, and with every string emptied. */
export function codeIn(text: string): string {
  return text.replace(STRINGS_AND_COMMENTS, (match) => (match.endsWith("'") && match[0] !== '-' ? "''" : ' '))
}

/** Whatever looks like a name, with its dots, in strings too. */
export function namesIn(text: string): string[] {
  return [
    ...new Set(
      text
        .replaceAll('"', '')
        .replace(/(?<=\w)\s*\.\s*(?=\w)/g, '.')
        .match(NAMES),
    ),
  ]
}

/** A statement, and the definitions of the functions that it calls, to any depth. */
export async function withFunctions(text: string, send: Send): Promise<string[]> {
  const sources = [text]
  const asked = new Set<string>()
  for (let latest = [text]; ;) {
    const calls = latest.flatMap((source) => codeIn(source).match(CALLS) ?? [])
    const names = calls.flatMap((name) => [name, name.toLowerCase()]).filter((name) => !asked.has(name))
    if (names.length === 0) return sources
    for (const name of names) asked.add(name)
    latest = (await rowsOf<[string]>(statement(DEFINITIONS, [...new Set(names)].join(' ')), send)).flat()
    sources.push(...latest)
  }
}
